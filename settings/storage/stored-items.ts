import browser from 'webextension-polyfill';
import { requestRepair } from './repair-request';
import { canRead, storageState } from './storage-state';

/**
 * Written beside an item, under a key of its own, at each save. It tells an item that was lost from one that never
 * existed, and which of two copies is the later. An item that is written directly leaves it as it is, and so counts.
 */
export interface SaveStamp {
  saves: number;
  isRemoved?: boolean;
}

export interface Item {
  value: unknown;
  stamp?: SaveStamp;
}

export const STAMP_PREFIX = 'saved:';
export const stampKey = (key: string) => STAMP_PREFIX + key;

export const itemIn = (all: Record<string, unknown>, key: string): Item => ({
  value: all[key],
  stamp: all[stampKey(key)] as SaveStamp | undefined,
});

export const hasVanished = ({ value, stamp }: Item) => value === undefined && stamp !== undefined && !stamp.isRemoved;

/** What lies in storage under these keys and their stamps, unchecked. */
export const loadItems = (keys: string[]) => browser.storage.local.get([...keys, ...keys.map(stampKey)]);

async function loadChecked(keys: string[]): Promise<Record<string, unknown>> {
  const [state, all] = await Promise.all([storageState(), loadItems(keys).catch(() => undefined)]);
  if (all && canRead(state)) return all;
  await requestRepair();
  return loadItems(keys);
}

let batch: { keys: string[]; all: Promise<Record<string, unknown>> } | undefined;

/** Items that are asked for together are read in one trip to the browser. */
async function loadTogether(key: string): Promise<Item> {
  if (!batch) {
    const keys: string[] = [];
    const all = Promise.resolve().then(() => {
      batch = undefined;
      return loadChecked(keys);
    });
    batch = { keys, all };
  }
  batch.keys.push(key);
  return itemIn(await batch.all, key);
}

/** Reads one key of lasting storage. If it has vanished, it is first restored if that can be done. */
export async function readItem(key: string): Promise<Item> {
  const item = await loadTogether(key);
  if (!hasVanished(item)) return item;
  await requestRepair();
  return loadTogether(key);
}
