import { duckduckgoBlock } from '../providers/duckduckgo';
import { htmlPage } from '../providers/samples';
import { ask } from '../support/plugins';
import { expect, outcomes, test } from '../support/sheaf';

const UNKNOWN = { body: htmlPage('Search', '<p>Welcome</p>') };
const asked = (providers) =>
  providers.requests
    .splice(0)
    .flatMap(({ url }) =>
      /duckduckgo|bing/.test(url.host) && !url.host.startsWith('external') ? url.host + url.pathname : [],
    );

test('DuckDuckGo goes from HTML to lite to its site, and a woken worker starts with what worked', async ({
  sheaf,
  providers,
}) => {
  await sheaf.store('engines', { duckduckgo: { timeoutMs: 30_000 } });
  providers.on('html.duckduckgo.com', UNKNOWN);
  const page = await sheaf.search('sea otter', { engines: 'duckduckgo' });
  expect(await outcomes(page)).toEqual({ duckduckgo: 'results' });
  expect(asked(providers)).toEqual(['html.duckduckgo.com/html/', 'lite.duckduckgo.com/lite/']);

  await sheaf.stopWorker();
  providers.on('lite.duckduckgo.com', UNKNOWN);
  expect((await ask(page, 'duckduckgo', 'grey heron')).rows[0].title).toMatch(/grey heron/i);
  expect(asked(providers)).toEqual(['lite.duckduckgo.com/lite/', 'html.duckduckgo.com/html/', 'duckduckgo.com/']);

  // A site that never shows rows is given up long before the engine's time is.
  providers.on('duckduckgo.com', UNKNOWN);
  expect((await ask(page, 'duckduckgo', 'red kite')).outcome).toBe('changed');
  expect(asked(providers)).toEqual(['duckduckgo.com/', 'html.duckduckgo.com/html/', 'lite.duckduckgo.com/lite/']);
  await expect.poll(() => sheaf.leftovers()).toEqual({ rules: 0, scripts: 0 });
});

test('DuckDuckGo Images renders its page after a script challenge, and is blocked by a check there', async ({
  sheaf,
  providers,
}) => {
  await sheaf.store('engines', { 'duckduckgo-images': { timeoutMs: 30_000 } });
  providers.on('duckduckgo.com', (request, response) =>
    request.url.pathname === '/i.js' ? { body: { challenge: {} } } : providers.standIn(request, response),
  );
  const search = (query) => sheaf.search(query, { type: 'images', engines: 'duckduckgo-images' });
  const page = await search('sea otter');
  expect(await outcomes(page)).toEqual({ 'duckduckgo-images': 'results' });
  await page.waitForFunction(() => document.querySelector('article img')?.naturalWidth > 0);
  expect(asked(providers)).toEqual(['duckduckgo.com/', 'duckduckgo.com/i.js', 'duckduckgo.com/']);

  providers.on('duckduckgo.com', duckduckgoBlock);
  expect(await outcomes(await search('grey heron'))).toEqual({ 'duckduckgo-images': 'blocked' });
  expect(asked(providers)).toEqual(['duckduckgo.com/']);
});

test("Bing's rendered route is taken once, and never round the user's transport", async ({ sheaf, providers }) => {
  providers.on('www.bing.com', async (request, response) => {
    const { body } = await providers.standIn(request, response);
    const script = `document.write(decodeURIComponent("${encodeURIComponent(body)}"))`;
    return request.params.get('q') === 'red kite' ? UNKNOWN : { body: htmlPage('Bing', `<script>${script}</script>`) };
  });
  const caller = await sheaf.open('manifest.json');
  const search = async (query, choices) => {
    await sheaf.store('engines', { bing: { timeoutMs: 30_000, ...choices } });
    return [(await ask(caller, 'bing', query)).outcome, asked(providers).length];
  };
  // Going direct in place of a transport that is gone would show the provider an address that was to be hidden.
  expect(await search('sea otter', { transport: 'another' })).toEqual(['setup', 0]);
  expect(await search('red kite', { transport: 'page' })).toEqual(['changed', 1]);
  expect(await search('grey heron', {})).toEqual(['results', 2]);
  expect(await search('sea otter', {})).toEqual(['results', 1]);
});
