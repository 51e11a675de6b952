import { strToU8, zipSync } from 'fflate';
import {
  ask,
  card,
  catalogue,
  configure,
  confirmInstall,
  engine,
  example,
  hasSandbox,
  install,
  remove,
  review,
} from '../support/plugins';
import { expect, finished, outcomes, rows, test } from '../support/sheaf';

const WIKI_PAGE = `<ul><li class="mw-search-result"><div class="mw-search-result-heading"><a href="/wiki/Otter">Otter</a></div>
  <div class="searchresult">Our otter policy</div></li></ul>`;

test('a Degoog engine is reviewed, installed, used after a restart, and removed', async ({
  ownSheaf: sheaf,
  providers,
}) => {
  providers.on('wiby.me', {
    body: [{ Title: 'An <b>otter</b> page', URL: 'https://small.test/', Snippet: 'Fish &amp; kelp' }],
  });
  await sheaf.agreeTo(['wiby.me']);
  const options = await sheaf.open('options.html#plugins');
  const panel = await review(options, [example('wiby.js')]);
  await expect(panel).toContainText(/Degoog engine.*engine-wiby.*!wiby.*wiby\.me/s);
  await expect(card(options, 'wiby')).toHaveCount(0);
  await confirmInstall(options);
  await expect(card(options, 'wiby')).toBeVisible();
  expect(providers.requestsTo('wiby.me')).toEqual([]);
  expect(await outcomes(await sheaf.search('otter'))).toMatchObject({ 'engine-wiby': 'results', bing: 'results' });

  await sheaf.restart();
  const builtInOnly = await sheaf.search('heron', { engines: 'bing' });
  expect(await hasSandbox(builtInOnly)).toBe(false);
  const page = await sheaf.search('!wiby sea otter');
  expect(await rows(page)).toEqual([
    { url: 'https://small.test/', title: 'An otter page', snippet: 'Fish & kelp', engines: ['engine-wiby'] },
  ]);
  expect(await hasSandbox(page)).toBe(true);
  await sheaf.stopWorker();
  expect((await ask(page, 'engine-wiby', 'kelp')).outcome).toBe('results');

  await remove(await sheaf.open('options.html#plugins'), 'wiby');
  expect((await catalogue(page)).engines.map(({ id }) => id)).not.toContain('engine-wiby');
  await expect
    .poll(() => page.evaluate(async () => Object.keys(await chrome.storage.local.get()).join()))
    .not.toContain('wiby');
});

test('a TypeScript folder gets its settings, its secret, a typed host and a tab', async ({ sheaf, providers }) => {
  providers.on('wiki.corp.test', { body: WIKI_PAGE });
  await sheaf.grant(['wiki.corp.test']);
  const options = await install(sheaf, [example('team-wiki')], 'Add plugin folder');
  await expect(card(options, 'team-wiki').getByRole('switch')).not.toBeChecked();
  expect((await ask(options, 'engine-team-wiki')).outcome).toBe('setup');

  await configure(options, 'team-wiki', { 'Wiki address': 'https://wiki.corp.test/', 'Access token': 'hush-1' });
  await card(options, 'team-wiki').getByRole('switch').check();
  await expect.poll(() => sheaf.stored('engines')).toMatchObject({ 'engine-team-wiki': { enabled: true } });
  const page = await sheaf.search('otter', { type: 'wiki' });
  expect(await rows(page)).toMatchObject([{ url: 'https://wiki.corp.test/wiki/Otter', snippet: 'Our otter policy' }]);
  expect(providers.requestsTo('wiki.corp.test')[0].headers.authorization).toBe('Bearer hush-1');

  await configure(options, 'team-wiki', { 'Wiki address': 'https://wiki.corp.test/w' });
  await ask(options, 'engine-team-wiki', 'heron');
  const { url, headers } = providers.requestsTo('wiki.corp.test').at(-1);
  expect([url.pathname, headers.authorization]).toEqual(['/w/index.php', 'Bearer hush-1']);
  await options.reload();
  await card(options, 'team-wiki').getByRole('button', { name: 'Configure' }).click();
  expect(await options.content()).not.toContain('hush-1');

  const settings = { 'team-wiki-engine': { token: 'hush-2', score: '3' }, 'other-engine': { token: 'not-yours' } };
  const buffer = Buffer.from(`\uFEFF${JSON.stringify(settings)}`, 'utf16le');
  await options
    .getByLabel('Import Degoog settings')
    .setInputFiles({ name: 'plugin-settings.json', mimeType: 'application/json', buffer });
  await expect(
    options.getByText('Settings imported for: team-wiki. No plugin here matches: other-engine.'),
  ).toBeVisible();
  await ask(options, 'engine-team-wiki', 'kelp');
  expect(providers.requestsTo('wiki.corp.test').at(-1).headers.authorization).toBe('Bearer hush-2');
  expect((await sheaf.stored('engines'))['engine-team-wiki'].weight).toBe(3);

  await remove(options, 'team-wiki');
  await expect.poll(() => sheaf.stored('secrets')).toEqual({});
});

test('every export form, module format and encoding loads', async ({ sheaf }) => {
  const search = `executeSearch() { return [{ title: 'café', url: 'https://form.test/' }]; }`;
  const plain = `export default { name: 'N',\r\n ${search} };`;
  const files = {
    'class.js': `export default class { name = 'N'; ${search} }`,
    'named.mjs': `export const engine = { name: 'N', ${search} };`,
    'capital.js': `export class Engine { name = 'N'; ${search} }`,
    'members.ts': `export const name: string = 'N'; export async function ${search}`,
    'common.cjs': `const { basename } = require('path'); module.exports = class { name = basename('/a/N'); ${search} }`,
    'awaits.js': `const name = await Promise.resolve(import.meta.url); export default { name, ${search} };`,
    'marked.js': `\uFEFF${plain}`,
    'wide.js': Buffer.from(`\uFEFF${plain}`, 'utf16le'),
    'zipped.zip': zipSync({
      'index.js': strToU8(`export { default } from './lib/a.js';`),
      'lib/a.js': strToU8(`import { name } from './b'; export const n = 1; export default { name, ${search} };`),
      'lib/b.js': strToU8(
        `import './a.js'; import data from '../d.json' with { type: 'json' }; export const { name } = data;`,
      ),
      'd.json': strToU8('{ "name": "N" }'),
    }),
  };
  const options = await install(sheaf, files);
  for (const name of Object.keys(files).map((file) => file.split('.')[0])) {
    await expect(card(options, name)).toHaveCount(1);
    expect((await ask(options, `engine-${name}`)).rows, name).toMatchObject([{ title: 'café' }]);
  }
});

test('an engine gets the whole context, and the whole of HTTP', async ({ sheaf, providers }) => {
  providers.on('api.test', ({ url, params }) => {
    if (url.pathname === '/hop') return { status: 302, headers: { location: '/end', 'set-cookie': ['a=1', 'b=2'] } };
    if (url.pathname === '/limited') return { status: 429 };
    return { body: { q: params.get('q') }, delayMs: Number(params.get('wait')) };
  });
  await sheaf.grant(['api.test']);
  const options = await install(sheaf, {
    'http.js': engine(`
      const headers = { Cookie: 'c=1', Referer: 'https://ref.test/', 'User-Agent': 'Mine', 'Sec-Fetch-Mode': 'navigate' };
      await context.fetch('https://api.test/put', { method: 'PUT', headers, body: new URLSearchParams({ q: 'é' }) });
      const held = await context.fetch('https://api.test/hop', { redirect: 'manual' });
      const followed = await fetch('https://api.test/hop');
      return [row([held.status, held.headers.get('location'), held.headers.getSetCookie(), followed.clone().url])];`),
    'context.js': engine(
      `const { lang, region, dateFrom, searchType } = context;
      let refused; try { fs.readFileSync('/x'); } catch (error) { refused = error.message; }
      const node = [Buffer.from('é').toString('base64'), process.env.HOME ?? null, crypto.randomUUID().length, refused];
      return [row([page, time, lang, region, dateFrom, searchType, context.buildAcceptLanguage(), this.got, ...node])];`,
      `import fs from 'node:fs';`,
      `settingsSchema: [{ key: 'on', type: 'toggle', default: true }], configure(got) { this.got = got; },`,
    ),
    'overlap.js': engine(
      `return [row(await (await fetch('https://api.test/?q=' + query + '&wait=' + query)).json())];`,
    ),
    'limited.js': engine(`context.sentinel(await context.fetch('https://api.test/limited'));`),
    'early.js': engine(`context.emit([row('early')]); throw context.engineError('parse_error', 'Unknown layout');`),
    'paged.js': engine(
      `context.pagination({ total: 2 }); context.carry({ token: 't' }); return [row(context.carried ?? 0, page)];`,
    ),
  });

  expect((await ask(options, 'engine-http')).value).toEqual([302, '/end', ['a=1', 'b=2'], 'https://api.test/end']);
  expect(providers.requestsTo('api.test')[0]).toMatchObject({
    method: 'PUT',
    body: 'q=%C3%A9',
    headers: { cookie: 'c=1', referer: 'https://ref.test/', 'user-agent': 'Mine', 'sec-fetch-mode': 'navigate' },
  });
  const range = { lang: 'de-AT', time: 'custom', from: '2020-01-02', to: '2020-02-03' };
  expect((await ask(options, 'engine-context', 'otter', range)).value).toEqual([
    ...[1, 'custom', 'de', 'AT', '2020-01-02', 'web', 'de-AT,de;q=0.9,en;q=0.8', { on: true }],
    ...['w6k=', null, 36, 'node:fs.readFileSync is not available to plugins in Sheaf.'],
  ]);
  const overlapping = await Promise.all(['900', '10', '400'].map((q) => ask(options, 'engine-overlap', q)));
  expect(overlapping.map(({ value }) => value.q)).toEqual(['900', '10', '400']);
  expect((await ask(options, 'engine-limited')).outcome).toBe('blocked');
  expect(await ask(options, 'engine-early')).toMatchObject({ outcome: 'changed', value: 'early' });

  const page = await sheaf.search('otter', { engines: 'engine-paged' });
  await page.getByRole('button', { name: 'More results' }).click();
  await expect(page.locator('article')).toHaveCount(2);
  await finished(page);
  expect((await rows(page)).map(({ snippet }) => snippet)).toEqual(['0', '{"token":"t"}']);
  await expect(page.getByRole('button', { name: 'More results' })).toHaveCount(0);
});

test('a transport carries any engine while it is on and available, and a provider suggests', async ({
  sheaf,
  providers,
}) => {
  providers.on('relay.test', (request, response) => {
    const url = new URL(request.params.get('url'));
    return providers.standIn({ ...request, url, params: url.searchParams }, response);
  });
  await sheaf.grant(['relay.test']);
  const options = await install(sheaf, [example('relay.js'), example('wikipedia-suggestions.js')]);
  const offered = async () => (await catalogue(options)).transports.some(({ id }) => id === 'transport-relay');
  expect(await offered()).toBe(false);
  await configure(options, 'relay', { 'Relay address': 'https://relay.test/', 'Relay token': 'hush' });
  expect(await offered()).toBe(true);

  await sheaf.store('engines', { ...(await sheaf.stored('engines')), bing: { transport: 'transport-relay' } });
  expect((await ask(options, 'bing')).outcome).toBe('results');
  expect(providers.requestsTo('*.bing.com')).toEqual([]);
  expect(providers.requestsTo('relay.test')[0].headers['x-relay-token']).toBe('hush');

  await card(options, 'relay').getByRole('switch').click();
  await expect.poll(offered).toBe(false);
  expect((await ask(options, 'bing', 'heron')).outcome).toBe('setup');

  providers.on('en.wikipedia.org', { body: ['ott', ['Otter &amp; pup', 'Ottawa']] });
  await sheaf.store('general', { suggestions: true, suggester: 'autocomplete-wikipedia-suggestions', welcomed: true });
  const tab = await sheaf.open('newtab.html');
  await tab.locator('input[type=search]').pressSequentially('ott');
  await expect(tab.getByRole('option', { name: 'Otter & pup' })).toBeVisible();
});

test('tabs and availability follow the settings', async ({ sheaf, providers }) => {
  providers.on('probe.test', { body: 'up' });
  await sheaf.grant(['probe.test']);
  const options = await install(sheaf, {
    'tabs.js': engine(
      `return [row(await (await context.fetch('https://probe.test/')).text())];`,
      `let tab; export const type = async () => tab;`,
      `settingsSchema: [{ key: 'tab', label: 'Tab', type: 'text', default: 'one' }], configure(got) { tab = got.tab; },`,
    ),
    'probe.js': `export const transport = { name: 'probe', fetch: () => new Response('carried'),
      available: async () => (await fetch('https://probe.test/')).ok };`,
  });
  const types = async () => (await catalogue(options)).engines.find(({ id }) => id === 'engine-tabs').types;
  expect(await types()).toEqual(['one']);
  await expect.poll(async () => (await catalogue(options)).transports.at(-1).id).toBe('transport-probe');
  await sheaf.store('engines', { 'engine-tabs': { transport: 'transport-probe' } });
  await configure(options, 'tabs', { Tab: 'two' });
  expect(await types()).toEqual(['two']);
  expect((await ask(options, 'engine-tabs')).value).toBe('carried');
});
