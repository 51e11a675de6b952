import type { RemovedPlugin } from '../../../client/options/plugins';
import type { PluginKind, PluginRecord } from '../../../contract/plugin';
import { later, t } from '../../../locales/translate';

export const KIND_NAMES: Record<PluginKind, string> = {
  'degoog-engine': later('Engine'),
  transport: later('Connection'),
  autocomplete: later('Suggestions'),
  command: later('Answer to a bang'),
  slot: later('Answer beside results'),
  'snow-engine': later('Engine that opens a page'),
  'status-hook': later('Status line'),
};

/** For a file that is coming in, which the user knows by the program that it was written for. */
export const FORMAT_NAMES: Record<PluginKind, string> = {
  'degoog-engine': later('Degoog engine'),
  transport: later('Degoog transport'),
  autocomplete: later('Degoog autocomplete provider'),
  command: later('Degoog command'),
  slot: later('Degoog slot'),
  'snow-engine': later('Snow search engine'),
  'status-hook': later('Snow status-line hook'),
};

export const kindsOf = ({ parts }: PluginRecord, names: Record<PluginKind, string>) => [
  ...new Set(parts.map(({ kind }) => t(names[kind]))),
];

/** What it calls itself, where it supplies one named thing. */
export function titleOf({ name, parts }: PluginRecord): string {
  const [part, ...others] = parts;
  return part && others.length === 0 && !part.masks && part.kind !== 'status-hook' ? part.name : name;
}

/** Its title, with what tells it from another of that title. */
export function fullName(record: PluginRecord): string {
  const title = titleOf(record);
  const version = record.origin?.kind === 'store' ? ` ${record.origin.version}` : '';
  return (title.toLowerCase() === record.name.toLowerCase() ? title : `${title} (${record.name})`) + version;
}

/** What a removal did, with each choice that fell back. */
export function removalText({ record, general, groups }: RemovedPlugin): string {
  const isOwn = (id: string) => record.parts.some((part) => part.id === id);
  return [
    t('Removed {name}.', { name: titleOf(record) }),
    general.suggestions && t('Suggestions are off until you choose another provider.'),
    general.popupEngine && t('The popup now searches all engines.'),
    ...groups.map(({ bang, engines }) =>
      engines.every(isOwn)
        ? t('The group !{bang} had no other engine, and was removed too.', { bang })
        : t('It was taken out of the group !{bang}.', { bang }),
    ),
  ]
    .filter(Boolean)
    .join(' ');
}
