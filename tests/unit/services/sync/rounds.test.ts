import { fakeBrowser } from '@webext-core/fake-browser';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { changeWording } from '../../../../contract/import-change';
import { inEnglish } from '../../../../contract/phrase';
import { sendByBrowser } from '../../../../network/browser-hop';
import { packCopy } from '../../../../services/sync/format';
import { accept, join, leave, pluginsToReview, preview, syncAll, undoLatest } from '../../../../services/sync/rounds';
import { webdavRemote } from '../../../../services/sync/webdav';
import { markOf } from '../../../../settings/secret-hosts';
import { fixture } from '../../../support/fixtures';
import { ACCOUNT, davServer, devices } from '../../../support/sync-devices';

vi.mock('../../../../network/browser-hop');
vi.mock('../../../../messages/catalogue');

let a, b, server;
beforeEach(() => {
  [a, b] = devices(2);
  server = davServer();
  vi.mocked(sendByBrowser).mockImplementation(server.send);
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const webdav = (more = {}) => ({ route: 'webdav', account: { ...ACCOUNT, ...more } });
/** As the options do it: the preview first, and then what it showed is accepted. */
const turnOn = (device, joining = webdav()) =>
  device(async () =>
    join(
      joining,
      (await preview(joining)).waiting.map(({ token }) => token),
    ),
  );
async function bothOn(joining = webdav()) {
  for (const device of [a, b]) await turnOn(device, joining);
}
async function sync(...order) {
  for (const device of order) await device(() => syncAll('change'));
}
const rules = (...hosts) => ({ 'site-rules': { own: hosts.map((host) => ({ host, action: 'block' })) } });
const hosts = (device) =>
  device
    .data('site-rules')
    .own.map(({ host }) => host)
    .sort();
const status = (device) => device.data('sync-status');
const notices = (device, route = 'webdav') => status(device)[route].notices.map(inEnglish).join(' ');
const site = (name, host, uid = host) => ({
  id: `site-${name.toLowerCase()}`,
  name,
  address: `https://${host}/?q=%s`,
  uid,
});
const searxng = (url, more = {}) => ({ engines: { searxng: { values: { url }, ...more } } });

test('joining shows what will change, writes nothing until then, and can be undone', async () => {
  a.have({ ...rules('a.test'), general: { theme: 'dark' } });
  b.have({ ...rules('b.test'), general: { theme: 'light', openInNewTab: true } });
  await turnOn(a);
  const before = structuredClone([b.profile, server.files]);
  const { changes } = await b(() => preview(webdav()));
  expect(changes.map((change) => inEnglish(changeWording(change)))).toEqual([
    'Site rules: 1 added (a.test)',
    'General settings: 1 changed (theme)',
  ]);
  expect([b.profile, server.files]).toEqual(before);

  await turnOn(b);
  await sync(a);
  for (const device of [a, b]) expect(device.data('general')).toMatchObject({ theme: 'dark', openInNewTab: true });
  await b(() => undoLatest('join'));
  expect([hosts(b), b.data('general').theme, b.data('sync').webdav]).toEqual([['b.test'], 'light', undefined]);
  expect(JSON.stringify(b.profile)).not.toContain(ACCOUNT.passphrase);
  await turnOn(b);
  await sync(a);
  expect(hosts(a)).toEqual(['a.test', 'b.test']);
});

test('a wrong passphrase or password changes nothing on either side', async () => {
  await turnOn(a);
  b.have(rules('b.test'));
  const before = structuredClone([b.profile, server.files]);
  await expect(b(() => join(webdav({ passphrase: 'another passphrase' }), []))).rejects.toThrow('not the passphrase');
  await expect(b(() => join(webdav({ password: 'wrong' }), []))).rejects.toThrow('refused the user name');
  expect([b.profile, server.files]).toEqual(before);
});

test('a refused login is not tried again until the user asks', async () => {
  await turnOn(a);
  server.password = 'changed';
  server.requests.length = 0;
  await sync(a, a, a);
  expect(server.requests).toHaveLength(1);
  server.password = ACCOUNT.password;
  await a(() => syncAll('user'));
  expect(status(a).webdav.failure).toBeUndefined();
});

test('a round with nothing new only lists the folder', async () => {
  a.have(rules('a.test'));
  await bothOn();
  await sync(a, b, a, b);
  server.requests.length = 0;
  await sync(a, b);
  expect(server.requests).toEqual(['PROPFIND ', 'PROPFIND ']);
});

test('a removal that arrived can be undone, and the undoing travels', async () => {
  a.have(rules('a.test', 'b.test'));
  await bothOn();
  a.have(rules());
  await sync(a, b);
  expect(hosts(b)).toEqual([]);
  await b(() => undoLatest('round'));
  await sync(b, a);
  expect(hosts(a)).toEqual(['a.test', 'b.test']);
});

test('a device that turns sync on again brings nothing back, and is told of its own removals', async () => {
  a.have(rules('a.test', 'b.test', 'c.test'));
  await bothOn();
  await b(() => leave('webdav'));
  a.have(rules('b.test', 'c.test'));
  b.have(rules('a.test', 'b.test'));
  await sync(a);
  expect((await b(() => preview(webdav()))).removals).toBe(1);
  await turnOn(b);
  await sync(a);
  expect([hosts(a), hosts(b)]).toEqual([['b.test'], ['b.test']]);
});

test('a profile that was restored from a disk keeps its new edits', async () => {
  await bothOn();
  a.have(rules('first.test'));
  await sync(a);
  const copy = { ...a.profile.local };
  a.have(rules('first.test', 'second.test'));
  await sync(a, b);
  Object.assign(a.profile, { local: copy, session: {} });
  a.have(rules('first.test', 'third.test'));
  await sync(a, b);
  for (const device of [a, b]) expect(hosts(device)).toEqual(['first.test', 'second.test', 'third.test']);
});

test('what a damaged store has lost is not deleted elsewhere, and comes back', async () => {
  a.have(rules('a.test', 'b.test'));
  await bothOn();
  a.have({ 'site-rules': { own: [{ host: 'a.test', action: 'block' }, { host: 7 }] } });
  await sync(a, b);
  for (const device of [a, b]) expect(hosts(device)).toEqual(['a.test', 'b.test']);
});

test('what a newer version wrote is kept and passed on, though it cannot be used here', async () => {
  await turnOn(a);
  const version = (value) => [{ writer: 'new', count: 1, value }];
  const versions = new Map([
    ['later.test', version({ action: 'sparkle' })],
    ['known.test', version({ action: 'pin', note: 'x' })],
  ]);
  await webdavRemote(ACCOUNT, 'ffff').write('rules', await packCopy({ seen: { new: 1 }, versions }));
  await sync(a, a);
  expect(a.data('site-rules').own).toMatchObject([{ host: 'known.test', note: 'x' }]);
  expect(a.profile.local['sync-ledger:rules']).toContain('sparkle');

  const newer = new Response(new Blob(['{"format":2}']).stream().pipeThrough(new CompressionStream('gzip')));
  await webdavRemote(ACCOUNT, 'ffff').write('rules', new Uint8Array(await newer.arrayBuffer()));
  await sync(a);
  expect([hosts(a), notices(a)]).toEqual([['known.test'], expect.stringContaining('newer version')]);
});

test('erasing memory on one device leaves the Memory engine of another on', async () => {
  for (const device of [a, b]) device.have({ engines: { memory: { enabled: true } } });
  await bothOn();
  a.have({ engines: { memory: { enabled: false } } });
  await sync(a, b);
  expect(b.data('engines')).toEqual({ memory: { enabled: true } });
});

test.each(['authenticationInfo', 'bookmarksInfo'])('Firefox sends nothing without consent to %s', async (kind) => {
  await turnOn(a);
  vi.stubEnv('FIREFOX', 'true');
  fakeBrowser.permissions.contains = async ({ data_collection: kinds = [] }) => !kinds.includes(kind);
  server.requests.length = 0;
  await sync(a);
  expect(server.requests).toEqual([]);
  expect(inEnglish(status(a).webdav.failure)).toContain('permission');
});

test('trust stays on its device', async () => {
  a.have({
    engines: {
      bing: { weight: 2, useCookies: true, cookieSites: ['bing.com'], extraHosts: ['x.test'] },
      'answer-model': { values: { answersQuestions: 'true' } },
    },
    general: { suggestions: true, weatherAnswer: 'allowed', theme: 'dark' },
  });
  await bothOn();
  expect(b.data('engines')).toEqual({ bing: { weight: 2 } });
  expect(b.data('general')).toMatchObject({ suggestions: false, weatherAnswer: 'ask', theme: 'dark' });
});

test.each(['https://other.test', 'https://searx.test:8443'])(
  'an engine’s move to %s waits, and ends its cookies',
  async (moved) => {
    a.have(searxng('https://searx.test'));
    await bothOn();
    b.have({ ...searxng('https://searx.test', { useCookies: true }), secrets: { searxng: { token: 'mine' } } });
    a.have(searxng(moved));
    await sync(a, b, b, a);
    expect(b.data('engines').searxng.values.url).toBe('https://searx.test');
    expect(a.data('engines').searxng.values.url).toBe(moved);
    const [{ token, ...shown }] = status(b).waiting;
    expect(shown).toMatchObject({ addresses: [moved], hasSecret: true });

    a.have(searxng('https://third.test'));
    await sync(a, b);
    await b(() => accept(token));
    expect(b.data('engines').searxng.values.url).toBe('https://searx.test');
    await b(() => accept(status(b).waiting[0].token));
    expect(b.data('engines').searxng).toEqual({ values: { url: 'https://third.test' } });
    expect(b.data('secret-hosts').searxng[markOf('token', 'mine')].hosts).toEqual(['searx.test']);
  },
);

test('joining does not accept an address that a secret here would follow', async () => {
  a.have(searxng('https://searx.test:8443'));
  b.have({ ...searxng('https://searx.test'), secrets: { searxng: { token: 'mine' } } });
  await bothOn();
  expect(b.data('engines').searxng.values.url).toBe('https://searx.test');
  expect(status(b).waiting).toHaveLength(1);
});

test('two sites with one id both stay, each with its settings, and one that both devices had is not doubled', async () => {
  a.have({
    customSites: { sites: [site('Wiki', 'a.test'), site('Same', 'same.test', 'made-on-a')] },
    engines: { 'site-wiki': { weight: 2 } },
    bangs: { groups: [{ bang: 'g', name: 'G', engines: ['site-wiki', 'bing'] }] },
  });
  b.have({
    customSites: { sites: [site('Wiki', 'b.test'), site('Same', 'same.test', 'made-on-b')] },
    engines: { 'site-wiki': { weight: 3, useCookies: true } },
  });
  await bothOn();
  expect(b.data('customSites').sites.map(({ id }) => id)).toEqual(['site-wiki', 'site-same', 'site-wiki-2']);
  expect(b.data('engines')).toEqual({ 'site-wiki': { weight: 3, useCookies: true }, 'site-wiki-2': { weight: 2 } });
  expect(b.data('bangs').groups[0].engines).toEqual(['site-wiki-2', 'bing']);

  await sync(a, b);
  expect(a.data('customSites').sites).toHaveLength(2);
  await a(() => accept(status(a).waiting[0].token));
  expect(a.data('engines')).toEqual({ 'site-wiki': { weight: 2 }, 'site-wiki-2': { weight: 3 } });
  a.have({ customSites: { sites: a.data('customSites').sites.slice(0, 2) } });
  await sync(a, b);
  expect(b.data('engines')).toEqual({ 'site-wiki-2': { weight: 2 } });
});

test('a subscription arrives with no host allowed, and a file with its rules', async () => {
  await bothOn();
  const index = { sites: '', patterns: '' };
  const subscription = { url: 'https://lists.test/a.txt', hosts: ['lists.test', 'cdn.test'] };
  const { compileList } = await import('../../../../services/rules/rule-lists');
  a.have({
    'rule-lists': {
      lists: [
        { id: '1', name: 'A', index, subscription },
        { id: '2', ...compileList('x.test', 'File') },
      ],
    },
  });
  await sync(a, b);
  expect(b.data('rule-lists').lists).toMatchObject([{ subscription: { hosts: [] } }, { name: 'File', count: 1 }]);
  await b(() => accept(status(b).waiting[0].token));
  expect(b.data('rule-lists').lists[0].subscription.hosts).toEqual(['lists.test']);
});

test('a plugin waits for review, and its removal travels and can be undone', async () => {
  const profile = fixture('profile-1');
  const items = Object.entries(profile).filter(([key]) => key.startsWith('plugin'));
  const install = (device) =>
    Object.assign(device.profile.local, Object.fromEntries(items.map(([key, value]) => [key, JSON.stringify(value)])));
  const names = profile.plugins.data.installed.map(({ name }) => name);
  install(a);
  await bothOn();
  await sync(b, a);
  expect([b.data('plugins')?.installed ?? [], status(b).plugins]).toEqual([[], names]);
  expect(await b(pluginsToReview)).toMatchObject(names.map((name) => ({ name })));
  expect(a.data('plugins').installed).toHaveLength(names.length);

  install(b);
  await sync(b);
  expect(status(b).plugins).toEqual([]);
  a.have({ plugins: { installed: [] } });
  await sync(a, b);
  const files = `plugin:${profile.plugins.data.installed[0].key}`;
  expect([b.data('plugins').installed, b.profile.local[files]]).toEqual([[], undefined]);
  await b(() => undoLatest('round'));
  expect(JSON.parse(b.profile.local[files])).toEqual(profile[files]);
});

test('collections travel by WebDAV alone', async () => {
  const row = { id: 'Otters\nhttps://a.test/', collection: 'Otters', url: 'https://a.test/', title: 'A', note: 'Good' };
  a.have({ collections: { saved: [row] } });
  await turnOn(a, { route: 'browser' });
  expect(a.profile.sync).not.toHaveProperty('collections');
  await bothOn();
  expect(b.data('collections').saved).toMatchObject([row]);
  await b(() => undoLatest('join'));
  expect(b.data('collections').saved).toEqual([]);
});

const KEYED = { bang: 'k', name: 'K', url: 'https://k.test/?api_key=abc&q=%s' };

test('secrets travel only between devices that ask for them, with the hosts that they were entered for', async () => {
  const tied = { 'brave-api': { [markOf('key', 'hunter2')]: { hosts: ['first.test'] } } };
  a.have({ secrets: { 'brave-api': { key: 'hunter2' } }, 'secret-hosts': tied, bangs: { redirects: [KEYED] } });
  await turnOn(a, webdav({ withSecrets: true }));
  await turnOn(b);
  await sync(a);
  expect(JSON.stringify(b.profile)).not.toMatch(/hunter2|api_key/);
  await b(() => leave('webdav'));
  await turnOn(b, webdav({ withSecrets: true }));
  await sync(a);
  for (const device of [a, b]) {
    expect(device.data('secrets')).toEqual({ 'brave-api': { key: 'hunter2' } });
    expect(device.data('secret-hosts')).toEqual(tied);
    expect(device.data('bangs').redirects).toMatchObject([KEYED]);
  }
});

test('a bang that gains a key stays here, is named, and is not deleted elsewhere', async () => {
  const plain = { ...KEYED, url: 'https://k.test/?q=%s' };
  a.have({ bangs: { redirects: [plain] } });
  b.profile.sync = a.profile.sync;
  await bothOn({ route: 'browser' });
  a.have({ bangs: { redirects: [KEYED] } });
  await sync(a, b, a);
  expect([a.data('bangs').redirects, b.data('bangs').redirects]).toMatchObject([[KEYED], [plain]]);
  expect(notices(a, 'browser')).toContain('!k');
});

test('the browser’s sync keeps within its quotas, names what does not fit, and syncs the rest', async () => {
  const many = (count) => rules(...Array.from({ length: count }, () => `${crypto.randomUUID()}.test`));
  a.have(many(2000));
  b.profile.sync = a.profile.sync;
  await bothOn({ route: 'browser' });
  a.have({ ...many(6000), general: { theme: 'dark' } });
  await sync(a, b, a);
  const sizes = Object.entries(a.profile.sync).map(([key, json]) => key.length + json.length);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(8192);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(102_400);
  expect(notices(a, 'browser')).toContain('Site rules: too large');
  expect([hosts(a).length, hosts(b).length, b.data('general').theme]).toEqual([6000, 2000, 'dark']);
});
