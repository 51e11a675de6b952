import { byRecordId, changeTime, isSameRecord, type RecordKind, recordId } from './records';

/** For each of their records that we have too, ours: the one of the same identity, or else one that is alike. */
export function pairRecords<Item>(kind: RecordKind<Item>, ours: readonly Item[], theirs: readonly Item[]) {
  const unpaired = byRecordId(kind, ours);
  const pairs = new Map<Item, Item>();
  function pairBy(candidates: Map<string, Item>, nameOf: (item: Item) => string): void {
    for (const item of theirs) {
      const own = pairs.has(item) ? undefined : candidates.get(nameOf(item));
      if (own && unpaired.delete(recordId(kind, own))) pairs.set(item, own);
    }
  }
  pairBy(unpaired, (item) => recordId(kind, item));
  const { likeness } = kind;
  if (likeness) pairBy(new Map([...unpaired.values()].map((item) => [likeness(item), item])), likeness);
  return pairs;
}

/** Their version under our identity, so that whatever refers to it here still does. If nothing differs, ours is the fresher. */
function adopted<Item>(kind: RecordKind<Item>, own: Item, theirs: Item): Item {
  const taken = { ...theirs, [kind.firstUid ? 'uid' : kind.key]: recordId(kind, own) };
  if (!isSameRecord(kind, own, taken)) return taken;
  return changeTime(theirs) > changeTime(own) ? { ...own, changedAt: changeTime(theirs) } : own;
}

/** A record that a list has twice counts once. */
const distinct = <Item>(kind: RecordKind<Item>, items: readonly Item[]) => [...byRecordId(kind, items).values()];

/** Every record of both lists, ours first. Of two versions of one record, theirs counts unless `keepsOurs` says otherwise. */
export function overlaidRecords<Item>(
  kind: RecordKind<Item>,
  ours: readonly Item[],
  theirs: readonly Item[],
  keepsOurs: (own: Item, other: Item) => boolean = () => false,
): Item[] {
  const given = distinct(kind, theirs);
  const pairs = pairRecords(kind, ours, given);
  const taken = new Map<Item, Item>();
  for (const [other, own] of pairs) if (!keepsOurs(own, other)) taken.set(own, adopted(kind, own, other));
  return [...ours.map((own) => taken.get(own) ?? own), ...given.filter((other) => !pairs.has(other))];
}

/**
 * Of two versions of one record the later counts, and theirs if they are of the same time. Nothing is removed: a list
 * does not say whether a record that it lacks was deleted or never known.
 */
export function mergeRecords<Item>(kind: RecordKind<Item>, ours: readonly Item[], theirs: readonly Item[]): Item[] {
  return overlaidRecords(kind, ours, theirs, (own, other) => changeTime(own) > changeTime(other));
}

/** Their records alone. */
export function replacedRecords<Item>(kind: RecordKind<Item>, ours: readonly Item[], theirs: readonly Item[]): Item[] {
  const given = distinct(kind, theirs);
  const pairs = pairRecords(kind, ours, given);
  return given.map((other) => {
    const own = pairs.get(other);
    return own ? adopted(kind, own, other) : other;
  });
}
