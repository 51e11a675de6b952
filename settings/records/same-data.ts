import { isRecord } from '../tidy';

/** Storage sorts an object's keys and drops its undefined fields, so neither counts. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => isSameData(item, b[at]));
  if (!isRecord(a) || !isRecord(b)) return false;
  for (const key in a) if (!isSameData(a[key], b[key])) return false;
  for (const key in b) if (b[key] !== undefined && !Object.hasOwn(a, key)) return false;
  return true;
}

/** The fields that name an item of a stored list. The first that it has counts. */
const NAMING_FIELDS = ['id', 'key', 'host', 'bang', 'from', 'name'];

/** What makes an item the same one after it was edited. An item with no name is known by its content. */
export function identityOf(item: unknown): string {
  if (!isRecord(item)) return JSON.stringify(item);
  const field = NAMING_FIELDS.find((name) => typeof item[name] === 'string');
  return field ? `${field}:${item[field]}` : JSON.stringify(Object.entries(item).sort());
}
