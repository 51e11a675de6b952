import * as v from 'valibot';
import type { Store } from '../storage/store';
import { type RecordKind, stamped, withOwnStamp } from './records';

export const changedAt = v.optional(v.number());
export const uid = v.optional(v.string());

/** By the field of a store that holds the list. */
export type RecordKinds<Data> = {
  [Field in keyof Data]?: NonNullable<Data[Field]> extends (infer Item)[] ? RecordKind<Item> : unknown;
};

/** A record store's data and kinds, for code that treats all of them alike. */
export type AnyRecord = Record<string, unknown>;
export type RecordLists = Record<string, AnyRecord[] | undefined>;

const kindsByStore = new WeakMap<object, [field: string, kind: RecordKind<AnyRecord>][]>();

/** The lists of records in a store. None for a store of plain settings. */
export const recordKindsOf = (store: object) => kindsByStore.get(store) ?? [];

/** A store's data with each record's identity and time written out, so that saving it on any device keeps both. */
export function withOwnStamps<Data>(store: object, data: Data): Data {
  const lists = { ...data } as RecordLists;
  for (const [field, kind] of recordKindsOf(store))
    lists[field] &&= lists[field].map((item) => withOwnStamp(kind, item));
  return lists as Data;
}

/** Makes a store stamp its records whenever it is written, so that no writer has to. */
export function withRecords<Data>(store: Store<Data>, kinds: RecordKinds<NoInfer<Data>>): Store<Data> {
  kindsByStore.set(store, Object.entries(kinds) as ReturnType<typeof recordKindsOf>);
  const { encode } = store;
  store.encode = (data, stored) => {
    const [before, after] = [store.decode(stored) as RecordLists, { ...data } as RecordLists];
    for (const [field, kind] of recordKindsOf(store)) {
      if (after[field]) after[field] = stamped(kind, before[field] ?? [], after[field], Date.now());
    }
    return encode(after as Data, stored);
  };
  return store;
}
