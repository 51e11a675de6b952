import type { ImportRequest } from '../../companion/protocol/calls';
import { type Change, changeWording } from '../../contract/import-change';
import { messageOf } from '../../contract/outcome';
import { inEnglish } from '../../contract/phrase';
import type { Candidate, PluginPackage } from '../../contract/plugin';
import { type Backup, dataIn, readBackup, withTimeOf } from '../../settings/backup-file';
import { choicesStore } from '../../settings/engine-choices';
import { secretsStore } from '../../settings/field-values';
import { canBeUndone, importsStore } from '../../settings/imports';
import { proxiesStore } from '../../settings/proxies';
import { preview, restore, undoLatest } from '../backup';
import { followPlugins, inspectPlugin } from '../plugins';
import { setUpEngines } from './headless-engines';
import { changeRules } from './headless-rules';

async function storesForHeadless(backup: Backup): Promise<Backup['stores']> {
  const stores = { ...backup.stores };
  // There are no cookies here, and an engine that was allowed them would be kept from callers.
  const choices = dataIn(backup, choicesStore);
  if (choices) {
    const entries = Object.entries(choices).map(([id, { useCookies: _, cookieSites: _sites, ...rest }]) => [id, rest]);
    stores[choicesStore.key] = { version: choicesStore.version, data: Object.fromEntries(entries) };
  }
  // The proxies are kept, as nobody would notice that searches had started to go direct.
  const hasProxies = ({ list }: { list: { shared?: boolean }[] }) => list.some(({ shared }) => shared);
  if (!hasProxies(dataIn(backup, proxiesStore) ?? { list: [] }) && hasProxies(await proxiesStore.get()))
    delete stores[proxiesStore.key];
  return stores;
}

/** Each is loaded in the sandbox with no network, to learn its hosts. */
async function inspectAll(plugins: unknown[]) {
  const candidates: Candidate[] = [];
  const failures: string[] = [];
  for (const plugin of plugins as (PluginPackage | null)[]) {
    try {
      const earlier = candidates.map(({ record }) => record);
      const candidate = await inspectPlugin(plugin as PluginPackage, earlier);
      if (candidate.replaces?.origin?.kind === 'folder') throw new Error('It is already loaded from a plugin folder.');
      candidates.push(withTimeOf(plugin, candidate));
    } catch (error) {
      failures.push(`The plugin ${plugin?.name ?? 'with no name'} was left out: ${messageOf(error)}`);
    }
  }
  return { candidates, failures };
}

const sitesOf = ({ record }: Candidate) =>
  record.hosts.map((host) => (host === '*' ? 'every site' : host)).join(', ') || 'no site';

function pluginLine(candidate: Candidate, isInstalled: boolean): string {
  const [name, sites] = [candidate.record.name, sitesOf(candidate)];
  if (isInstalled) return `The plugin ${name} is installed, and may contact ${sites}.`;
  return `The plugin ${name} was left out. With --with-plugins it is installed, and may contact ${sites}.`;
}

const changeLines = (changes: Change[]) =>
  changes.length > 0 ? changes.map((change) => `  ${inEnglish(changeWording(change))}`) : ['  Nothing'];

async function undoImport(): Promise<string[]> {
  const latest = (await importsStore.get()).done.findLast(canBeUndone);
  if (!latest) throw new Error('There is no import of the last week to undo.');
  const keepsLater = await undoLatest(latest.id);
  return [
    `The import of ${new Date(latest.at).toLocaleString('sv')} was undone.${keepsLater ? ' What you saved since is kept.' : ''}`,
  ];
}

export async function importBackup(request: ImportRequest): Promise<string[]> {
  if (request.action === 'undo') return undoImport();
  const { action, file, withPlugins } = request;
  const backup = readBackup(new TextEncoder().encode(file));
  const { candidates, failures } = await inspectAll(backup.plugins);
  const stores = await storesForHeadless(backup);
  const hasUnread = failures.length > 0;
  // The key of a plugin that is left out must not go to another that has its id here.
  const reviewed = withPlugins
    ? { stores, plugins: candidates, hasUnread }
    : { stores: followPlugins(stores, candidates), plugins: [], hasUnread };
  if (action === 'preview') {
    const { merge, replace } = await preview(reviewed);
    return [
      'Nothing was imported. A merge would change:',
      ...(merge.refusal ? [`  ${inEnglish(merge.refusal)}`] : changeLines(merge.changes)),
      'With --replace:',
      ...changeLines(replace.changes),
      ...candidates.map((one) => `With --with-plugins, the plugin ${one.record.name} may contact ${sitesOf(one)}.`),
      ...failures,
    ];
  }
  const { changes } = await restore(reviewed, action);

  const [engines, { own, lists }, proxies] = await Promise.all([
    setUpEngines([]),
    changeRules(null),
    proxiesStore.get(),
  ]);
  const on = engines.filter(({ enabled }) => enabled);
  const withKeys = engines.filter(({ settings }) => settings.some(({ isSecret, isSet }) => isSecret && isSet));
  const lacking = on.filter(({ settings }) => settings.some(({ isMissing }) => isMissing));
  const names = (some: { id: string }[]) => some.map(({ id }) => id).join(', ') || 'none';
  return [
    'The backup was imported.',
    `It changed this, which "sheaf import --undo" takes back for a week:`,
    ...changeLines(changes),
    `Engines that are on: ${names(on)}`,
    `Keys for: ${names(withKeys)}${dataIn(backup, secretsStore) ? '' : ' (the backup was saved without keys and logins)'}`,
    ...(lacking.length > 0 ? [`Still to be set up, with "sheaf key" or "sheaf set": ${names(lacking)}`] : []),
    `Site rules: ${lists.reduce((sum, { count }) => sum + count, own.length)}`,
    `Proxies: ${proxies.list.map(({ address }) => address).join(', ') || 'none'}`,
    ...candidates.map((candidate) => pluginLine(candidate, withPlugins)),
    ...failures,
  ];
}
