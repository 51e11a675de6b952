import { fakeBrowser } from '@webext-core/fake-browser';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { defineStore } from '../../../settings/storage/store';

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

test.each([
  ['a higher format', { version: 2, data: { size: { px: 5 }, theme: 'b' } }],
  ['an unknown choice', { version: 1, data: { size: 'later', theme: 'b' } }],
])('a store with %s is read as far as it can be, and never written over', async (_, newer) => {
  const choice = v.optional(v.picklist(['a', 'b']), 'a');
  const store = defineStore({ key: 'k', schema: v.object({ size: choice, theme: choice }) });
  await local.set({ k: newer });
  expect(await store.get()).toEqual({ size: 'a', theme: 'b' });
  await expect(store.update((data) => data)).rejects.toThrow('newer version');
  expect(await local.get()).toEqual({ k: newer });
});

test.each([
  ['parts', 'garbage'],
  ['parts', { version: 1, data: 7 }],
  ['nothing', { version: 1, data: { sites: [null] } }],
])(
  'a store that may lose %s and holds %j does not count as its defaults, until it is set again',
  async (mayLose, k) => {
    await local.set({ k });
    const store = defineStore({ key: 'k', schema, mayLose });
    await expect(store.get()).rejects.toThrow('"k" are damaged');
    await store.update((data) => ({ ...data, size: 1 }));
    expect((await store.get()).size).toBe(1);
  },
);

test('storage that cannot be read does not count as the defaults', async () => {
  const get = vi.spyOn(local, 'get').mockRejectedValue(new Error('IO error'));
  await expect(open().get()).rejects.toThrow('IO error');
  get.mockRestore();
});

test('later damage does not overwrite what was set aside before', async () => {
  for (const k of ['first', 'second']) {
    await local.set({ k });
    await open().update((data) => data);
  }
  expect(Object.values(await local.get())).toEqual(expect.arrayContaining(['first', 'second']));
});
