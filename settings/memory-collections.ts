import * as v from 'valibot';
import { isWebAddress } from '../urls/hosts';
import { changedAt, uid, withRecords } from './records/record-store';
import { defineStore } from './storage/store';

export const webAddress = v.pipe(v.string(), v.check(isWebAddress, 'The address must start with http:// or https://.'));

export const savedRowSchema = v.looseObject({
  /** The collection's name and the address, as `savedRowId` joins them. */
  id: v.string(),
  /** A collection is the rows that have its name. */
  collection: v.pipe(v.string(), v.trim(), v.nonEmpty('A collection needs a name.')),
  url: webAddress,
  title: v.string(),
  snippet: v.optional(v.string(), ''),
  note: v.optional(v.string(), ''),
  uid,
  changedAt,
});
export type SavedRow = v.InferOutput<typeof savedRowSchema>;

const savedRowId = ({ collection, url }: Pick<SavedRow, 'collection' | 'url'>) => `${collection.trim()}\n${url}`;

export const collectionsStore = withRecords(
  defineStore({ key: 'collections', schema: v.looseObject({ saved: v.optional(v.array(savedRowSchema), []) }) }),
  { saved: { key: 'id' } },
);

/** Of two versions of a row, the one that was changed last stays. One with no time is new. */
export const mergeSavedRows = (rows: readonly SavedRow[]) =>
  collectionsStore.update((all) => {
    const byId = new Map(all.saved.map((row) => [row.id, row]));
    for (const row of rows) {
      const id = savedRowId(row);
      if ((row.changedAt ?? Infinity) >= (byId.get(id)?.changedAt ?? 0)) byId.set(id, { ...row, id });
    }
    return { ...all, saved: [...byId.values()] };
  });

export const removeSavedRows = (goes: (row: SavedRow) => boolean) =>
  collectionsStore.update((all) => ({ ...all, saved: all.saved.filter((row) => !goes(row)) }));
