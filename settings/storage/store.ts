import * as v from 'valibot';
import browser from 'webextension-polyfill';
import { PhraseError, phrase } from '../../contract/phrase';
import { requestRepair } from './repair-request';
import { salvage } from './salvage';
import { hasVanished, readItem } from './stored-items';
import { type Storable, transact } from './transaction';

// Not WXT's storage: it keeps the version under a second key (`key$`), where ours is stored and backed up with the data.
// It also checks no schema, and has no lock across pages.

/** How a store lies in `storage.local` and in a backup. */
export interface Stored {
  version: number;
  data: unknown;
}

export interface Store<Data> extends Storable<Data> {
  readonly version: number;
  readonly schema: v.GenericSchema<unknown, Data>;
  readonly defaults: Data;
  /** Damaged parts read as their defaults. Rejects if the whole store is lost and cannot be restored. */
  get(): Promise<Data>;
  /** Reads, changes and writes under a lock, so that saves made at once all count. For several stores, `transact`. */
  update(change: (data: Data) => Data): Promise<Data>;
  /** Calls back after each change, from any page, or with the cause if it is lost. Returns the function that stops it. */
  watch(onChange: (data: Data) => void, onLoss?: (error: unknown) => void): () => void;
  /** Migrates and checks a stored value from elsewhere. Throws if it is damaged, or from a newer version. */
  open(stored: unknown): Data;
  /** Whether a newer version of Sheaf wrote this. It is never written over. */
  isNewer(stored: unknown): boolean;
}

interface StoreOptions<Data> {
  key: string;
  /** Must accept `{}`. An item of a list is known by one of the naming fields in `same-data.ts`. */
  schema: v.GenericSchema<unknown, Data>;
  /** For a profile that has stored nothing, where that differs from what a missing field has always meant. */
  fresh?: Partial<NoInfer<Data>>;
  /** The first turns version 1 into 2, and so on. The format version is one more than their number. */
  migrations?: ((data: unknown) => unknown)[];
  /**
   * What damage may cost. Usually that is the damaged `parts`. A store that would be unsafe with a part missing allows
   * `nothing`, and one that Sheaf fills by itself allows `everything`.
   */
  mayLose?: 'nothing' | 'parts' | 'everything';
}

const storedSchema = v.object({ version: v.pipe(v.number(), v.integer(), v.minValue(1)), data: v.unknown() });

export function defineStore<Data>(options: StoreOptions<Data>): Store<Data> {
  const { key, schema, fresh = {}, migrations = [], mayLose = 'parts' } = options;
  const version = migrations.length + 1;
  const defaults = v.parse(schema, fresh);
  const listeners = new Set<{ onChange: (data: Data) => void; onLoss: (error: unknown) => void }>();
  let current: Promise<Data> | undefined;
  let listening = false;

  const migrate = (stored: Stored) =>
    migrations.slice(stored.version - 1).reduce((data, step) => step(data), stored.data);

  function open(stored: unknown): Data {
    if (!v.is(storedSchema, stored))
      throw new PhraseError(phrase('"{key}" is damaged: it has no format version.', { key }));
    if (stored.version > version)
      throw new PhraseError(phrase('"{key}" was saved by a newer version of Sheaf.', { key }));
    const parsed = v.safeParse(schema, migrate(stored));
    if (parsed.success) return parsed.output;
    const [issue] = parsed.issues;
    throw new PhraseError(
      phrase('"{key}" is damaged at {place}: {cause}', {
        key,
        place: v.getDotPath(issue) ?? 'its top',
        cause: issue.message,
      }),
    );
  }

  function salvaged(stored: unknown) {
    try {
      return v.is(storedSchema, stored) ? salvage(schema, migrate(structuredClone(stored))) : undefined;
    } catch {
      // A migration may throw at damaged data.
      return undefined;
    }
  }

  /** Nothing, unless all of it can be read. */
  function whole(stored: unknown): Data | undefined {
    try {
      return stored === undefined ? defaults : open(stored);
    } catch {
      return undefined;
    }
  }

  /** Nothing, if more is damaged than this store may lose. */
  function readable(stored: unknown): Data | undefined {
    if (mayLose === 'nothing') return whole(stored);
    return whole(stored) ?? salvaged(stored)?.data ?? (mayLose === 'everything' ? defaults : undefined);
  }

  const isNewer = (stored: unknown) =>
    v.is(storedSchema, stored) && (stored.version > version || salvaged(stored)?.hasUnknownChoice === true);

  const newerError = () =>
    new PhraseError(phrase('"{key}" was saved by a newer version of Sheaf. Update Sheaf to use it.', { key }));

  function encode(data: Data, stored: unknown): ReturnType<Store<Data>['encode']> {
    const item = { version, data: open({ version, data }) };
    if (mayLose === 'everything' || whole(stored)) return { item };
    if (isNewer(stored)) throw newerError();
    return { item, isDamaged: true };
  }

  async function load(): Promise<Data> {
    let item = await readItem(key);
    let data = readable(item.value);
    if (!data) {
      await requestRepair();
      item = await readItem(key);
      data = readable(item.value);
    }
    if (data && (!hasVanished(item) || mayLose === 'everything')) return data;
    if (isNewer(item.value)) throw newerError();
    throw new PhraseError(
      phrase('The settings "{key}" are damaged, and have no second copy. Import a backup, or set them again.', { key }),
    );
  }

  /** A read that fails is made again the next time. */
  function remember(reading: Promise<Data>): Promise<Data> {
    current = reading;
    reading.catch(() => {
      if (current === reading) current = undefined;
    });
    return reading;
  }

  function listen(): void {
    if (listening) return;
    listening = true;
    browser.storage.local.onChanged.addListener((changes) => {
      const change = changes[key] as browser.Storage.StorageChange | undefined;
      if (!change) return;
      const tell = (data: Data) => {
        for (const { onChange } of listeners) onChange(data);
      };
      const data = change.newValue === undefined ? undefined : readable(change.newValue);
      if (data) {
        current = Promise.resolve(data);
        return tell(data);
      }
      // No save removes a store or makes it unreadable.
      const reading = remember(requestRepair().then(load));
      reading.then(
        (restored) => current === reading && tell(restored),
        (error) => {
          // A save that came meanwhile has made it readable again.
          if (!current) for (const { onLoss } of listeners) onLoss(error);
        },
      );
    });
  }

  const store: Store<Data> = {
    key,
    version,
    schema,
    defaults,
    open,
    isNewer,
    isReadable: (stored) => readable(stored) !== undefined,
    decode: (stored) => whole(stored) ?? salvaged(stored)?.data ?? defaults,
    encode,
    onSaved(item) {
      if (listening) current = Promise.resolve(store.decode(item));
    },
    get() {
      listen();
      return current ?? remember(load());
    },
    update: (change) =>
      transact(async ({ read, write }) => {
        const changed = open({ version, data: change(await read(store)) });
        write(store, changed);
        return changed;
      }),
    watch(onChange, onLoss = console.warn) {
      const listener = { onChange, onLoss };
      listen();
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
  return store;
}
