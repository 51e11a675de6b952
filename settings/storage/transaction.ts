import browser from 'webextension-polyfill';
import { messageOf } from '../../contract/outcome';
import { PhraseError, phrase, phraseOf } from '../../contract/phrase';
import { isSameData } from '../records/same-data';
import { withProfileLock } from './profile-lock';
import { requestRepair } from './repair-request';
import { canRead, hasSecondCopy, setStorageState, storageState } from './storage-state';
import { hasVanished, type Item, itemIn, loadItems, type SaveStamp, stampKey } from './stored-items';

/** What a transaction needs of a store. */
export interface Storable<Data> {
  readonly key: string;
  /** Reads what lies in storage, as far as it can. */
  decode(stored: unknown): Data;
  isReadable(stored: unknown): boolean;
  /** Checks the data, and gives what to store in place of `stored`. Throws if a newer version wrote that. */
  encode(data: Data, stored: unknown): { item: unknown; isDamaged?: boolean };
  onSaved(item: unknown): void;
}

export interface Transaction {
  /** What is stored at this moment, or was written earlier in this transaction. The caller may change it. */
  read<Data>(store: Storable<Data>): Promise<Data>;
  write<Data>(store: Storable<Data>, data: Data): void;
  /** For a key that is no store, such as a plugin's files. `undefined` removes it, after the rest is written. */
  put(key: string, value: unknown): void;
}

type Items = Record<string, unknown>;

const refusal = (cause: unknown) =>
  new PhraseError(
    phrase('The browser could not save this, and nothing was changed: {cause}', { cause: phraseOf(cause) }),
  );

/** The item that keeps the original of what could not be read. An earlier one is never overwritten. */
export async function setAside(key: string, stored: unknown): Promise<Items> {
  const first = `unreadable:${key}`;
  const earlier = (await browser.storage.local.get(first))[first];
  if (earlier === undefined) return { [first]: stored };
  return isSameData(earlier, stored) ? {} : { [`${first}:${crypto.randomUUID()}`]: stored };
}

async function nextStamps(items: Items): Promise<Items> {
  if (!hasSecondCopy()) return {};
  const last = (await browser.storage.local.get(Object.keys(items).map(stampKey))) as Record<string, SaveStamp>;
  const stamps = Object.entries(items).map(([key, value]) => {
    const saves = (last[stampKey(key)]?.saves ?? 0) + 1;
    return [stampKey(key), value === undefined ? { saves, isRemoved: true } : { saves }];
  });
  return Object.fromEntries(stamps);
}

/** Stops all writing until the worker has made storage sound again. `repair.ts` says why. */
async function noteFailure(error: unknown): Promise<void> {
  if (import.meta.env.FIREFOX || !hasSecondCopy()) return;
  await setStorageState({ kind: 'torn', cause: messageOf(error) });
  requestRepair().catch(console.warn);
}

async function commit(items: Items): Promise<void> {
  const entries = Object.entries({ ...items, ...(await nextStamps(items)) });
  const removed = entries.flatMap(([key, value]) => (value === undefined ? key : []));
  try {
    await browser.storage.local.set(Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
  } catch (error) {
    await noteFailure(error);
    throw refusal(error);
  }
  // The rest is saved by now, and nothing refers to what a failure leaves behind.
  if (removed.length > 0) await browser.storage.local.remove(removed).catch(noteFailure);
}

/** Ends a first attempt, so that storage can be repaired without the lock being held. */
class NeedsRepair extends Error {}

/** Runs the work, and gives the items that it would write. */
async function prepare<Value>(work: (transaction: Transaction) => Promise<Value>, isRepaired: boolean) {
  const loaded = new Map<string, Promise<Item>>();
  const written = new Map<Storable<unknown>, unknown>();
  const items: Items = {};

  async function load({ key, isReadable }: Storable<unknown>): Promise<Item> {
    const item = await loadItems([key]).then(
      (all) => itemIn(all, key),
      (error) => Promise.reject(isRepaired ? error : new NeedsRepair()),
    );
    if (!isRepaired && (hasVanished(item) || !isReadable(item.value))) throw new NeedsRepair();
    return item;
  }

  async function storedIn(store: Storable<unknown>): Promise<unknown> {
    const item = loaded.get(store.key) ?? load(store);
    loaded.set(store.key, item);
    return (await item).value;
  }

  const value = await work({
    read: async <Data>(store: Storable<Data>) =>
      structuredClone(written.has(store) ? (written.get(store) as Data) : store.decode(await storedIn(store))),
    write: (store, data) => void written.set(store, data),
    put(key, item) {
      items[key] = item;
    },
  });
  for (const [store, data] of written) {
    const stored = await storedIn(store);
    const { item, isDamaged } = store.encode(data, stored);
    Object.assign(items, { [store.key]: item }, isDamaged && (await setAside(store.key, stored)));
  }
  return { value, items, stores: [...written.keys()] };
}

/** Gives nothing if the lock was lost. */
function attempt<Value>(work: (transaction: Transaction) => Promise<Value>, isRepaired: boolean) {
  return withProfileLock('storage', async (isHeld) => {
    const state = await storageState();
    if (!isRepaired && !canRead(state)) throw new NeedsRepair();
    if (state?.kind === 'lost') throw refusal(state.cause);
    const { value, items, stores } = await prepare(work, isRepaired);
    if (Object.keys(items).length === 0) return { value };
    if (state?.kind === 'torn') throw isRepaired ? refusal(state.cause) : new NeedsRepair();
    if (!(await isHeld())) return undefined;
    await commit(items);
    for (const store of stores) store.onSaved(items[store.key]);
    return { value };
  });
}

/**
 * The only way to write to lasting storage. All of it is stored or none, and nobody else writes in between. The work may
 * be run again, so it should do nothing but read and write. It must not call `update`, which would wait for it.
 */
export async function transact<Value>(work: (transaction: Transaction) => Promise<Value>): Promise<Value> {
  for (let isRepaired = false; ; ) {
    try {
      const done = await attempt(work, isRepaired);
      if (done) return done.value;
    } catch (error) {
      if (!(error instanceof NeedsRepair)) throw error;
      await requestRepair();
      isRepaired = true;
    }
  }
}
