import { fakeBrowser } from '@webext-core/fake-browser';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { bangListsStore } from '../../../settings/bang-lists';
import { bangsStore } from '../../../settings/bangs';
import { customSitesStore, newSiteId, SITE_KIND } from '../../../settings/custom-sites';
import { changePlugin, pluginsStore } from '../../../settings/plugins';
import { mergeRecords } from '../../../settings/records/merge-records';
import { recordKindsOf } from '../../../settings/records/record-store';
import { recordId } from '../../../settings/records/records';
import { changeList, ruleListsStore } from '../../../settings/rule-lists';
import { siteRulesStore } from '../../../settings/site-rules';
import { fixture } from '../../support/fixtures';

const { local } = fakeBrowser.storage;
const stored = async (key) => (await local.get(key))[key].data;
const at = (time) => vi.spyOn(Date, 'now').mockReturnValue(time);
const STORES = [siteRulesStore, ruleListsStore, bangsStore, customSitesStore, pluginsStore];
const idsIn = (store, data) =>
  recordKindsOf(store).flatMap(([field, kind]) => (data[field] ?? []).map((item) => recordId(kind, item)));

beforeEach(async () => {
  await local.clear();
  await local.set(fixture('profile-1'));
});
afterEach(() => vi.restoreAllMocks());

test('an old record has one identity in a profile, in a backup and after a save, and is not taken for changed', async () => {
  for (const store of STORES) {
    const ids = idsIn(store, store.open(fixture('profile-1')[store.key]));
    expect(ids).not.toEqual([]);
    if (store !== pluginsStore) expect(idsIn(store, store.open(fixture('backup-1').stores[store.key]))).toEqual(ids);
    await store.update((data) => data);
    expect(idsIn(store, await stored(store.key))).toEqual(ids);
    expect(JSON.stringify(await stored(store.key))).not.toContain('changedAt');
  }
  // Devices that upgrade years apart must still agree on these.
  expect(idsIn(bangsStore, await stored('bangs'))).toEqual(['!osm', '!two']);
  expect((await stored('customSites')).sites).toMatchObject([
    { id: 'site-wiki', uid: 'site-wiki Café wiki wiki.test' },
  ]);
});

test('only what a save changes gets the time, which never goes back', async () => {
  const setFirst = (action) =>
    siteRulesStore.update((all) => ({ ...all, own: all.own.with(0, { host: all.own[0].host, action }) }));
  const times = async () => (await stored('site-rules')).own.map(({ changedAt }) => changedAt);
  at(500);
  await setFirst('pin');
  at(900);
  await setFirst('pin');
  expect(await times()).toEqual([500, undefined]);
  at(100);
  await setFirst('raise');
  expect(await times()).toEqual([501, undefined]);
});

test('an identity outlasts a new name, and a new record gets its own', async () => {
  const saveLenses = (...words) =>
    bangsStore.update((all) => ({ ...all, lenses: words.map((bang) => ({ bang, name: bang })) }));
  const uids = async () => (await stored('bangs')).lenses.map(({ uid }) => uid);
  await saveLenses('a', 'b');
  const [a, b] = await uids();
  await saveLenses('b', 'c');
  expect(await uids()).toEqual([b, a]);
  await saveLenses('b', 'c', 'a');
  expect(new Set(await uids()).size).toBe(3);

  await customSitesStore.update(({ sites }) => ({ sites: [{ ...sites[0], name: 'Other' }] }));
  expect((await stored('customSites')).sites[0].uid).toBe('site-wiki Café wiki wiki.test');
});

test('what a list or a plugin does by itself is no change', async () => {
  at(7);
  const { id } = (await stored('rule-lists')).lists[1];
  const [{ key }] = (await stored('plugins')).installed;
  const times = async () =>
    [(await stored('rule-lists')).lists[1], (await stored('plugins')).installed[0]].map((one) => one.changedAt);
  await changeList(id, () => ({ index: { sites: 'new.test', patterns: '' } }));
  await changePlugin(key, () => ({ describedWith: 'other' }));
  expect(await times()).toEqual([undefined, undefined]);
  await changeList(id, () => ({ off: false }));
  await changePlugin(key, () => ({ off: true }));
  expect(await times()).toEqual([7, 7]);
  await bangListsStore.update(() => ({ lists: [{ id: 'a', name: 'A', index: '' }] }));
  expect((await stored('bang-lists')).lists[0].changedAt).toBe(7);
});

test('sites with names in another script get ids of their own, and those that once shared one are still two', () => {
  const ids = ['豆瓣', '知乎', 'Яндекс', 'Café wiki', '???'].map((name) => newSiteId(name, new Set()));
  expect(new Set(ids).size).toBe(5);
  expect(ids.slice(3)).toEqual(['site-cafe-wiki', 'site-search']);
  expect(ids.join('')).toMatch(/^[\w-]+$/);
  const old = (name, host) => [{ id: 'site-search', name, address: `https://${host}/?q=%s` }];
  expect(mergeRecords(SITE_KIND, old('豆瓣', 'douban.test'), old('知乎', 'zhihu.test'))).toHaveLength(2);
});

test('a merge keeps the latest version of every record, in any order and however often', () => {
  const rule = fc.record({ host: fc.constantFrom(...'abcde'), changedAt: fc.nat(9) });
  const list = fc.uniqueArray(rule, { selector: ({ host }) => host });
  const merge = (a, b) => mergeRecords({ key: 'host' }, a, b);
  const table = (rules) => rules.map(({ host, changedAt }) => `${host}${changedAt}`).sort();
  fc.assert(
    fc.property(list, list, (a, b) => {
      const latest = [...new Map(table([...a, ...b]).map((cell) => [cell[0], cell])).values()];
      expect([merge(a, b), merge(b, a), merge(merge(a, b), b)].map(table)).toEqual([latest, latest, latest]);
    }),
    { seed: 3 },
  );
});

test('one subscription that was made on two devices is one record, under our id', () => {
  const [[, kind]] = recordKindsOf(ruleListsStore);
  const list = (id, changedAt) => ({ id, changedAt, subscription: { url: 'https://lists.test/a' } });
  expect(mergeRecords(kind, [list('ours', 1)], [list('theirs', 2)])).toEqual([list('ours', 2)]);
});
