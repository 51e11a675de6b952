import { fakeBrowser } from '@webext-core/fake-browser';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { defineStore } from '../../../settings/store';

const { local } = fakeBrowser.storage;
const schema = v.looseObject({
  size: v.optional(v.number(), 10),
  sites: v.optional(v.array(v.object({ host: v.string() })), []),
});
const open = (migrations?) => defineStore({ key: 'k', schema, migrations });
const stored = async (key = 'k') => (await local.get(key))[key];

test('an older format is migrated, and saved as the current one', async () => {
  await local.set({ k: { version: 1, data: { size: '5' } } });
  const store = open([(data) => ({ size: Number(data.size) })]);
  expect(await store.get()).toEqual({ size: 5, sites: [] });
  await store.update((data) => data);
  expect(await stored()).toEqual({ version: 2, data: { size: 5, sites: [] } });
});

test('damage costs only the damaged parts, and the original is set aside at the next save', async () => {
  const damaged = {
    version: 1,
    data: { size: 'big', sites: [{ host: 'a' }, { host: 1 }, null, { host: 'b' }], later: 1 },
  };
  await local.set({ k: damaged });
  const store = open();
  expect(await store.get()).toEqual({ size: 10, sites: [{ host: 'a' }, { host: 'b' }], later: 1 });
  await store.update((data) => ({ ...data, size: 1 }));
  expect(await stored('unreadable:k')).toEqual(damaged);
});

test('a value from elsewhere is refused with the reason', () => {
  expect(() => open().open({ version: 2, data: {} })).toThrow('newer version');
  expect(() => open().open({ version: 1, data: { size: 'big' } })).toThrow('damaged at size');
});

test('saves made at once all count', async () => {
  const add = (host) => open().update((data) => ({ ...data, sites: [...data.sites, { host }] }));
  await Promise.all(['a', 'b', 'c'].map(add));
  expect((await open().get()).sites).toHaveLength(3);
});

test('a failed save says so and changes nothing', async () => {
  const store = open();
  await store.update((data) => ({ ...data, size: 1 }));
  vi.spyOn(local, 'set').mockRejectedValueOnce(new Error('No space left'));
  await expect(store.update((data) => ({ ...data, size: 2 }))).rejects.toThrow('nothing was changed: No space left');
  expect((await store.get()).size).toBe(1);
});
