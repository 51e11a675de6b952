import type { FieldValues } from '../contract/fields';
import { PhraseError, phrase, phraseOf } from '../contract/phrase';
import { OFFICIAL_STORE, type PluginKind, type PluginPart, type PluginRecord, storeSlug } from '../contract/plugin';
import { writtenJson } from '../decoding/written-json';
import { ownTransport } from './host/declared';

/** One entry of Degoog's `plugin-settings.json`, with the installed plugin that it belongs to. */
export interface ImportedSettings {
  record: PluginRecord;
  part: PluginPart;
  values: FieldValues;
  enabled?: boolean;
  weight?: number;
  timeoutMs?: number;
  transport?: string;
  /** Its own proxies, as written. `areUsed` with none means no proxy at all. */
  proxies: { lines: string[]; areUsed: boolean };
  /** The keys that have a value, and no meaning here. */
  leftOut: string[];
}

const HOST_KEYS = ['disabled', 'score', 'timeoutMs', 'outgoingTransport', 'proxyOverrideEnabled', 'proxyOverrideUrls'];

const isOn = (value: unknown) => /^(true|1|on|yes)$/i.test(String(value).trim());
const hasValue = (value: unknown) => !/^(null|""|"?\[\]"?|\{\})$/.test(JSON.stringify(value).replaceAll(' ', ''));

function linesOf(value: unknown): string[] {
  const lines = [value ?? []].flat().flatMap((text) => String(text).split(/[\r\n]|,(?= *[a-z\d]+:\/\/)/i));
  return lines.map((line) => line.trim()).filter((line) => line && !line.startsWith('#'));
}

const AFFIXES: Partial<Record<PluginKind, string>> = {
  'degoog-engine': 'engine',
  transport: 'transport',
  autocomplete: 'autocomplete',
  command: 'command',
  slot: 'slot',
};

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Every id that Degoog has had for it. They must match whole, since a near miss would hand it another's secrets. */
function spellings(record: PluginRecord, part: PluginPart): string[] {
  const affix = AFFIXES[part.kind];
  if (!affix) return [];
  const store = record.origin?.kind === 'store' ? record.origin.store : OFFICIAL_STORE;
  const names = [record.name, part.id.slice(affix.length + 1)].map((name) => name.toLowerCase());
  return [...names, ...names.map((name) => `${storeSlug(store)}-${name}`)].flatMap((name) => [
    `${affix}-${name}`,
    name.endsWith(`-${affix}`) ? name : `${name}-${affix}`,
  ]);
}

function readValues(part: PluginPart, entry: Record<string, unknown>): FieldValues {
  const values: FieldValues = {};
  for (const { key, type } of part.settings) {
    const value = entry[key];
    if (value === undefined || value === null || type === 'info') continue;
    if (typeof value !== 'object') values[key] = String(value).trim();
    else if (type === 'list') values[key] = JSON.stringify(value);
    else if (Array.isArray(value)) values[key] = type === 'urllist' ? value.map(String) : value.join(',');
  }
  return values;
}

function parse(text: string): Record<string, unknown> {
  let file: unknown;
  try {
    file = writtenJson(text);
  } catch (error) {
    throw new PhraseError(phrase('This file is not JSON, so nothing was changed: {cause}', { cause: phraseOf(error) }));
  }
  if (isRecord(file) && Object.values(file).some(isRecord)) return file;
  throw new Error("This is not Degoog's plugin-settings.json: it holds no settings by plugin id.");
}

export function readDegoogSettings(text: string, records: readonly PluginRecord[]) {
  const installed = records.flatMap((record) => record.parts.map((part) => ({ record, part })));
  const find = (id: string) =>
    installed.find(({ record, part }) => spellings(record, part).includes(id.trim().toLowerCase()));
  const positive = (value: unknown) => (Number(value) > 0 ? Number(value) : undefined);
  const found: ImportedSettings[] = [];
  const skipped: string[] = [];

  for (const [id, entry] of Object.entries(parse(text))) {
    if (!isRecord(entry)) continue;
    const owner = find(id);
    if (!owner) {
      skipped.push(id);
      continue;
    }
    const named = String(entry.outgoingTransport ?? '')
      .trim()
      .toLowerCase();
    const added = [named, `transport-${named}`].map(find).find((other) => other?.part.kind === 'transport');
    const values = readValues(owner.part, entry);
    const transport = ownTransport(named) ?? added?.part.id;
    const unreadable = [
      !transport && 'outgoingTransport',
      ...['score', 'timeoutMs'].filter((key) => !positive(entry[key])),
    ];
    const isTaken = (key: string) => key in values || (HOST_KEYS.includes(key) && !unreadable.includes(key));
    found.push({
      ...owner,
      values,
      enabled: entry.disabled === undefined ? undefined : !isOn(entry.disabled),
      weight: positive(entry.score),
      timeoutMs: positive(entry.timeoutMs),
      transport,
      proxies: { lines: linesOf(entry.proxyOverrideUrls), areUsed: isOn(entry.proxyOverrideEnabled) },
      leftOut: Object.keys(entry).filter((key) => !isTaken(key) && hasValue(entry[key])),
    });
  }
  return { found, skipped };
}
