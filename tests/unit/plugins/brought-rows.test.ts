import { expect, test, vi } from 'vitest';
import { createResponse } from '../../../decoding/response';
import { knownWall } from '../../../engines/known-walls';
import { compile } from '../../../plugins/compile/compile';
import { adaptEngine } from '../../../plugins/host/adapters';
import { readRows } from '../../../plugins/host/rows';
import { merge } from '../../../search/merge';
import { checkResults } from '../../../search/run/check-results';
import { appScheme } from '../../../urls/app-links';
import { googleBlock } from '../../providers/google';

const DAY = Date.UTC(2024, 3, 29);
const compiled = (source: string) => compile({ entry: 'index.js', files: { 'index.js': source } });

test.each([
  ['2024-04-29', DAY],
  ['2024-04-29T01:00:00', DAY + 3_600_000],
  ['2024-04-29T08:00:00+08:00', DAY],
  ['2024-04-29T00:00:00.000Z', DAY],
  ['Mon, 29 Apr 2024 00:00:00 GMT', DAY],
  ['April 29, 2024', DAY],
  [DAY, DAY],
  [DAY / 1000, DAY],
])('a row published at %s is dated, in any time zone', (publishedAt, published) => {
  vi.stubEnv('TZ', 'Asia/Shanghai');
  expect(readRows([{ url: 'https://a.test/', publishedAt }], true)[0].published).toBe(published);
  vi.unstubAllEnvs();
});

test('a date that is not whole is shown as written, and none is guessed', () => {
  const given = ['2 days ago', '1999', '01/02/2024', 7, {}, null];
  const rows = readRows(
    given.map((date) => ({ url: 'https://a.test/', date })),
    true,
  );
  expect(rows.map((row) => row.published ?? row.roughDate?.text)).toEqual([...given.slice(0, 3), ...Array(3)]);
});

test.each([
  ["export default { id: 'custom.example', getItems: () => [{ 'id': `item.test` }] }", []],
  ["const HOOK_ID = 'me.dev'; class A { id = 'you.dev'; cacheKey = 'a.com' }", []],
  ["export default { id: 'a.example', run: () => fetch('https://a.example/') }", ['a.example']],
  ["const host = 'b.example', key = 'https://c.example/'", ['b.example', 'c.example']],
])('%s contacts %j', (source, hosts) => expect(compiled(source).hosts).toEqual(hosts));

test('a plugin’s source names the programs that it links to, never one that runs code or reads files', () => {
  const links = ['zotero://select/', 'magnet:?xt=', 'file:///etc', 'javascript://x', 'data:,', 'note: a', 'socks5://a'];
  expect(compiled(`const links = ${JSON.stringify(links)}`)).toMatchObject({
    schemes: ['magnet', 'zotero'],
    hosts: [],
  });
  const never = [' JavaScript:1', 'java\nscript:1', 'data:,', 'file:///', 'blob:a', 'chrome-extension://a/', 'c:\\a'];
  expect(never.filter(appScheme)).toEqual([]);
});

/** A Snow engine that opens `page` and returns `rows`. */
function search(rows: unknown, { page = undefined, schemes = undefined, wantSchemes = undefined }) {
  const part = { kind: 'snow-engine', id: 'mine-own', name: 'Own', settings: [] };
  const runtime = {
    saved: async () => ({}),
    wallOn: knownWall,
    wantSchemes,
    async run(_, { services, read }) {
      const opened = page && (await services.openPage());
      await opened?.goto('https://asked.test/');
      await opened?.read();
      return read({ rows });
    },
  };
  const openPage = async () => ({ goto() {}, read: () => ({ status: 200, ...page }) });
  const engine = adaptEngine({ parts: [part], hosts: [], schemes }, part, runtime);
  return engine.search({ query: 'otter', type: 'web', page: 1 }, { openPage });
}

test('only an approved scheme is kept, and another is put to the user', async () => {
  const wantSchemes = vi.fn();
  const rows = [{ url: 'zotero://select/1' }, { url: 'obsidian://a' }, { url: 'javascript:1', opensApp: true }];
  const { results } = await search(rows, { schemes: ['zotero', 'javascript'], wantSchemes });
  expect(results.filter((row) => row.opensApp).map((row) => row.url)).toEqual(['zotero://select/1']);
  const answer = { engine: { id: 'own', family: 'own', weight: 1 }, results: checkResults([...results, rows[1]]) };
  expect(merge([answer]).map((row) => row.url)).toEqual(['zotero://select/1']);
  expect(wantSchemes).toHaveBeenCalledWith(expect.anything(), ['obsidian']);
  await expect(search([rows[0]], {})).rejects.toMatchObject({ outcome: 'setup' });
});

test.each([
  ['https://www.google.com/sorry/index', googleBlock.body],
  ['https://www.google.de/sorry/index', googleBlock.body],
  ['https://www.bing.com/search?q=otter', '<div class="captcha"><div class="captcha_header">One step</div></div>'],
  ['https://html.duckduckgo.com/html/', '<form id="challenge-form"><div class="anomaly-modal__modal"></div></form>'],
  ['https://any.test/', '<title>Just a moment...</title>'],
])('nothing from the check at %s is a block', async (url, content) => {
  const remedy = { kind: 'pass-check', url: 'https://asked.test/', sites: ['asked.test', new URL(url).hostname] };
  for (const nothing of [[], undefined])
    await expect(search(nothing, { page: { url, content } })).rejects.toMatchObject({ outcome: 'blocked', remedy });
  expect((await search([{ url: 'https://a.test/' }], { page: { url, content } })).results).toHaveLength(1);
});

test.each(['www.google.com', 'www.bing.com', 'html.duckduckgo.com', 'any.test'])(
  'an ordinary page on %s is no block',
  (host) => {
    const body = '<html><body><p>No results for captcha</p></body></html>';
    const response = createResponse({ url: `https://${host}/search`, status: 200, headers: [], body });
    expect(knownWall(response, { query: 'captcha', page: 1, settings: {} })).toBeUndefined();
  },
);
