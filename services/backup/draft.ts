import { isSameData } from '../../settings/records/same-data';
import type { Storable, Transaction } from '../../settings/storage/transaction';

/** A transaction whose writes are only noted, so that an import can be looked at before it is made. */
export interface Draft extends Transaction {
  /** The stores that would differ. */
  edits(): Promise<Edit[]>;
  /** Hands every write on to the real transaction. */
  commit(): Promise<void>;
}

export interface Edit {
  store: Storable<unknown>;
  before: unknown;
  after: unknown;
}

export function draftOf(real: Transaction): Draft {
  const written = new Map<Storable<unknown>, unknown>();
  const items = new Map<string, unknown>();
  const originals = new Map<Storable<unknown>, Promise<unknown>>();
  const original = (store: Storable<unknown>) =>
    originals.get(store) ?? originals.set(store, real.read(store)).get(store);

  async function edits(): Promise<Edit[]> {
    const all = [...written].map(async ([store, after]) => ({ store, before: await original(store), after }));
    return (await Promise.all(all)).filter(({ before, after }) => !isSameData(before, after));
  }

  return {
    ...real,
    read: async <Data>(store: Storable<Data>) => structuredClone(written.get(store) ?? (await original(store))) as Data,
    write: (store, data) => void written.set(store, data),
    put: (key, value) => void items.set(key, value),
    edits,
    async commit() {
      for (const { store, after } of await edits()) real.write(store, after);
      for (const [key, value] of items) real.put(key, value);
    },
  };
}
