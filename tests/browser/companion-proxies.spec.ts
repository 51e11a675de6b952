import { bingPage } from '../providers/bing';
import { sampleRows } from '../providers/samples';
import { test } from '../support/machine';
import { startHttpProxy, startSocksProxy } from '../support/proxy-servers';
import { expect, outcomes, rows } from '../support/sheaf';

const senders = (requests) => requests.map(({ headers }) => headers['x-sent-by'] ?? 'browser');

test('curl carries a large answer, is the second try of auto, and keeps to the hosts', async ({
  machine,
  providers,
}) => {
  const sheaf = await machine.userBrowser({});
  await sheaf.store('engines', { bing: { transport: 'curl', timeoutMs: 60_000 }, duckduckgo: { transport: 'auto' } });

  providers.on('*.bing.com', { body: `${bingPage(sampleRows('bing', 'otter 🦦'))}<!--${'é🦦'.repeat(500_000)}-->` });
  expect((await rows(await sheaf.search('otter', { engines: 'bing' })))[0].title).toBe('Otter 🦦: a complete guide');
  expect(senders(providers.requestsTo('*.bing.com'))).toEqual(['curl']);

  providers.on('html.duckduckgo.com', (request, response) =>
    request.headers['x-sent-by'] ? providers.standIn(request, response) : { status: 403 },
  );
  expect(await outcomes(await sheaf.search('heron', { engines: 'duckduckgo' }))).toEqual({ duckduckgo: 'results' });
  expect(senders(providers.requestsTo('html.duckduckgo.com'))).toEqual(['browser', 'curl']);

  providers.on('*.bing.com', { status: 302, headers: { location: 'https://elsewhere.example.net/' } });
  expect(await outcomes(await sheaf.search('newt', { engines: 'bing' }))).toEqual({ bing: 'setup' });
  expect(providers.requestsTo('elsewhere.example.net')).toEqual([]);
});

test('proxies are tested, used in turn, overridden, and never bypassed', async ({ machine, providers }) => {
  const web = await startHttpProxy(providers, 'ann:p@ss: "word"');
  const socks = await startSocksProxy(providers, 'bob:sécret');
  const sheaf = await machine.userBrowser({ allowSearches: true });
  const page = await sheaf.open('options.html#network');
  const add = async (text) => {
    await page.getByLabel('Add proxies').fill(text);
    await page.getByRole('button', { name: 'Add', exact: true }).click();
  };
  const row = ({ address }) => page.locator(`[data-proxy="${address}"]`);
  const tryProxy = async (proxy, words) => {
    await row(proxy).getByRole('button', { name: 'Test' }).click();
    await expect(row(proxy)).toContainText(words);
  };

  await add(`${web.address}\nftp://127.0.0.1:21`);
  await expect(page.getByRole('alert')).toContainText('Line 2');
  await add(`${web.address}\nsocks5://bob:wrong@127.0.0.1:${socks.port}`);
  await tryProxy(web, 'needs a login');
  await tryProxy(socks, 'refused the login');
  await add(`http://ann:p@ss: "word"@127.0.0.1:${web.port}\nsocks5://bob:s%C3%A9cret@127.0.0.1:${socks.port}`);
  await expect(page.getByLabel('Add proxies')).toHaveValue('');
  await tryProxy(web, 'It works');
  await tryProxy(socks, 'It works');
  expect(JSON.stringify(await sheaf.stored('proxies')) + (await page.content())).not.toMatch(/cret@|sécret|p@ss/);

  const bing = async (word) => (await machine.json(word, '-e', 'bing')).engines[0];
  const used = () => [web, socks].map(({ asked }) => asked.filter((host) => host === 'www.bing.com').length);
  for (const word of ['otter', 'heron']) expect(await bing(word)).toMatchObject({ outcome: 'results' });
  expect(used()).toEqual([1, 1]);

  const form = await sheaf.open('options.html?configure=bing#engines');
  await form.getByLabel('Proxy', { exact: true }).selectOption({ label: `${socks.address} bob` });
  await expect.poll(() => sheaf.stored('proxies')).toHaveProperty('overrides.bing');
  for (const word of ['newt', 'vole']) await bing(word);
  expect(used()).toEqual([1, 3]);

  socks.close();
  expect(await bing('stoat')).toMatchObject({
    outcome: 'failed',
    message: expect.stringContaining(`proxy 127.0.0.1:${socks.port}`),
  });
  await row(socks).getByRole('button', { name: 'Remove' }).click();
  await expect(form.getByRole('alert')).toContainText('sends nothing');
  expect(await bing('mink')).toMatchObject({ outcome: 'failed', message: expect.stringContaining('removed') });
  expect(senders(providers.requestsTo('*.bing.com'))).toEqual(['curl', 'curl', 'curl', 'curl']);

  await form.getByLabel('Proxy', { exact: true }).selectOption({ label: 'No proxy' });
  await expect.poll(() => sheaf.stored('proxies')).toHaveProperty('overrides.bing', 'direct');
  await sheaf.store('companion', { on: false });
  await expect.poll(machine.sockets).toEqual([]);
  expect(await outcomes(await sheaf.search('toad', { engines: 'bing,brave' }))).toEqual({
    bing: 'results',
    brave: 'failed',
  });
  expect(providers.requestsTo('search.brave.com')).toEqual([]);
  web.close();
});

test("Snow's engine and proxy are taken over, in the options and by the command", async ({ machine, providers }) => {
  const proxy = await startHttpProxy(providers);
  machine.write('.snow/proxy-config.json', JSON.stringify({ enabled: true, port: proxy.port, searchEngine: 'bing' }));
  const { search } = await machine.mcp();
  const engines = async (query) => (await search({ query })).structuredContent.engines;

  expect((await machine.run('import-snow')).stdout).toContain(proxy.address);
  expect(await engines('otter')).toMatchObject([{ id: 'bing', outcome: 'results' }]);
  expect(proxy.asked).toEqual(['www.bing.com']);
  expect((await machine.run('proxy', '--none')).stdout).toContain('no proxy');

  const sheaf = await machine.userBrowser({ allowSearches: true });
  const page = await sheaf.open('options.html#network');
  await page.getByRole('button', { name: 'Take over' }).click();
  await expect(page.getByLabel('Engine for coding agents')).toHaveValue('bing');
  expect(await engines('heron')).toMatchObject([{ id: 'bing', outcome: 'results' }]);
  expect(proxy.asked).toHaveLength(2);
  proxy.close();
});

test('with the browser that has the proxies closed, callers go direct only by leave', async ({
  machine,
  providers,
}) => {
  const proxy = await startHttpProxy(providers);
  const sheaf = await machine.userBrowser({ allowSearches: true, allowReading: true });
  await sheaf.store('proxies', { list: [{ id: 'one', address: proxy.address }] });
  await expect.poll(() => sheaf.stored('companion')).toHaveProperty('profileId');
  expect((await machine.json('otter', '-e', 'bing')).browser).toBe('user');
  await sheaf.context.close();
  await expect.poll(machine.sockets).toEqual([]);

  const { search } = await machine.mcp();
  const refusal = { code: 1, stderr: expect.stringContaining('sheaf proxy --direct') };
  for (const args of [['search', 'heron'], ['read', 'guide.example.org'], ['check']]) {
    expect(await machine.run(...args)).toMatchObject(refusal);
  }
  const heron = () => search({ query: 'heron', engines: ['bing'] });
  expect((await heron()).content[0].text).toContain('sheaf proxy --direct');

  await machine.run('proxy', proxy.address);
  const { content, structuredContent } = await heron();
  expect([content[0].text, structuredContent.browser]).toEqual([
    expect.stringContaining('headless browser'),
    'headless',
  ]);
  await machine.run('proxy', '--none');
  expect((await heron()).isError).toBe(true);
  expect(senders(providers.requestsTo('*.bing.com'))).toEqual(['curl', 'curl']);

  await machine.run('proxy', '--direct');
  expect((await heron()).isError).toBe(false);
  expect(senders(providers.requestsTo('*.bing.com'))).toEqual(['curl', 'curl', 'browser']);
  proxy.close();
});
