import type { AnyRecord, RecordLists } from '../../../settings/records/record-store';
import { isSameData } from '../../../settings/records/same-data';
import type { Store } from '../../../settings/storage/store';
import type { Transaction } from '../../../settings/storage/transaction';
import { opened, type Part } from './part';

export interface Conversion<Item> {
  /** Nothing for a record that belongs to another part. */
  keyOf(item: Item): string | undefined;
  travelling(item: Item): unknown;
  /** The record that a value from another device stands for. It is checked afterwards, and may throw. */
  arrived(key: string, value: AnyRecord, own: Item | undefined): object;
}

/** A record without what each device keeps for itself, and without the field that is its key. */
export function without(item: object, keyField: string): AnyRecord {
  const { uid: _uid, changedAt: _changedAt, [keyField]: _key, ...rest } = item as AnyRecord;
  return rest;
}

/** Reads and writes one list of a store. Records keep their order, and new ones come last. */
export function recordList<Item>(
  store: Store<unknown>,
  field: string,
  conversionIn: (transaction: Transaction) => Conversion<Item> | Promise<Conversion<Item>>,
): Pick<Part, 'store' | 'read' | 'write'> {
  return {
    store,

    async read(transaction) {
      const { keyOf, travelling } = await conversionIn(transaction);
      const entries = new Map<string, unknown>();
      for (const item of (((await transaction.read(store)) as RecordLists)[field] ?? []) as Item[]) {
        const key = keyOf(item);
        if (key !== undefined) entries.set(key, travelling(item));
      }
      return entries;
    },

    async write(wanted, transaction) {
      const { keyOf, arrived } = await conversionIn(transaction);
      function taken(key: string, own?: Item): Item[] {
        try {
          const item = arrived(key, wanted.get(key) as AnyRecord, own);
          if (own && isSameData({ ...own, changedAt: 0 }, { ...item, changedAt: 0 })) return [own];
          const [checked] = ((opened(store, { [field]: [item] }) as RecordLists | undefined)?.[field] ?? []) as Item[];
          if (checked && keyOf(checked) === key) return [checked];
        } catch {
          // A newer version of Sheaf may have written it. The ledger keeps it until this one is updated.
        }
        return own ? [own] : [];
      }
      const data = (await transaction.read(store)) as Record<string, Item[] | undefined>;
      const present = new Set<string>();
      const items = (data[field] ?? []).flatMap((own) => {
        const key = keyOf(own);
        if (key === undefined) return [own];
        present.add(key);
        return wanted.has(key) ? taken(key, own) : [];
      });
      for (const key of wanted.keys()) if (!present.has(key)) items.push(...taken(key));
      if (data[field] || items.length > 0) transaction.write(store, { ...data, [field]: items });
    },
  };
}
