import { isSameData } from '../../settings/records/same-data';

// How copies merge, with no browser and no clock. docs/contributing/sync-format.md has the reasoning and an example.

/** Things by their key. No value is `undefined`. */
export type Entries = Map<string, unknown>;

/** One edit of one thing. `count` is higher than that of every edit that its writer knew of. */
export interface Version {
  writer: string;
  count: number;
  value: unknown;
}

/** By writer, the count up to which its edits are known. */
export type Seen = Record<string, number>;

/** What devices exchange. A version that `seen` covers, and that is not here, was replaced or deleted. */
export interface Copy {
  seen: Seen;
  /** A key has several versions only while edits that were made apart have not been followed by another. */
  versions: Map<string, Version[]>;
}

/** A device's own copy, and what it needs in order to notice its user's next edits. */
export interface Ledger extends Copy {
  writer: string;
  /** What the device holds where that is not the winning version, as while one waits for review. May be `undefined`. */
  differing: Map<string, unknown>;
}

export const covers = (seen: Seen, other: Seen) =>
  Object.entries(other).every(([writer, count]) => (seen[writer] ?? 0) >= count);

const isLater = (a: Version, b: Version) => a.count > b.count || (a.count === b.count && a.writer > b.writer);

function winnerOf(versions: readonly Version[] | undefined): unknown {
  return versions?.reduce((best, version) => (isLater(version, best) ? version : best)).value;
}

export function winners({ versions }: Copy): Entries {
  const entries: Entries = new Map();
  for (const [key, all] of versions) entries.set(key, winnerOf(all));
  return entries;
}

/** The same in any order, and any number of times. So an old or an empty copy changes nothing. */
export function merged<Ours extends Copy>(ours: Ours, theirs: Copy): Ours {
  if (covers(ours.seen, theirs.seen)) return ours;
  const isNewTo = ({ seen }: Copy, { writer, count }: Version) => count > (seen[writer] ?? 0);
  const versions = new Map<string, Version[]>();
  for (const [key, own] of ours.versions) {
    const other = theirs.versions.get(key) ?? [];
    const kept = own.filter(
      (one) => isNewTo(theirs, one) || other.some(({ writer, count }) => writer === one.writer && count === one.count),
    );
    if (kept.length > 0) versions.set(key, kept);
  }
  for (const [key, other] of theirs.versions) {
    const added = other.filter((one) => isNewTo(ours, one));
    if (added.length > 0) versions.set(key, [...(versions.get(key) ?? []), ...added]);
  }
  const seen = { ...ours.seen };
  for (const [writer, count] of Object.entries(theirs.seen)) seen[writer] = Math.max(count, seen[writer] ?? 0);
  return { ...ours, seen, versions };
}

/** What the device held under this key at the end of its last round. */
const lastHeld = (ledger: Ledger, key: string) =>
  ledger.differing.has(key) ? ledger.differing.get(key) : winnerOf(ledger.versions.get(key));

/** What the user has done since the last round. A deletion has the value `undefined`. */
export function editsSince(ledger: Ledger, local: Entries): Map<string, unknown> {
  const edits = new Map<string, unknown>();
  for (const [key, value] of local) {
    if (!isSameData(value, lastHeld(ledger, key)) && !isSameData(value, winnerOf(ledger.versions.get(key))))
      edits.set(key, value);
  }
  for (const key of ledger.versions.keys()) {
    if (!local.has(key) && lastHeld(ledger, key) !== undefined) edits.set(key, undefined);
  }
  return edits;
}

/** A device that joins adds what the others lack. Where they have a thing already, theirs counts. */
export function editsAtJoining(local: Entries, copies: readonly Copy[]): Entries {
  const { versions } = copies.reduce(merged, { seen: {}, versions: new Map() });
  return new Map([...local].filter(([key]) => !versions.has(key)));
}

export const newLedger = (writer: string): Ledger => ({ writer, seen: {}, versions: new Map(), differing: new Map() });

/**
 * Notes the user's edits, and then takes in the others' copies. In that order, an edit replaces only what the user could
 * see when making it.
 */
export function advanced(ledger: Ledger, edits: Map<string, unknown>, copies: readonly Copy[], newWriter: string) {
  // Others know later edits under our name if this profile was restored or cloned. Ours would pass for ones that they saw.
  const isBehind = copies.some(({ seen }) => (seen[ledger.writer] ?? 0) > (ledger.seen[ledger.writer] ?? 0));
  const writer = isBehind ? newWriter : ledger.writer;
  let own = isBehind ? { ...ledger, writer } : ledger;
  if (edits.size > 0) {
    const count = Math.max(0, ...Object.values(own.seen)) + 1;
    const versions = new Map(own.versions);
    for (const [key, value] of edits) {
      if (value === undefined) versions.delete(key);
      else versions.set(key, [{ writer, count, value }]);
    }
    own = { ...own, seen: { ...own.seen, [writer]: count }, versions };
  }
  return copies.reduce<Ledger>(merged, own);
}

/** Ends a round: remembers where the device does not hold the winners, so that this is not taken for an edit. */
export function settled(ledger: Ledger, local: Entries): Ledger {
  const differing = new Map<string, unknown>();
  for (const [key, value] of local)
    if (!isSameData(value, winnerOf(ledger.versions.get(key)))) differing.set(key, value);
  for (const key of ledger.versions.keys()) if (!local.has(key)) differing.set(key, undefined);
  return isSameData([...differing], [...ledger.differing]) ? ledger : { ...ledger, differing };
}
