import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createGate } from '../support/gate';
import { engine, install } from '../support/plugins';
import { expect, finished, outcomes, test } from '../support/sheaf';

/** The browser's history and sessions hold a results page's address, as they do any page's. */
function filesHolding(profile: string, word: string) {
  return readdirSync(profile, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((file) => /Cache|Extension|Preferences|Service Worker/.test(file) && readFileSync(file).includes(word))
    .map((file) => file.slice(profile.length));
}

test('neither a block’s message nor a picture’s address puts the query on disk', async ({
  ownSheaf: sheaf,
  providers,
}) => {
  await install(sheaf, {
    'blocked.js': engine(`throw context.engineError('captcha', 'No way for ' + query);`),
    'pictures.js': engine(`return [{ ...row(1), thumbnail: 'https://' + 'pictures.test/' + query }];`),
  });
  const headers = { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=100000' };
  providers.on('pictures.test', { headers, body: '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' });
  await sheaf.context.addCookies([
    { name: 'id', value: 'me', domain: 'pictures.test', path: '/', secure: true, sameSite: 'None' },
  ]);

  const page = await sheaf.search('secretword', { engines: 'engine-blocked,engine-pictures' });
  expect(await outcomes(page)).toEqual({ 'engine-blocked': 'blocked', 'engine-pictures': 'results' });
  await expect(page.locator('article img')).toHaveJSProperty('naturalWidth', 9);
  const [picture] = providers.requestsTo('pictures.test');
  expect(JSON.stringify(picture.headers)).not.toMatch(/id=me|chrome-extension|referer/);
  await expect.poll(() => sheaf.stored('rests')).toHaveProperty('engine-blocked');
  await page.goto('https://pictures.test/ownvisit');
  await sheaf.context.close();

  expect(filesHolding(sheaf.profile, 'ownvisit')).not.toEqual([]);
  expect(filesHolding(sheaf.profile, 'secretword')).toEqual([]);
});

test('the request listener is not shown the user’s own tabs, nor told the query', async ({ sheaf, providers }) => {
  await sheaf.grant(['*']);
  await sheaf.store('engines', { bing: { timeoutMs: 60_000 } });
  const gate = createGate();
  providers.on('*', async (request, response) => {
    if (request.params.get('q') !== 'secretword') return { body: 'Own' };
    await gate.opened;
    return providers.standIn(request, response);
  });
  await sheaf.worker.evaluate(() => {
    const event = chrome.webRequest.onHeadersReceived;
    const add = event.addListener.bind(event);
    Object.assign(self, { seen: [], filters: [] });
    event.addListener = (listener, filter, extras) => {
      filters.push(filter);
      add(({ url }) => void seen.push(url), filter);
      add(listener, filter, extras);
    };
  });
  const search = await sheaf.open('newtab.html?q=secretword&engines=bing');
  await expect.poll(() => providers.requests.length).toBeGreaterThan(0);
  const own = await sheaf.context.newPage();
  for (const site of ['https://example.org', 'https://www.bing.com']) {
    await own.goto(site);
    await own.evaluate(() => Promise.all([fetch('/account'), fetch('/search?q=own')]));
  }
  gate.open();
  await finished(search);

  const { seen, filters } = await sheaf.worker.evaluate(() => ({ seen, filters }));
  expect(seen.length).toBeGreaterThan(0);
  expect(seen.filter((url) => !url.includes('#sheaf-'))).toEqual([]);
  expect(JSON.stringify(filters)).not.toContain('secretword');
});
