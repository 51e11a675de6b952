import * as v from 'valibot';
import type { Field } from '../contract/fields';
import { PhraseError, phrase } from '../contract/phrase';
import { PLUGIN_KINDS, type PluginContent, type PluginPart, type PluginRecord } from '../contract/plugin';
import { digest } from './digest';
import { changedAt, withRecords } from './records/record-store';
import type { RecordKind } from './records/records';
import { defineStore } from './storage/store';
import { readItem } from './storage/stored-items';

const text = v.optional(v.string());
const texts = v.array(v.string());
const flag = v.optional(v.boolean());
const number = v.optional(v.number());

const fieldSchema: v.GenericSchema<Field> = v.object({
  key: v.string(),
  label: v.string(),
  type: v.custom<Field['type']>((type) => typeof type === 'string'),
  default: v.optional(v.union([v.string(), texts])),
  ...v.entriesFromList(['required', 'secret', 'advanced'], flag),
  ...v.entriesFromList(['placeholder', 'description', 'fieldset', 'addLabel', 'accept'], text),
  ...v.entriesFromList(['options', 'optionLabels'], v.optional(texts)),
  ...v.entriesFromList(['min', 'max', 'step', 'minSizeKb', 'maxSizeKb'], number),
  visibleWhen: v.optional(v.object({ key: v.string(), equals: v.string() })),
  itemSchema: v.optional(v.array(v.lazy(() => fieldSchema))),
});

export const partSchema: v.GenericSchema<PluginPart> = v.object({
  kind: v.picklist(PLUGIN_KINDS),
  id: v.string(),
  name: v.string(),
  settings: v.array(fieldSchema),
  types: v.optional(v.pipe(texts, v.nonEmpty())),
  ...v.entriesFromList(['description', 'bang', 'transport'], text),
  ...v.entriesFromList(['masks', 'available', 'dependsOnSettings', 'wantsResults'], flag),
  ...v.entriesFromList(['triggers', 'phrases'], v.optional(texts)),
  place: v.optional(v.literal('beside')),
  ...v.entriesFromList(['timeoutMs', 'refreshMs'], number),
});

/** What a package and its record share. */
export const packageEntries = {
  name: v.pipe(v.string(), v.trim(), v.nonEmpty()),
  origin: v.optional(
    v.variant('kind', [
      v.object({ kind: v.literal('store'), store: v.string(), path: v.string(), version: v.string() }),
      v.object({ kind: v.literal('folder'), path: v.string(), stamp: text }),
    ]),
  ),
  off: flag,
  oneByOne: flag,
  schemes: v.optional(texts),
};

const recordSchema: v.GenericSchema<PluginRecord> = v.looseObject({
  ...packageEntries,
  key: v.string(),
  parts: v.array(partSchema),
  wanted: texts,
  hosts: texts,
  wantedSchemes: v.optional(texts),
  revision: v.string(),
  changedAt,
  describedWith: text,
  hostsBefore: v.optional(v.record(v.string(), texts)),
});

/** Its parts are read again by themselves, which is no change of the user's. */
export const PLUGIN_KIND: RecordKind<PluginRecord> = {
  key: 'key',
  // On another device the same key can be another plugin's, since so many are named `index`.
  firstUid: ({ key, parts, wanted }) => `${key} ${digest([parts.map(({ name }) => name), wanted])}`,
  userPart: ({ revision, off = false, oneByOne = false, hosts, schemes = [] }) => [
    revision,
    off,
    oneByOne,
    hosts,
    schemes,
  ],
};

/** The index of installed plugins, in name order. It is read for every search, so it holds no source. */
export const pluginsStore = withRecords(
  defineStore({
    key: 'plugins',
    schema: v.looseObject({ installed: v.optional(v.array(recordSchema), []) }),
  }),
  { installed: PLUGIN_KIND },
);

export async function changePlugin(
  key: string,
  change: (record: PluginRecord) => Partial<PluginRecord>,
): Promise<void> {
  await pluginsStore.update((all) => ({
    ...all,
    installed: all.installed.map((record) => (record.key === key ? { ...record, ...change(record) } : record)),
  }));
}

export const contentKey = (key: string) => `plugin:${key}`;

export async function readContent({ key, name }: PluginRecord): Promise<PluginContent> {
  const content = (await readItem(contentKey(key))).value as PluginContent | undefined;
  if (!content?.program)
    throw new PhraseError(phrase('The files of the plugin {name} are missing. Install it again.', { name }));
  return content;
}
