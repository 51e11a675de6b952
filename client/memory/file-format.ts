import * as v from 'valibot';
import type { KeptPage } from '../../contract/memory';
import { PhraseError, phrase } from '../../contract/phrase';
import { excludedSites } from '../../settings/memory';
import { savedRowSchema, webAddress } from '../../settings/memory-collections';

export const MEMORY_FORMAT = 'sheaf-memory';
export const MEMORY_VERSION = 1;

/** Up to the last time that a date can hold. */
const time = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(8.64e15));
const text = v.optional(v.string(), '');

const headSchema = v.object({
  format: v.literal(MEMORY_FORMAT),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  excluded: v.optional(excludedSites, []),
  saved: v.optional(v.array(v.looseObject({ ...savedRowSchema.entries, id: text })), []),
});
export type MemoryHead = v.InferOutput<typeof headSchema>;

const pageSchema = v.object({
  url: webAddress,
  title: text,
  snippet: text,
  visits: v.pipe(v.array(v.object({ at: time, query: text })), v.nonEmpty()),
  text: v.optional(v.string()),
  textAt: v.optional(time),
  saved: v.optional(v.boolean()),
});

export const damagedAt = (line: number, cause: string) =>
  new PhraseError(phrase('The memory is damaged in record {line}: {cause}', { line, cause }));

function checked<Value>(schema: v.GenericSchema<unknown, Value>, record: unknown, line: number): Value {
  const parsed = v.safeParse(schema, record);
  if (parsed.success) return parsed.output;
  throw damagedAt(line, `${v.getDotPath(parsed.issues[0]) ?? ''} ${parsed.issues[0].message}`.trim());
}

export function checkedHead(record: unknown): MemoryHead {
  const { format, version } = (record ?? {}) as Partial<MemoryHead>;
  if (format !== MEMORY_FORMAT) throw new Error('This file is not an export of Sheaf’s memory.');
  if (Number(version) > MEMORY_VERSION)
    throw new Error('The file was made by a newer version of Sheaf. Update Sheaf first.');
  return checked(headSchema, record, 1);
}

export const checkedPage = (record: unknown, line: number): KeptPage => checked(pageSchema, record, line);

/** A whole memory, as a backup holds it: the records of its file in one list. */
export function checkedMemory(records: unknown): [MemoryHead, ...KeptPage[]] {
  const [head, ...pages]: unknown[] = Array.isArray(records) ? records : [];
  return [checkedHead(head), ...pages.map((page, at) => checkedPage(page, at + 2))];
}
