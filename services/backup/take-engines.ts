import { isBlank } from '../../contract/fields';
import { MEMORY_ENGINE } from '../../contract/memory';
import { hookOwnerId, type PluginRecord } from '../../contract/plugin';
import type { ImportMode } from '../../messages/backup';
import { customSitesStore, SITE_KIND } from '../../settings/custom-sites';
import { type Choices, choicesStore } from '../../settings/engine-choices';
import { secretsStore } from '../../settings/field-values';
import { mergeRecords, overlaidRecords } from '../../settings/records/merge-records';
import type { Transaction } from '../../settings/storage/transaction';
import type { Incoming } from './incoming';
import { addressesOf, type EngineSettings, hasMoved } from './secret-addresses';

/** The ids under which a plugin's settings and secrets are stored. */
export const settingIdsOf = (record: PluginRecord) => [hookOwnerId(record), ...record.parts.map(({ id }) => id)];

function mergedChoices(ours: Choices = {}, theirs: Choices = {}): Choices {
  const merged = { ...ours, ...theirs };
  if (ours.values) merged.values = { ...ours.values, ...theirs.values };
  if (ours.extraHosts) merged.extraHosts = [...new Set([...ours.extraHosts, ...(theirs.extraHosts ?? [])])];
  return merged;
}

/** `keptIds` are those whose choices stay even when the rest are replaced. */
function joinedChoices(ours: EngineSettings, file: Incoming, mode: ImportMode, keptIds: string[]) {
  const theirs = file.get(choicesStore);
  if (!theirs) return { ...ours.choices };
  const kept = Object.entries(ours.choices).filter(([id]) => mode === 'merge' || keptIds.includes(id));
  const taken = Object.entries(theirs).map(([id, own]) => [
    id,
    mode === 'merge' ? mergedChoices(ours.choices[id], own) : own,
  ]);
  return Object.fromEntries([...kept, ...taken]) as Record<string, Choices>;
}

/**
 * Takes a backup's added sites, and its engines' settings and secrets. Sites and plugins that it lacks stay, with their
 * settings. So do secrets that it lacks or has blank, unless their engine's address changes.
 */
export async function takeEngines(
  file: Incoming,
  mode: ImportMode,
  keptPlugins: readonly PluginRecord[],
  { read, write }: Transaction,
): Promise<void> {
  const siteData = await read(customSitesStore);
  const ours = { choices: await read(choicesStore), secrets: await read(secretsStore), sites: siteData.sites };
  const theirs = {
    choices: file.get(choicesStore) ?? ours.choices,
    secrets: file.get(secretsStore) ?? {},
    sites: file.get(customSitesStore)?.sites ?? [],
  };
  const sites = (mode === 'merge' ? mergeRecords : overlaidRecords)(SITE_KIND, ours.sites, theirs.sites);
  const keptSites = ours.sites.filter(({ id }) => !theirs.sites.some((site) => site.id === id));
  const keptIds = [...keptSites.map(({ id }) => id), ...keptPlugins.flatMap(settingIdsOf)];
  const choices = joinedChoices(ours, file, mode, keptIds);
  // The Memory engine is on where this browser has a memory, whatever the other one had.
  if (choices[MEMORY_ENGINE] || ours.choices[MEMORY_ENGINE])
    choices[MEMORY_ENGINE] = { ...choices[MEMORY_ENGINE], enabled: ours.choices[MEMORY_ENGINE]?.enabled };

  const secrets = { ...ours.secrets };
  for (const id of Object.keys({ ...choices, ...ours.secrets, ...theirs.secrets })) {
    const given = Object.fromEntries(Object.entries(theirs.secrets[id] ?? {}).filter(([, value]) => !isBlank(value)));
    const joined = { choices, sites, secrets: { [id]: { ...ours.secrets[id], ...given } } };
    const isMoved = hasMoved(id, ours, joined);
    // The file's secrets, in their turn, were meant for the file's addresses.
    const fitsFile = addressesOf(id, { ...joined, secrets: { [id]: given } }) === addressesOf(id, theirs);
    const values = { ...(!isMoved && ours.secrets[id]), ...(fitsFile && given) };
    if (Object.keys(values).length > 0) secrets[id] = values;
    else if (isMoved) delete secrets[id];
    if (isMoved && choices[id]?.useCookies && !file.get(choicesStore)?.[id]?.useCookies)
      choices[id] = { ...choices[id], useCookies: undefined, cookieSites: undefined };
  }
  write(customSitesStore, { ...siteData, sites });
  write(choicesStore, choices);
  write(secretsStore, secrets);
}
