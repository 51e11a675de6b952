import { setTimeout } from 'node:timers/promises';
import { fakeBrowser } from '@webext-core/fake-browser';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const { local, session } = fakeBrowser.storage;
const PROXIES = { list: [{ id: 'p', address: 'socks5://proxy.test:1', shared: true }], overrides: {} };

/** As in Chromium, whatever is written after a failed write is gone at the next start, unless storage was cleared. */
let disk;

beforeEach(() => {
  disk = { isFull: false, copy: new Map(), beforeTearing: undefined };
  const cache = {
    keys: async () => [...disk.copy.keys()].map((url) => ({ url })),
    match: async (url) => (disk.copy.has(url) ? new Response(disk.copy.get(url)) : undefined),
    delete: async (url) => disk.copy.delete(url),
    async put(url, response) {
      if (disk.isFull || disk.isCopyFull) throw new Error('Quota exceeded');
      disk.copy.set(url, await response.text());
    },
  };
  vi.stubGlobal('caches', { open: async () => cache });
  const [set, clear] = [local.set.bind(local), local.clear.bind(local)];
  vi.spyOn(local, 'set').mockImplementation(async (items) => {
    if (!disk.isFull) return set(structuredClone(items));
    disk.beforeTearing ??= structuredClone(await local.get());
    throw new Error('No space left');
  });
  vi.spyOn(local, 'clear').mockImplementation(() => {
    disk.beforeTearing = undefined;
    return clear();
  });
});

const settled = () => setTimeout().then(() => navigator.locks.request('storage', async () => {}));

afterEach(async () => {
  await settled();
  fakeBrowser.runtime.resetState();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

/** Starts the browser, with these items in storage in place of what it held. */
async function start(items?) {
  await settled();
  const found = items ?? structuredClone(await local.get());
  fakeBrowser.storage.resetState();
  const { isFull } = disk;
  disk.isFull = false;
  await local.set(found);
  disk.isFull = isFull;
  vi.resetModules();
  (await import('../../../services/storage')).startStorageCare();
  return {
    ...(await import('../../../settings/proxies')),
    ...(await import('../../../settings/field-values')),
    ...(await import('../../../settings/storage/transaction')),
    ...(await import('../../../settings/storage/stored-items')),
  };
}

const save = (store, data) => store.update(() => data).then(settled);
const copied = () => [...disk.copy].join();

test('nothing is written after a failed write until there is room, and then it lasts', async () => {
  const { proxiesStore, secretsStore } = await start();
  await save(secretsStore, { a: { key: 'one' } });
  disk.isFull = true;
  await expect(save(proxiesStore, PROXIES)).rejects.toThrow('No space left');
  await settled();
  local.set.mockClear();
  await expect(save(proxiesStore, PROXIES)).rejects.toThrow('No space left');
  expect(local.set).not.toHaveBeenCalled();
  expect(await secretsStore.get()).toEqual({ a: { key: 'one' } });
  disk.isFull = false;
  await save(proxiesStore, PROXIES);
  expect(disk.beforeTearing).toBeUndefined();
  expect(await local.get()).toMatchObject({ proxies: { data: PROXIES }, secrets: { data: { a: { key: 'one' } } } });
});

test('a failed write is remembered through a restart', async () => {
  const first = await start();
  await save(first.secretsStore, {});
  disk.isFull = true;
  await expect(save(first.proxiesStore, PROXIES)).rejects.toThrow();
  await settled();
  disk.isFull = false;
  await save((await start()).proxiesStore, PROXIES);
  expect(disk.beforeTearing).toBeUndefined();
});

test.each([
  ['gone back to an earlier save', (earlier) => earlier],
  ['vanished with all the rest', () => ({})],
  ['vanished alone', (_, { proxies, ...others }) => others],
  ['turned to garbage', (_, all) => ({ ...all, proxies: 'garbage' })],
  ['lost a part', (_, all) => ({ ...all, proxies: { version: 1, data: { list: [null] } } })],
])('a store that has %s is restored', async (_, damage) => {
  const { proxiesStore } = await start();
  await save(proxiesStore, {});
  const earlier = structuredClone(await local.get());
  await save(proxiesStore, PROXIES);
  const later = await start(damage(earlier, await local.get()));
  expect(await later.proxiesStore.get()).toEqual(PROXIES);
});

test('a store that cannot be restored is refused, and never reads as its defaults', async () => {
  await save((await start()).proxiesStore, PROXIES);
  const { proxies, ...others } = await local.get();
  disk.isFull = true;
  await expect((await start(others)).proxiesStore.get()).rejects.toThrow('cannot read its stored settings: No space');
  disk.isFull = false;
  disk.copy.clear();
  await expect((await start(others)).proxiesStore.get()).rejects.toThrow('no second copy');
});

test('a page that watches a store is never told that it is empty while it is restored', async () => {
  const { proxiesStore } = await start();
  await save(proxiesStore, PROXIES);
  const seen = [];
  proxiesStore.watch((data) => seen.push(data));
  await local.remove('proxies');
  expect(await proxiesStore.get()).toEqual(PROXIES);
  await settled();
  expect(new Set(seen.map(({ list }) => list.length))).toEqual(new Set([1]));
});

test('what is written directly counts, also after a restart, and is copied', async () => {
  await save((await start()).proxiesStore, {});
  await local.set({ proxies: { version: 1, data: PROXIES } });
  expect(await (await start()).proxiesStore.get()).toEqual(PROXIES);
  expect(await (await start({})).proxiesStore.get()).toEqual(PROXIES);
});

test('what a newer version wrote is not replaced by the copy', async () => {
  await save((await start()).proxiesStore, PROXIES);
  const proxies = { version: 99, data: 'reshaped' };
  const later = await start({ ...(await local.get()), proxies });
  await expect(later.proxiesStore.get()).rejects.toThrow('newer version');
  expect(await local.get('proxies')).toEqual({ proxies });
});

test.each([false, true])('a deleted secret leaves the copy (with no room for a new one: %s)', async (isCopyFull) => {
  const { secretsStore } = await start();
  await save(secretsStore, { a: { key: 'hunter2' } });
  expect(copied()).toContain('hunter2');
  disk.isCopyFull = isCopyFull;
  await save(secretsStore, {});
  expect(copied()).not.toContain('hunter2');
  expect((await session.get())['storage-state'].kind).toBe(isCopyFull ? 'uncopied' : 'sound');
});

test("a plugin's files are restored, and once removed they stay removed", async () => {
  const first = await start();
  await first.transact(async ({ put }) => put('plugin:a', { program: 'source' }));
  const second = await start({});
  expect((await second.readItem('plugin:a')).value).toEqual({ program: 'source' });
  await second.transact(async ({ put }) => put('plugin:a', undefined));
  expect((await (await start()).readItem('plugin:a')).value).toBeUndefined();
  expect(JSON.stringify(await local.get()) + copied()).not.toContain('plugin');
});
