import browser from 'webextension-polyfill';
import { messageOf } from '../../contract/outcome';
import { BACKED_UP } from '../../settings/backup-stores';
import { companionStore, folderApprovalsStore } from '../../settings/companion';
import { pluginsStore } from '../../settings/plugins';
import { isSameData } from '../../settings/records/same-data';
import { secretHostsStore } from '../../settings/secret-hosts';
import { withProfileLock } from '../../settings/storage/profile-lock';
import { type StorageState, setStorageState, storageState, WAKING_KEY } from '../../settings/storage/storage-state';
import { type Item, itemIn, loadItems, STAMP_PREFIX, stampKey } from '../../settings/storage/stored-items';
import { setAside } from '../../settings/storage/transaction';
import { syncLoginStore, syncStore } from '../../settings/sync';
import { openSecondCopy, type SecondCopy } from './second-copy';

// When a write fails half way, Chromium leaves the torn record in its log and appends later ones to it, also after a
// restart. They seem saved, until the next start finds the log corrupt: then some keys are gone, and others are as they
// were earlier. Only `clear()` begins a new log. Firefox rolls a failed write back.

type Items = Record<string, unknown>;

const STORES = [
  ...BACKED_UP,
  pluginsStore,
  companionStore,
  folderApprovalsStore,
  secretHostsStore,
  syncStore,
  syncLoginStore,
];
/** A read that meets a corrupt value fails, and deletes that value. So the next one gets further. */
const MOST_READS = 20;
const SPARE_BYTES = 256 * 1024;

async function loadEverything(): Promise<Items> {
  for (let left = MOST_READS; ; left--) {
    try {
      return await browser.storage.local.get();
    } catch (error) {
      if (left === 1) throw error;
    }
  }
}

function isUsable(key: string, { value }: Item): boolean {
  const store = STORES.find((known) => known.key === key);
  return value !== undefined && (!store || store.isReadable(value) || store.isNewer(value));
}

/** Brings the copy of these keys up to date, and says what storage must take from it and drop. Writes no storage. */
async function compare(keys: Iterable<string>, all: Items, copy: SecondCopy, mayHaveGoneBack: boolean) {
  const restored: Items = {};
  const dropped: string[] = [];
  let failure: string | undefined;
  for (const key of keys) {
    const item = itemIn(all, key);
    const kept = await copy.get(key);
    const isOlder = mayHaveGoneBack && (item.stamp?.saves ?? 0) < (kept?.stamp?.saves ?? 0);
    if (item.value === undefined && item.stamp?.isRemoved && !isOlder) {
      await copy.remove(key);
      dropped.push(stampKey(key));
    } else if (isUsable(key, item) && !isOlder) {
      if (!isSameData(item, kept)) await copy.set(key, item).catch((error) => (failure = messageOf(error)));
    } else if (kept) {
      if (item.value !== undefined && !isOlder) Object.assign(restored, await setAside(key, item.value));
      Object.assign(restored, { [key]: kept.value, [stampKey(key)]: kept.stamp ?? { saves: 0 } });
    }
  }
  return { restored, dropped, failure };
}

/** The copy must be complete, since it is all that there is between the two steps. */
async function beginNewLog(items: Items): Promise<void> {
  await setStorageState({ kind: 'lost' });
  await browser.storage.local.clear();
  await browser.storage.local.set(items);
}

const itemKeys = (keys: string[]) =>
  new Set(keys.filter((key) => key !== WAKING_KEY).map((key) => key.replace(new RegExp(`^${STAMP_PREFIX}`), '')));

async function checkEverything(state: StorageState | undefined, isHeld: () => Promise<boolean>): Promise<StorageState> {
  const all = await loadEverything();
  let copy: SecondCopy;
  try {
    copy = await openSecondCopy();
  } catch (error) {
    // Storage that is empty may have been cleared for a new log.
    if (state?.kind === 'lost' || (!import.meta.env.FIREFOX && Object.keys(all).length === 0)) throw error;
    return state?.kind === 'torn' ? state : { kind: 'uncopied' };
  }
  const [copied, isIntact] = await Promise.all([copy.keys(), copy.isIntact()]);
  const isTorn = !import.meta.env.FIREFOX && (state?.kind === 'torn' || (!isIntact && copied.length > 0));
  if (isTorn) await copy.setIntact(false);
  const keys = itemKeys([...Object.keys(all), ...copied]);
  const { restored, dropped, failure } = await compare(keys, all, copy, state?.kind !== 'sound');
  const isWhole = Object.keys(restored).length === 0;
  const unwanted = [...dropped, WAKING_KEY].filter((key) => key in all);

  if (isTorn) {
    const items = { ...all, ...restored };
    for (const key of unwanted) delete items[key];
    const bytes = new Blob([JSON.stringify(items)]).size + SPARE_BYTES;
    const obstacle = failure ?? (await copy.checkRoom(bytes).catch(messageOf));
    if (obstacle || !(await isHeld()))
      return { kind: isWhole ? 'torn' : 'lost', cause: state?.cause ?? obstacle ?? '' };
    await beginNewLog(items);
  } else {
    try {
      if (!isWhole) await browser.storage.local.set(restored);
      if (unwanted.length > 0) await browser.storage.local.remove(unwanted);
    } catch (error) {
      await copy.setIntact(false);
      return { kind: isWhole ? 'torn' : 'lost', cause: messageOf(error) };
    }
  }
  const isMarked = (isIntact && !isTorn) || (await copy.setIntact(true).catch(() => false)) !== false;
  return { kind: failure || !isMarked ? 'uncopied' : 'sound' };
}

async function check(isHeld: () => Promise<boolean>): Promise<StorageState> {
  const state = await checkEverything(await storageState(), isHeld).catch(
    (error): StorageState => ({ kind: 'lost', cause: messageOf(error) }),
  );
  await setStorageState(state);
  return state;
}

let waiting: Promise<StorageState> | undefined;

/** Compares all of storage with its second copy, and mends either from the other. Calls that wait together share one run. */
export function repairStorage(): Promise<StorageState> {
  waiting ??= withProfileLock('storage', (isHeld) => {
    waiting = undefined;
    return check(isHeld);
  });
  return waiting;
}

/** Says whether copying was all that these keys needed. */
async function copyOnly(changed: string[]): Promise<boolean> {
  if (changed.includes(WAKING_KEY) || (await storageState())?.kind !== 'sound') return false;
  const keys = [...itemKeys(changed)];
  const { restored, dropped, failure } = await compare(keys, await loadItems(keys), await openSecondCopy(), false);
  return !failure && dropped.length === 0 && Object.keys(restored).length === 0;
}

/** After a change to storage, from whichever page, window or worker it came. */
export function copyChanges(changed: string[]): Promise<void> {
  return withProfileLock('storage', async (isHeld) => {
    if (!(await copyOnly(changed).catch(() => false))) await check(isHeld);
  });
}
