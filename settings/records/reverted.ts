import { isRecord } from '../tidy';
import { type AnyRecord, recordKindsOf } from './record-store';
import { isSameRecord, type RecordKind, recordId } from './records';
import { identityOf, isSameData } from './same-data';

/** One value before a change, just after it, and now. */
export interface History<Value = unknown> {
  before: Value;
  after: Value;
  now: Value;
}

type Kind = RecordKind<AnyRecord>;

/** Items of one name are told apart by their order. */
function byIdentity(items: unknown[], kind: Kind | undefined): Map<string, unknown> {
  const counts = new Map<string, number>();
  return new Map(
    items.map((item) => {
      const identity = kind ? recordId(kind, item as AnyRecord) : identityOf(item);
      const count = counts.get(identity) ?? 0;
      counts.set(identity, count + 1);
      return [`${count} ${identity}`, item];
    }),
  );
}

/** An item that was edited since stays whole: half of it taken back might not work. */
function revertedList(history: History<unknown[]>, kind: Kind | undefined): unknown[] {
  const known = (items: unknown[]) => byIdentity(items, kind);
  const [before, after, now] = [known(history.before), known(history.after), known(history.now)];
  const isSame = (a: unknown, b: unknown) =>
    isRecord(a) && isRecord(b) ? isSameRecord(kind ?? { key: 'id' }, a, b) : isSameData(a, b);
  const present = [...now.keys()];
  const firstOld = present.findIndex((name) => after.has(name));
  // Some lists grow at the front.
  const names = [...new Set([...present.slice(0, Math.max(0, firstOld)), ...before.keys(), ...present])];
  const goesBack = (name: string) =>
    isSame(after.get(name), now.get(name)) &&
    (!isSame(before.get(name), after.get(name)) || isSameData(after.get(name), now.get(name)));
  // A bang's word, for one, may have been given to another record since.
  const taken = new Set(present.filter((name) => !goesBack(name)).map((name) => identityOf(now.get(name))));
  return names
    .map((name) => {
      const old = before.get(name);
      if (!goesBack(name)) return now.get(name);
      return kind && old && taken.has(identityOf(old)) ? undefined : old;
    })
    .filter((item) => item !== undefined);
}

function revertedValue({ before, after, now }: History, kinds?: Map<string, Kind>): unknown {
  if (isSameData(after, now)) return before;
  if (!isRecord(now)) return now;
  const [first, second] = [isRecord(before) ? before : {}, isRecord(after) ? after : {}];
  const fields = Object.keys({ ...first, ...now }).map((key) => {
    const field = { before: first[key], after: second[key], now: now[key] };
    // A store's own lists hold separate things. A deeper one is a single setting.
    if (!kinds || !Array.isArray(field.now)) return [key, revertedValue(field)];
    const list = (value: unknown) => (Array.isArray(value) ? value : []);
    return [
      key,
      revertedList({ before: list(field.before), after: list(field.after), now: field.now }, kinds.get(key)),
    ];
  });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** A store's data with one change taken back, and every later change kept. With `store`, records go by their identity. */
export const reverted = (history: History, store?: object) =>
  revertedValue(history, new Map(store && recordKindsOf(store)));
