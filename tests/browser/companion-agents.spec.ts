import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { FIRST_BACKOFF_MS } from '../../search/run/pacing/backoff';
import { bingBlock, bingPage } from '../providers/bing';
import { PROGRAM, test } from '../support/machine';
import { expect } from '../support/sheaf';

const urlsOf = ({ structuredContent }) => structuredContent.results.map(({ url }) => url);
const textOf = ({ content }) => content[0].text;

test('an agent on the 2026-07-28 revision pages, reads, and is told what happened', async ({ machine, providers }) => {
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode: { pin: '2026-07-28' } } });
  const args = [PROGRAM, 'mcp', '--allow-private'];
  await client.connect(new StdioClientTransport({ command: process.execPath, args, env: machine.env }));
  const search = (input) => client.callTool({ name: 'web-search', arguments: input });
  const list = async () => (await client.listTools(undefined, { cacheMode: 'bypass' })).tools;

  try {
    expect(client.getNegotiatedProtocolVersion()).toBe('2026-07-28');
    const beforeStart = await list();
    expect(machine.launches()).toEqual([]);
    const { type, engines } = beforeStart[0].inputSchema.properties;
    expect(type.enum).toEqual(expect.arrayContaining(['web', 'images', 'news']));
    expect(type.enum).not.toContain('mine');
    expect(engines.description).toContain('wikipedia');
    expect(engines.description).not.toMatch(/bookmarks|brave-api|searxng/);

    const first = await search({ query: 'otter', type: '', lang: null, maxResults: '3', engines: 'bing' });
    expect(urlsOf(first)).toHaveLength(3);
    expect(await list()).toEqual(beforeStart);
    const second = await search({ query: 'otter', engines: ['Bing'], maxResults: 3, page: '2' });
    expect(providers.requestsTo('*.bing.com')).toHaveLength(1);
    const third = await search({ query: 'otter', engines: 'bing', page: 3 });
    expect(new Set([first, second, third].flatMap(urlsOf)).size).toBe(16);
    expect(urlsOf(await search({ query: 'otter', engines: 'bing', page: 3 }))).toEqual(urlsOf(third));
    expect(providers.requestsTo('*.bing.com')).toHaveLength(2);

    const banged = await search({ query: 'python f-string !r' });
    expect(textOf(banged)).toMatch(/^Applied !r as a bang: searched Reddit for "python f-string".*bangs: false/);
    const asTyped = await search({ query: 'python f-string !r', bangs: 'false', engines: 'bing' });
    expect(asTyped.structuredContent).toMatchObject({ query: 'python f-string !r', engines: [{ id: 'bing' }] });
    expect(textOf(await search({ query: '!r' }))).toMatch(/only a bang.*bangs: false/);
    const redirecting = await search({ query: '!imdb otter', engines: 'wikipedia' });
    expect(redirecting.structuredContent.query).toBe('!imdb otter');

    expect(textOf(await search({ query: '6 * 7', engines: 'wikipedia' }))).toMatch(/^Answer: .*42/);
    expect(textOf(await search({ query: 'otter', type: 'image', engines: 'duckduckgo' }))).toMatch(/Picture: https:/);
    expect(textOf(await search({ query: 'otter', engines: 'jeeves' }))).toMatch(/"jeeves"\. Use one of: .*wikipedia/);

    const own = `http://127.0.0.1:${providers.httpPort}`;
    const rows = ['guide', 'gone', 'unread'].map((name) => ({
      url: `${own}/${name}`,
      title: `Kelp ${name}`,
      snippet: 'Kelp',
    }));
    providers.on('*.bing.com', { body: bingPage(rows) });
    providers.on('127.0.0.1', ({ url }) =>
      url.pathname === '/guide'
        ? {
            body: `<article><p>${'Weed grows fast. '.repeat(400)}<h2 id=kelp>Giants</h2><p>Kelp grows fast.<h2>Others</h2><p>Moss grows fast.</article>`,
          }
        : { status: 404 },
    );
    const read = await search({ query: 'kelp', engines: 'bing', read: 2 });
    expect(textOf(read)).toMatch(/Result 1 \(untrusted\)[\s\S]*Kelp grows fast[\s\S]*Result 2 was not read[\s\S]*404/);
    expect(read.structuredContent.results[0].passages).toMatchObject([
      { headings: ['Giants'], url: `${own}/guide#kelp` },
    ]);
    const { nextOffset } = read.structuredContent.results[0];
    const rest = await client.callTool({ name: 'web-fetch', arguments: { url: rows[0].url, offset: nextOffset } });
    expect(textOf(rest)).toContain('Moss grows fast');
    expect(
      providers
        .requestsTo('127.0.0.1')
        .map(({ url }) => url.pathname)
        .sort(),
    ).toEqual(['/gone', '/guide']);

    const inTerminal = async (...words) => (await machine.run(...words, '--allow-private')).stdout;
    expect(await inTerminal('search', 'kelp', '-e', 'bing', '--read', '1')).toMatch(/#kelp\]\nKelp grows fast/);
    expect(await inTerminal('read', rows[0].url, '--query', 'moss', '--outline')).toMatch(
      /Moss grows fast[\s\S]*- Giants/,
    );

    const hints = `<div id="sp_requery">Including results for <a href="/search?q=giant+kelp">giant kelp</a></div>
      <div class="b_rs"><a href="/search?q=kelp+forest">kelp forest</a></div>`;
    providers.on('*.bing.com', { body: bingPage(rows).replace('<ol', `${hints}<ol`) });
    expect(textOf(await search({ query: 'gaint kelp', engines: 'bing' }))).toMatch(
      /^Including results for "giant kelp"[\s\S]*Related searches: kelp forest/,
    );

    providers.on('*.bing.com', bingBlock);
    expect(textOf(await search({ query: 'newt', engines: 'bing' }))).toMatch(
      new RegExp(`Bing \\(blocked\\).*rests for ${FIRST_BACKOFF_MS.wall / 60_000} minutes`),
    );

    // Another process has none of the earlier pages, and the same browser.
    const later = await machine.json('heron', '-e', 'brave', '-n', '4', '--page', '2');
    const all = await machine.json('heron', '-e', 'brave', '-n', '8');
    expect(later.results).toEqual(all.results.slice(4));
  } finally {
    await client.close();
  }
});

const PLUGIN = `export const outgoingHosts = ['api.example.org'];
export default class { name = 'Pond'; async executeSearch() { return [{ title: 'Pond', url: 'https://pond.example.org/', snippet: '' }]; } }`;

test('the headless profile gets keys, engines and rules from commands and a backup', async ({ machine, providers }) => {
  const { client, search } = await machine.mcp();
  const offered = async () => (await client.listTools()).tools[0].inputSchema.properties.engines.description;
  const keySent = () => providers.requestsTo('api.search.brave.com').at(-1).headers['x-subscription-token'];
  const hosts = async (query) => urlsOf(await search({ query, engines: 'bing' })).map((url) => new URL(url).hostname);

  expect(await offered()).not.toContain('brave-api');
  const given = await machine.pipe('\uFEFFfirst-key\r\n', 'key', 'brave-api');
  expect(given).toMatchObject({ code: 0, stdout: expect.stringMatching(/^on +brave-api[\s\S]*set, and not shown/) });
  expect(await offered()).toContain('brave-api');
  await search({ query: 'otter' });
  expect(keySent()).toBe('first-key');

  const refusals = [
    ['set', 'brave-api', 'key=leaked'],
    ['key', 'brave-api', 'leaked'],
    ['set', 'searxng', 'url=https://me:leaked@searx.example.org'],
  ];
  for (const { code, stderr } of await Promise.all(refusals.map((args) => machine.run(...args)))) {
    expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining('Run: sheaf key') });
    expect(stderr).not.toContain('leaked');
  }
  expect((await machine.run('set', 'searxng', 'url=searx')).stderr).toContain('whole address');
  expect((await machine.run('engines', '--off', 'bing,jeeves')).stderr).toContain('"jeeves"');
  expect((await machine.run('engines', '--off', 'brave', '--on', 'mojeek')).stdout).toMatch(
    /^off +brave .*\non +mojeek/,
  );
  expect((await machine.run('engines')).stdout).toMatch(/^on +bing /m);

  const [blocked, listed] = [...new Set(await hosts('heron'))];
  await machine.run('rules', 'block', `https://${blocked}/page`);
  const rules = await machine.run('rules', 'import', machine.write('mine.txt', `*://${listed}/*\r\n`));
  expect(rules.stdout).toBe(`block ${blocked}\nlist mine.txt (rules: 1)\n`);
  expect((await hosts('heron')).filter((host) => [blocked, listed].includes(host))).toEqual([]);
  expect((await machine.run('rules', 'remove', blocked, 'mine.txt')).stdout).toContain('no site rule');

  const stores = {
    engines: { bing: { useCookies: true }, 'brave-api': { enabled: true }, duckduckgo: { enabled: false } },
    secrets: { 'brave-api': { key: 'second-key' } },
    'site-rules': { own: [{ host: listed, action: 'block' }] },
    proxies: { list: [] },
  };
  const text = JSON.stringify({
    format: 'sheaf-backup',
    version: 1,
    stores: Object.fromEntries(Object.entries(stores).map(([key, data]) => [key, { version: 1, data }])),
    plugins: [{ name: 'pond', files: { 'index.js': PLUGIN }, entry: 'index.js' }],
  });
  expect(await machine.pipe(text.slice(0, -9), 'import', '-')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('cut short'),
  });

  await machine.pipe('http://me:secret@127.0.0.1:3128\n', 'proxy', '-');
  const file = machine.write('backup.json', Buffer.from(`\uFEFF${text}`, 'utf16le'));
  expect((await machine.run('import', file, '--preview')).stdout).toMatch(
    /merge would change:\n[\s\S]*Keys: 1 changed[\s\S]*With --replace:[\s\S]*removed/,
  );
  const imported = await machine.run('import', file, '--replace');
  expect(imported.stdout).toMatch(
    /Keys for: brave-api\n[\s\S]*Proxies: http:\/\/127.0.0.1:3128\n.*pond was left out.*api.example.org/,
  );
  await machine.run('proxy', '--none');
  expect(await offered()).not.toContain('engine-pond');
  const ids = (await search({ query: 'newt' })).structuredContent.engines.map(({ id }) => id);
  expect(ids.sort()).toEqual(['bing', 'brave', 'brave-api', 'wikipedia']);
  expect(keySent()).toBe('second-key');
  expect(await hosts('heron')).not.toContain(listed);

  await machine.run('import', file, '--with-plugins');
  expect(urlsOf(await search({ query: 'newt', engines: 'engine-pond' }))).toEqual(['https://pond.example.org/']);
  expect((await machine.run('import', '--undo')).stdout).toContain('was undone');
  expect(await offered()).not.toContain('engine-pond');
});
