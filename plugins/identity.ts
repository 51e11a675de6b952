import type { PluginRecord } from '../contract/plugin';
import { sharedHosts } from '../urls/hosts';

// A plugin has no id of its own making, and most are called `index.js`. So whether two are versions of one plugin is
// judged from where they came from, and failing that from what they declare.

/** Names of files, folders and archives that say nothing of what is in them, also as a second download is named. */
const COMMON_NAME =
  /^(index|main|plugin|engine|extension|src|dist|lib|build|archive|download)([ _-]?\(?\d+\)?| copy)?$/i;

const kindOf = ({ parts }: PluginRecord) => parts[0]?.kind;
const fileNameOf = ({ name, fileName = name }: PluginRecord) => fileName;
const hasCommonName = (record: PluginRecord) => COMMON_NAME.test(fileNameOf(record));
const settingKeys = ({ parts }: PluginRecord) => parts.flatMap((part) => part.settings.map(({ key }) => key));
const isWithin = (some: string[], all: string[]) => some.every((item) => all.includes(item));

/** These kinds take their ids from their own code, and not from the file's name. */
const declaredNames = ({ parts }: PluginRecord) =>
  parts.map(({ kind, id, name }) => (/^(snow-engine|status-hook|transport)$/.test(kind) ? id : name.toLowerCase()));

/** How the user reaches it: by its bangs and tabs, or by its id if it is a transport. */
const usesOf = ({ parts }: PluginRecord) =>
  JSON.stringify(
    parts.map(({ kind, id, bang, triggers, types }) => [kind === 'transport' && id, bang, triggers, types]),
  );

function placeOf({ origin }: PluginRecord): string | undefined {
  return origin && (origin.kind === 'store' ? `${origin.store}/${origin.path}` : origin.path);
}

function isVersionOf(next: PluginRecord, known: PluginRecord): boolean {
  if (placeOf(next) && placeOf(known) && next.origin?.kind === known.origin?.kind) return false;
  const isCommon = hasCommonName(next) && hasCommonName(known);
  if (!isCommon && next.name !== known.name && fileNameOf(next) !== fileNameOf(known)) return false;

  const hasSameHosts = isWithin(next.wanted, known.wanted) && isWithin(known.wanted, next.wanted);
  const sharesHost = hasSameHosts || known.wanted.length === 0 || sharedHosts(next.wanted, known.wanted).length > 0;
  const hasSameName = declaredNames(next).some((name) => declaredNames(known).includes(name));
  // Two official engines both call themselves Brave Search, so a declared name alone is not enough.
  if (hasSameName && sharesHost) return true;
  // Under a file name of its own, a plugin may change its declared name or its hosts while the rest stays.
  const keepsRest = isWithin(settingKeys(known), settingKeys(next)) && usesOf(next) === usesOf(known);
  return !isCommon && keepsRest && (hasSameName || hasSameHosts);
}

function freeName(record: PluginRecord, known: readonly PluginRecord[]): string {
  const words = hasCommonName(record) && record.parts[0]?.name.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  const stem = words ? words.join('-').slice(0, 60) : record.name;
  let name = stem;
  for (let count = 2; known.some((other) => other.name === name); count++) name = `${stem}-${count}`;
  return name;
}

/**
 * The name under which a plugin is installed: that of its earlier version, or else its own, or else a free one.
 * `namesake` is the plugin that has its own. `edits` is the key of the plugin that the editor made it from.
 */
export function findPlace(
  record: PluginRecord,
  known: readonly PluginRecord[],
  edits?: string,
): { name: string; namesake?: string } {
  const ofKind = known.filter((other) => kindOf(other) === kindOf(record));
  const holder = ofKind.find(({ key }) => key === record.key);
  const earlier =
    ofKind.find(({ key }) => key === edits) ??
    ofKind.find(({ uid }) => uid && uid === record.uid) ??
    ofKind.find((other) => placeOf(other) && placeOf(other) === placeOf(record)) ??
    [holder, ...ofKind].find((other) => other && isVersionOf(record, other));
  if (earlier) return { name: earlier.name };
  return holder ? { name: freeName(record, known), namesake: holder.parts[0]?.name } : { name: record.name };
}
