import { isSameData } from './same-data';

/** What Sheaf adds to a rule, a list, a bang, a site or a plugin as it is saved. */
export interface Stamp {
  /** A lasting identity, for the kinds of record whose own name can change or can clash between devices. */
  uid?: string;
  /** When the user last changed it, in milliseconds since 1970. Absent if that was before such times were kept. */
  changedAt?: number;
}

/** How the records of one stored list are told apart. */
export interface RecordKind<Item> {
  /** The field that is unique in the list, on one device and at one time. */
  key: keyof Item & string;
  /**
   * For a kind whose key is no lasting identity: the `uid` of a record that was saved without one. It depends on the
   * record alone, so every device and every old backup arrives at the same.
   */
  firstUid?(item: Item): string;
  /** Equal for two records that were made apart but stand for one thing, such as two subscriptions to one address. */
  likeness?(item: Item): string;
  /** The part that only the user changes, where the rest also changes by itself. */
  userPart?(item: Item): unknown;
}

export function recordId<Item>(kind: RecordKind<Item>, item: Item): string {
  return kind.firstUid ? ((item as Stamp).uid ?? kind.firstUid(item)) : String(item[kind.key]);
}

export const changeTime = (item: unknown) => (item as Stamp).changedAt ?? 0;

const userPartOf = <Item>({ userPart }: RecordKind<Item>, item: Item) =>
  userPart ? userPart(item) : { ...item, uid: undefined, changedAt: undefined };

export function isSameRecord<Item>(kind: RecordKind<Item>, a: Item | undefined, b: Item | undefined): boolean {
  if (!a || !b) return a === b;
  // Nearly all of a long list is unchanged, and this spares those records two copies each.
  if (isSameData(a, b)) return true;
  return isSameData(userPartOf(kind, a), userPartOf(kind, b));
}

export const byRecordId = <Item>(kind: RecordKind<Item>, items: readonly Item[]) =>
  new Map(items.map((item) => [recordId(kind, item), item]));

export function withOwnStamp<Item>(kind: RecordKind<Item>, item: Item): Item {
  return { ...item, ...(kind.firstUid && { uid: recordId(kind, item) }), changedAt: changeTime(item) };
}

function withUids<Item>(kind: RecordKind<Item>, before: readonly Item[], after: readonly Item[]): Item[] {
  const taken = new Set(after.map((item) => (item as Stamp).uid));
  const unclaimed = new Map(before.filter((old) => !taken.has(recordId(kind, old))).map((old) => [old[kind.key], old]));
  const earlier = after.map((item) => {
    if ((item as Stamp).uid) return item;
    const old = unclaimed.get(item[kind.key]);
    unclaimed.delete(item[kind.key]);
    return old;
  });
  // A record that takes the place of exactly one other, in one save, is that one under a new name.
  const [renamed] = unclaimed.size === 1 && earlier.filter((old) => !old).length === 1 ? unclaimed.values() : [];
  return after.map((item, at) => {
    const old = earlier[at] ?? renamed;
    return { ...item, uid: old ? recordId(kind, old) : crypto.randomUUID() };
  });
}

/**
 * A list as it is to be stored. Each record that is new or changed gets the time, unless it brings one of its own, as one
 * from a backup does. A change is always later than the version that it replaces, even if the clock was set back.
 */
export function stamped<Item>(kind: RecordKind<Item>, before: readonly Item[], after: readonly Item[], now: number) {
  const earlier = byRecordId(kind, before);
  return (kind.firstUid ? withUids(kind, before, after) : after).map((item) => {
    const old = earlier.get(recordId(kind, item));
    const { changedAt: given, ...rest } = item as Stamp;
    const last = (old as Stamp | undefined)?.changedAt;
    const found = isSameRecord(kind, old, item) ? last : Math.max(now, (last ?? 0) + 1);
    const changedAt = given === undefined || given === last ? found : given;
    return (changedAt ? { ...rest, changedAt } : rest) as Item;
  });
}
