import * as v from 'valibot';
import { LIMITS, megabytes } from '../contract/limits';
import { PhraseError, phrase, phraseOf } from '../contract/phrase';
import type { Candidate } from '../contract/plugin';
import { fileText } from '../decoding/file-text';
import { writtenJson } from '../decoding/written-json';
import { LEFT_OUT, PLAIN_STORES, SECRET_STORES } from './backup-stores';
import type { Store, Stored } from './storage/store';
import { isRecord, knownWord, tidy } from './tidy';

const FORMAT = 'sheaf-backup';
const VERSION = 1;
const STORES = [...PLAIN_STORES, ...SECRET_STORES];

export interface Backup {
  /** By key, checked, and at today's format version. */
  stores: Record<string, Stored>;
  /** Checked when they are reviewed. */
  plugins: unknown[];
  /** The records of a memory file, if the user asked for them. They are checked when they are reviewed. */
  memory?: unknown;
}

const fileSchema = v.object({
  format: v.picklist([FORMAT]),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  stores: v.record(v.string(), v.object({ version: v.number(), data: v.unknown() })),
  plugins: v.optional(v.array(v.unknown()), []),
  memory: v.optional(v.unknown()),
});

export function checkBackupSize(bytes: number): void {
  if (bytes > LIMITS.backupBytes)
    throw new PhraseError(
      phrase('The backup is larger than the limit of {limit}.', { limit: megabytes(LIMITS.backupBytes) }),
    );
}

export function backupText({ stores, plugins, memory }: Backup): string {
  const file = { format: FORMAT, version: VERSION, created: new Date().toISOString(), stores, plugins, memory };
  // ASCII alone, which survives being saved again in any code page.
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = `${JSON.stringify(file, undefined, 2).replace(/[^\n -~]/g, escaped)}\n`;
  checkBackupSize(text.length);
  return text;
}

function parseJson(text: string): unknown {
  if (text.trim() === '') throw new Error('The file is empty.');
  try {
    return writtenJson(text.trim());
  } catch (error) {
    if (!text.includes(FORMAT)) throw new Error('This file is not a Sheaf backup.');
    throw new PhraseError(phrase('The backup is damaged or cut short: {cause}.', { cause: phraseOf(error) }));
  }
}

function openStore(written: string, { version, data }: Stored): [string, Stored][] {
  const key = knownWord(written, [...STORES.map((known) => known.key), ...Object.keys(LEFT_OUT)]);
  if (Object.hasOwn(LEFT_OUT, key)) return [];
  const store = STORES.find((known) => known.key === key);
  if (!store)
    throw new PhraseError(
      phrase('The backup holds "{key}", which this version of Sheaf does not know. Update Sheaf.', { key }),
    );
  if (!isRecord(data)) throw new PhraseError(phrase('The backup is damaged: "{key}" has no data.', { key }));
  // A password may start or end with a space.
  const isSecret = SECRET_STORES.some((secret) => secret.key === key);
  const opened = store.open({ version, data: isSecret ? data : tidy(store.schema, data) });
  return [[key, { version: store.version, data: opened }]];
}

/** Throws the reason unless all of the file is sound. */
export function readBackup(bytes: Uint8Array): Backup {
  checkBackupSize(bytes.length);
  const file = tidy(fileSchema, parseJson(fileText(bytes)));
  if (isRecord(file) && 'blacklist' in file)
    throw new PhraseError(phrase('This is uBlacklist’s backup. Import it under Site rules, with Import rules.'));
  if (!isRecord(file) || file.format !== FORMAT) throw new Error('This file is not a Sheaf backup.');
  if (typeof file.version === 'number' && file.version > VERSION)
    throw new Error('The backup was made by a newer version of Sheaf. Update Sheaf first.');
  const parsed = v.safeParse(fileSchema, file);
  if (!parsed.success) {
    const [issue] = parsed.issues;
    throw new PhraseError(
      phrase('The backup is damaged at {place}: {cause}.', {
        place: String(v.getDotPath(issue)),
        cause: issue.message,
      }),
    );
  }
  const stores = Object.entries(parsed.output.stores).flatMap(([key, stored]) => openStore(key, stored));
  if (stores.length === 0) throw new Error('The backup is damaged: it holds no settings.');
  return { stores: Object.fromEntries(stores), plugins: parsed.output.plugins, memory: parsed.output.memory };
}

/** A backup's plugin as its review found it, with the time of change that the backup gives. */
export function withTimeOf(plugin: unknown, candidate: Candidate): Candidate {
  const stamp = { changedAt: isRecord(plugin) && typeof plugin.changedAt === 'number' ? plugin.changedAt : 0 };
  return { ...candidate, record: { ...candidate.record, ...stamp } };
}

/** One store's data, if the backup has it. */
export function dataIn<Data>({ stores }: Pick<Backup, 'stores'>, store: Store<Data>): Data | undefined {
  return stores[store.key] && store.open(stores[store.key]);
}
