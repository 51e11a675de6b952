import * as v from 'valibot';
import { changedAt, withRecords } from './records/record-store';
import type { RecordKind } from './records/records';
import { defineStore } from './storage/store';

const count = v.optional(v.number(), 0);
const hosts = v.optional(v.array(v.string()), []);

export const listSchema = v.looseObject({
  id: v.string(),
  name: v.string(),
  off: v.optional(v.boolean(), false),
  /** Two long texts, which cost nothing to check however many rules they hold. */
  index: v.object({ sites: v.string(), patterns: v.string() }),
  count,
  /** The first of the lines that could not be used, and how many there were. */
  problems: v.optional(
    v.array(v.object({ line: v.number(), text: v.string(), reason: v.string(), phrase: v.optional(v.unknown()) })),
    [],
  ),
  problemCount: count,
  /** Milliseconds since 1970. */
  updatedAt: count,
  changedAt,
  /** Absent for an imported file. */
  subscription: v.optional(
    v.looseObject({
      url: v.string(),
      hosts,
      checkedAt: count,
      /** Why the last refresh failed, and any host that it still needs. */
      error: v.optional(v.string()),
      phrase: v.optional(v.unknown()),
      wanted: hosts,
    }),
  ),
});
/** What lists of rules and of bangs share. */
export type KeptList = v.InferOutput<v.ObjectSchema<Omit<typeof listSchema.entries, 'index'>, undefined>>;
export type RuleList = v.InferOutput<typeof listSchema>;

/** A subscription refreshes by itself, which is no change of the user's. */
export const listKind = <List extends KeptList & { index: unknown }>(): RecordKind<List> => ({
  key: 'id',
  likeness: ({ subscription, index }) => subscription?.url ?? JSON.stringify(index),
  userPart: ({ subscription, name, off, index }) => (subscription ? [subscription.url, off] : [name, index, off]),
});

/** Imported files and subscriptions. */
export const ruleListsStore = withRecords(
  defineStore({
    key: 'rule-lists',
    schema: v.looseObject({ lists: v.optional(v.array(listSchema), []) }),
  }),
  { lists: listKind() },
);

export async function changeList(id: string, change: (list: RuleList) => Partial<RuleList>): Promise<void> {
  await ruleListsStore.update((all) => ({
    ...all,
    lists: all.lists.map((list) => (list.id === id ? { ...list, ...change(list) } : list)),
  }));
}

export async function removeList(id: string): Promise<void> {
  await ruleListsStore.update((all) => ({ ...all, lists: all.lists.filter((list) => list.id !== id) }));
}
