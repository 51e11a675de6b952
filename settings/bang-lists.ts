import * as v from 'valibot';
import { withRecords } from './records/record-store';
import { listKind, listSchema } from './rule-lists';
import { defineStore } from './storage/store';

/** Kept like a list of rules. Its index is one long text, which costs nothing to check. */
const bangListSchema = v.looseObject({ ...listSchema.entries, index: v.string() });
export type BangList = v.InferOutput<typeof bangListSchema>;

/** Imported files and subscriptions. Read only for a word that may be one of their bangs. */
export const bangListsStore = withRecords(
  defineStore({
    key: 'bang-lists',
    schema: v.looseObject({ lists: v.optional(v.array(bangListSchema), []) }),
  }),
  { lists: listKind() },
);

export async function changeBangLists(change: (lists: BangList[]) => BangList[]): Promise<void> {
  await bangListsStore.update((all) => ({ ...all, lists: change(all.lists) }));
}

export function changeBangList(id: string, change: Partial<BangList>): Promise<void> {
  return changeBangLists((lists) => lists.map((list) => (list.id === id ? { ...list, ...change } : list)));
}
