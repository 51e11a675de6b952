import { BUILT_IN_STATUS_IDS, type Candidate, type PluginPackage, type PluginRecord } from '../../contract/plugin';
import { PluginWorker } from '../../plugins/host/plugin-worker';
import { findPlace } from '../../plugins/identity';
import { choicesStore } from '../../settings/engine-choices';
import { withheldSecrets } from '../../settings/field-values';
import { PLUGIN_KIND, pluginsStore, readContent } from '../../settings/plugins';
import { recordId } from '../../settings/records/records';
import { isSameData } from '../../settings/records/same-data';
import { stayAwake } from '../worker';
import { checkIds, choosesItsId, isHook, otherThan, ownEngines } from './ids';
import { loadPackage } from './loading';
import { sandbox } from './runtime';

/** Keeps the frame between the plugins of one review. */
const LINGER_MS = 2000;

async function displaced(
  record: PluginRecord,
  others: PluginRecord[],
): Promise<Pick<Candidate, 'overrides' | 'hides'>> {
  const earlier = others
    .flatMap((other) => other.parts.filter((part) => !choosesItsId(part) || other.name.localeCompare(record.name) < 0))
    .filter((part) => !part.masks);
  const engines = [...(await ownEngines()), ...earlier.filter((part) => !isHook(part))];
  const items = [...BUILT_IN_STATUS_IDS.map((id) => ({ id, name: id })), ...earlier.filter(isHook)];
  const namesFor = (masks: boolean) =>
    record.parts
      .filter((part) => choosesItsId(part) && Boolean(part.masks) === masks)
      .flatMap((part) => (isHook(part) ? items : engines).findLast(({ id }) => id === part.id)?.name ?? []);
  return { overrides: namesFor(false), hides: namesFor(true) };
}

/** What the user said of a scheme holds for the next version. One in a watched folder gains none by itself. */
function carrySchemes(record: PluginRecord, { schemes = [], wantedSchemes = [] }: Partial<PluginRecord> = {}): void {
  const added = (record.wantedSchemes ?? []).filter((scheme) => !wantedSchemes.includes(scheme));
  if (added.length + wantedSchemes.length === 0) return;
  record.wantedSchemes = [...wantedSchemes, ...added];
  record.schemes = record.origin?.kind === 'folder' ? schemes : [...schemes, ...added];
}

async function load(plugin: PluginPackage) {
  const worker = new PluginWorker(sandbox);
  try {
    return await loadPackage(worker, plugin);
  } finally {
    setTimeout(() => worker.end(), LINGER_MS);
  }
}

/** Loads it under the name that it is to have here. */
async function loadInPlace(plugin: PluginPackage, known: readonly PluginRecord[]) {
  const loaded = await load(plugin);
  const { name, fileName = name, parts } = loaded.record;
  const place = findPlace(loaded.record, known, plugin.edits);
  if (place.name === name) return loaded;
  // Its ids, and the addresses of its own files and routes, all follow from its name.
  const renamed = await load({ ...plugin, name: place.name, fileName });
  return { ...renamed, namesake: place.namesake, formerIds: parts.map(({ id }) => id) };
}

async function changesFiles({ files }: PluginPackage, replaces: PluginRecord): Promise<boolean> {
  return !isSameData(files, (await readContent(replaces).catch(() => undefined))?.files);
}

async function hostsNewToSecrets({ parts, wanted }: PluginRecord): Promise<string[]> {
  const choices = Object.entries(await choicesStore.get());
  // A transport also sees the secrets of the engines that use it.
  const owners = parts.flatMap(({ id, settings }) => [
    ...(settings.length > 0 ? [id] : []),
    ...choices.filter(([, { transport }]) => transport === id).map(([engineId]) => engineId),
  ]);
  const withheld = await Promise.all(owners.map((id) => withheldSecrets(id, wanted)));
  return [...new Set(withheld.flatMap((byKey) => [...byKey.values()].flat()))];
}

/**
 * Finds out what a plugin is and wants, by loading it with no network. Throws the reason if it does not load. `earlier`
 * are the plugins that are to be installed with it, whose names it must not take.
 */
export async function inspectPlugin(plugin: PluginPackage, earlier: readonly PluginRecord[] = []): Promise<Candidate> {
  const release = stayAwake();
  try {
    const installed = (await pluginsStore.get()).installed.map((one) => ({ ...one, uid: recordId(PLUGIN_KIND, one) }));
    const known = [...earlier, ...installed.filter(({ key }) => !earlier.some((record) => record.key === key))];
    const loaded = await loadInPlace(plugin, known);
    const { record } = loaded;
    const others = otherThan(record, installed);
    const replaces = installed.find(({ key }) => key === record.key);
    checkIds(record, others);
    if (replaces) record.uid = replaces.uid;
    record.fileName ??= replaces?.fileName;
    record.off ??= replaces?.off;
    record.oneByOne ??= replaces?.oneByOne;
    if (record.oneByOne && record.wanted.includes('*')) record.hosts = [];
    // Nobody reviews a change in a watched folder, so it gains no host by itself.
    if (record.origin?.kind === 'folder') record.hosts = record.hosts.filter((host) => replaces?.hosts.includes(host));
    if (!plugin.schemes) carrySchemes(record, replaces);

    const isChanged = replaces && (await changesFiles(plugin, replaces));
    if (replaces && (plugin.edits || !isChanged)) record.edited ||= replaces.edited || isChanged || undefined;
    const losesEdits = isChanged && replaces.edited && !plugin.edits;
    const withholdsFrom = await hostsNewToSecrets(record);
    return { ...loaded, replaces, losesEdits, withholdsFrom, ...(await displaced(record, others)) };
  } finally {
    release();
  }
}
