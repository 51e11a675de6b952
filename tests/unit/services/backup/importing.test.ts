import { fakeBrowser } from '@webext-core/fake-browser';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { changeWording } from '../../../../contract/import-change';
import { inEnglish } from '../../../../contract/phrase';
import { forgetOldImports, preview, restore, undoLatest } from '../../../../services/backup';
import { withTimeOf } from '../../../../settings/backup-file';
import { bangsStore } from '../../../../settings/bangs';
import { saveChoices } from '../../../../settings/engine-choices';
import { secretsStore } from '../../../../settings/field-values';
import { changePlugin } from '../../../../settings/plugins';
import { fixture } from '../../../support/fixtures';

const { local } = fakeBrowser.storage;
const stored = async (key) => (await local.get(key))[key]?.data;
const asStores = (stores) =>
  Object.fromEntries(Object.entries(stores).map(([key, data]) => [key, { version: 1, data }]));
const have = (stores) => local.set(asStores(stores));
const backup = (stores, plugins = []) => ({ stores: asStores(stores), plugins });
const take = async (mode, stores, plugins?) => (await restore(backup(stores, plugins), mode)).id;
const saveKey = (id, key) => secretsStore.update((all) => ({ ...all, [id]: { key } }));
const rule = (host, action, changedAt?) => ({ host, action, changedAt });
const site = (name, host, more = {}) => ({ id: 'site-search', name, address: `https://${host}/?q=%s`, ...more });
const searxng = (url) => ({ searxng: { values: { url } } });
const MODES = ['merge', 'replace'];

beforeEach(() => local.clear());
afterEach(() => vi.restoreAllMocks());

test('a preview says what each way would change, and writes nothing', async () => {
  await have({ 'site-rules': { own: [rule('mine.test', 'pin'), rule('both.test', 'pin', 9)] } });
  const before = await local.get();
  const { merge, replace } = await preview(
    backup({
      'site-rules': { own: [rule('both.test', 'block', 5), rule('new.test', 'block')] },
      secrets: { 'brave-api': { key: 'hunter2' } },
    }),
  );
  const lines = ({ changes }) => changes.map((change) => inEnglish(changeWording(change)));
  expect(lines(merge)).toEqual(['Site rules: 1 added (new.test)', 'Keys: 1 added (brave-api)']);
  expect(lines(replace)).toEqual([
    'Site rules: 1 added (new.test)',
    'Site rules: 1 changed (both.test)',
    'Site rules: 1 removed (mine.test)',
    'Keys: 1 added (brave-api)',
  ]);
  expect(await local.get()).toEqual(before);
});

test.each(MODES)(
  'to %s a backup a second time changes nothing, and after an undo it does the same again',
  async (mode) => {
    await have({
      'site-rules': { own: [rule('docs.test', 'block')] },
      customSites: { sites: [site('X', 'x.test', { id: 'site-wiki' })] },
    });
    const file = { stores: fixture('backup-1').stores, plugins: [] };
    const first = await restore(file, mode);
    const second = await restore(file, mode);
    expect(second.changes).toEqual([]);
    await expect(undoLatest(first.id)).rejects.toThrow('followed by another');
    expect([await undoLatest(second.id), await undoLatest(first.id)]).toEqual([false, false]);
    expect((await stored('site-rules')).own).toEqual([{ host: 'docs.test', action: 'block' }]);
    expect((await restore(file, mode)).changes).toEqual(first.changes);
  },
);

test('a merge leaves a setting that the file has only at its default', async () => {
  await have({ general: { theme: 'dark', learning: 'off', openInNewTab: false }, engines: { bing: { weight: 2 } } });
  await take('merge', { general: { theme: 'system', openInNewTab: true }, engines: { bing: { enabled: false } } });
  expect(await stored('general')).toMatchObject({ theme: 'dark', learning: 'off', openInNewTab: true });
  expect(await stored('engines')).toEqual({ bing: { weight: 2, enabled: false } });
});

test.each(MODES)('%s: a site whose id is taken gets another, and takes its settings along', async (mode) => {
  await have({
    customSites: { sites: [site('豆瓣', 'douban.test')] },
    engines: { 'site-search': { useCookies: true } },
  });
  await take(mode, {
    customSites: { sites: [site('知乎', 'zhihu.test')] },
    engines: { 'site-search': { weight: 3 } },
    bangs: { groups: [{ bang: 'g', name: 'G', engines: ['site-search', 'bing'] }] },
  });
  const [kept, added] = (await stored('customSites')).sites;
  expect([kept.id, kept.name, added.name]).toEqual(['site-search', '豆瓣', '知乎']);
  expect(await stored('engines')).toEqual({ 'site-search': { useCookies: true }, [added.id]: { weight: 3 } });
  expect((await stored('bangs')).groups[0].engines).toEqual([added.id, 'bing']);
});

test.each([
  ['another host', searxng('https://other.test/')],
  ['another port', searxng('https://mine.test:8443/')],
  ['plain http', searxng('http://mine.test/')],
  ['a further host', { searxng: { values: { url: 'https://mine.test/' }, extraHosts: ['other.test'] } }],
])('a key and a grant of cookies do not follow to %s, and Undo brings them back', async (_, engines) => {
  const mine = {
    engines: { searxng: { values: { url: 'https://mine.test/' }, useCookies: true } },
    secrets: { searxng: { key: 'mine' } },
  };
  await have(mine);
  const id = await take('merge', { engines });
  expect([await stored('secrets'), (await stored('engines')).searxng.useCookies]).toEqual([{}, undefined]);
  await undoLatest(id);
  expect(await local.get()).toMatchObject(asStores(mine));
});

test('a key stays with another path of its address, and the file’s key does not go to an address of ours', async () => {
  await have({ engines: searxng('https://mine.test/'), secrets: { searxng: { key: 'mine' } } });
  await take('merge', { engines: searxng('https://mine.test/search') });
  await take('merge', { engines: {}, secrets: { searxng: { key: 'for elsewhere' } } });
  expect(await stored('secrets')).toEqual({ searxng: { key: 'mine' } });
});

test('an undo sends neither a later key to the old address nor the old key to a later one', async () => {
  for (const [changeSince, url, secrets] of [
    [() => saveKey('searxng', 'later'), 'https://file.test/', { searxng: { key: 'later' } }],
    [() => saveChoices('searxng', { values: { url: 'https://later.test/' } }), 'https://later.test/', {}],
  ]) {
    await local.clear();
    await have({ engines: searxng('https://mine.test/'), secrets: { searxng: { key: 'mine' } } });
    const id = await take('merge', { engines: searxng('https://file.test/') });
    await changeSince();
    expect(await undoLatest(id)).toBe(true);
    expect([await stored('engines'), await stored('secrets')]).toEqual([searxng(url), secrets]);
  }
});

test('an undo does not bring back a bang whose word was given to another since', async () => {
  const bang = (name) => ({ bang: 'x', name, url: 'https://x.test/%s' });
  await have({ bangs: { redirects: [bang('Old')] } });
  const id = await take('replace', { bangs: {} });
  await bangsStore.update((all) => ({ ...all, redirects: [bang('New')] }));
  await undoLatest(id);
  expect((await stored('bangs')).redirects).toMatchObject([{ name: 'New' }]);
});

test('a proxy that is here already is not added twice, and keeps its login', async () => {
  const proxies = (id) => ({ list: [{ id, address: 'http://p.test:1', shared: true }], overrides: { bing: id } });
  await have({ proxies: proxies('ours'), 'proxy-logins': { ours: { username: 'a', password: 'b' } } });
  expect((await restore(backup({ proxies: proxies('theirs') }), 'merge')).changes).toEqual([]);
});

function plugin(name, source, changedAt = 0) {
  const parts = [{ kind: 'engine', id: `engine-${name}`, name, settings: [] }];
  const record = {
    ...fixture('profile-1').plugins.data.installed[0],
    key: `engine:${name}`,
    name,
    revision: crypto.randomUUID(),
  };
  const content = { files: { 'index.js': source }, program: { name, entry: 'index.js', modules: {} } };
  return withTimeOf(
    { changedAt },
    { record: { ...record, parts: [{ ...record.parts[0], ...parts[0], kind: record.parts[0].kind }] }, content },
  );
}
const sources = async () =>
  Object.entries(await local.get())
    .flatMap(([key, value]) => (key.startsWith('plugin:') ? value.files['index.js'] : []))
    .sort();

test('an undo removes the plugins that came and restores those that went, unless they were set up since', async () => {
  await take('merge', { general: {} }, [plugin('a', 'a1', 5)]);
  await take('merge', { general: {} }, [plugin('a', 'a0', 4)]);
  expect(await sources()).toEqual(['a1']);
  const id = await take(
    'merge',
    { general: {} },
    ['a', 'b', 'c', 'd'].map((name) => plugin(name, `${name}2`, 6)),
  );
  expect(await sources()).toEqual(['a2', 'b2', 'c2', 'd2']);
  await saveKey('engine-c', 'typed since');
  await changePlugin('engine:d', () => ({ off: true }));
  await undoLatest(id);
  expect(await sources()).toEqual(['a1', 'c2', 'd2']);
  expect((await stored('plugins')).installed.map(({ name }) => name)).toEqual(['a', 'c', 'd']);
});

test('the key of a backup’s plugin does not go to another that has its id here', async () => {
  await take('merge', { general: {} }, [plugin('index', 'mine')]);
  const file = backup({ secrets: { 'engine-index': { key: 'theirs' } } });
  await restore({ ...file, hasUnread: true }, 'merge');
  await restore({ ...file, plugins: [{ ...plugin('other', 'theirs'), formerIds: ['engine-index'] }] }, 'merge');
  expect(await stored('secrets')).toEqual({ 'engine-other': { key: 'theirs' } });
});

test('after a week an import cannot be undone, and the key that it replaced is gone', async () => {
  await have({ secrets: { bing: { key: 'hunter2' } } });
  const id = await take('merge', { secrets: { bing: { key: 'new' } } });
  const [start, DAY] = [Date.now(), 86_400_000];
  const isKeptAfter = async (days) => {
    vi.spyOn(Date, 'now').mockReturnValue(start + days * DAY);
    await forgetOldImports();
    return JSON.stringify(await local.get()).includes('hunter2');
  };
  expect([await isKeptAfter(6.9), await isKeptAfter(7.1)]).toEqual([true, false]);
  await expect(undoLatest(id)).rejects.toThrow('over a week old');
});

test('a merge that would pass the limit of rules is refused, while replacing is still offered', async () => {
  const lists = (id, sites, count) => ({
    'rule-lists': { lists: [{ id, name: id, index: { sites, patterns: '' }, count }] },
  });
  await have(lists('a', 'a.test', 200_000));
  const { merge, replace } = await preview(backup(lists('b', 'b.test', 1)));
  expect([inEnglish(merge.refusal), replace.changes.length]).toEqual([expect.stringContaining('200,000'), 2]);
  await expect(take('merge', lists('b', 'b.test', 1))).rejects.toThrow('200,000');
});

test.each(MODES)('to %s a backup neither switches the Memory engine on nor off', async (mode) => {
  await take(mode, { engines: { memory: { enabled: true, weight: 2 } } });
  expect((await stored('engines')).memory).toEqual({ weight: 2 });
  await have({ engines: { memory: { enabled: true } } });
  for (const engines of [{}, { memory: { enabled: false } }]) {
    await take(mode, { engines });
    expect((await stored('engines')).memory.enabled).toBe(true);
  }
});
