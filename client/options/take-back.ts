import { reverted } from '../../settings/records/reverted';
import { isSameData } from '../../settings/records/same-data';
import { type Storable, transact } from '../../settings/storage/transaction';

/** Takes one change back, and keeps whatever was saved since. Resolves to false if later saves left nothing to take back. */
export type TakeBack = () => Promise<boolean>;

/** Runs a change to these stores, which the worker may make. Gives the way back, unless nothing changed. */
export async function recordChange<Value>(
  stores: readonly Storable<unknown>[],
  change: () => Promise<Value>,
): Promise<{ value: Value; takeBack?: TakeBack }> {
  // A store's own copy may not have heard of the worker's write yet.
  const readAll = () => transact(({ read }) => Promise.all(stores.map((store) => read(store))));
  const first = await readAll();
  const value = await change();
  const second = await readAll();
  const changed = stores
    .map((store, at) => ({ store, before: first[at], after: second[at] }))
    .filter(({ before, after }) => !isSameData(before, after));
  if (changed.length === 0) return { value };

  const takeBack = () =>
    transact(async ({ read, write }) => {
      let isTakenBack = false;
      for (const { store, before, after } of changed) {
        const now = await read(store);
        const data = reverted({ before, after, now }, store);
        if (isSameData(data, now)) continue;
        write(store, data);
        isTakenBack = true;
      }
      return isTakenBack;
    });
  return { value, takeBack };
}
