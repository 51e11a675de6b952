import pLimit from 'p-limit';
import type { FolderListing, FolderPlugin, FolderPluginStatus } from '../../companion/protocol/calls';
import { messageOf } from '../../contract/outcome';
import { type Phrase, PhraseError, phrase, toErrorData } from '../../contract/phrase';
import type { Candidate, PluginRecord } from '../../contract/plugin';
import { companionStore, folderApprovalsStore } from '../../settings/companion';
import { pluginsStore } from '../../settings/plugins';
import { connectedHost, type Host, isHeadless } from '../connections';
import { approveHosts, inspectPlugin, installPlugins, removePlugin } from '../plugins';

/** By path. A version that failed is not tried again until it changes. */
const failures = new Map<string, { stamp: string; error: string; phrase?: Phrase }>();
let listing: FolderListing = { plugins: [], unreadable: [] };
const inTurn = pLimit(1);

async function installedByPath(): Promise<Map<string, PluginRecord & { stamp?: string }>> {
  const { installed } = await pluginsStore.get();
  return new Map(
    installed.flatMap(({ origin, ...record }) =>
      origin?.kind === 'folder' ? [[origin.path, { ...record, stamp: origin.stamp }]] : [],
    ),
  );
}

async function inspect(host: Host, { name, path, stamp }: FolderPlugin): Promise<Candidate | undefined> {
  if (failures.get(path)?.stamp === stamp) return undefined;
  failures.delete(path);
  try {
    const source = await host.call('readPlugin', path);
    const candidate = await inspectPlugin({ name, ...source, origin: { kind: 'folder', path, stamp } });
    const other = candidate.replaces?.origin;
    if (!candidate.replaces || (other?.kind === 'folder' && other.path === path)) return candidate;
    // Without a stamp it is tried again, since the plugin that it clashes with may be removed.
    failures.set(path, { stamp: '', error: 'A plugin with this name is already installed from elsewhere.' });
  } catch (error) {
    failures.set(path, { stamp, error: messageOf(error), phrase: toErrorData(error).phrase });
  }
  return undefined;
}

async function sync(): Promise<void> {
  const settings = await companionStore.get();
  const isAllowed = isHeadless() || (settings.on && settings.allowFolders);
  const host = connectedHost();
  if (isAllowed && !host) return;
  listing = isAllowed && host ? await host.call('listFolders', null) : { plugins: [], unreadable: [] };

  const installed = await installedByPath();
  for (const [path, { key, hosts }] of installed) {
    const stays = listing.plugins.some((plugin) => plugin.path === path);
    if (stays || listing.unreadable.some((folder) => path.startsWith(folder.path))) continue;
    await folderApprovalsStore.update((all) => ({ ...all, [path]: hosts }));
    await removePlugin(key, { keepSettings: true });
  }

  const approvals = await folderApprovalsStore.get();
  for (const plugin of listing.plugins) {
    const [before, approved] = [installed.get(plugin.path), approvals[plugin.path]];
    // The headless profile has no switch for the folders, so each plugin waits for its own approval.
    if (!host || before?.stamp === plugin.stamp || (isHeadless() && !approved)) continue;
    const candidate = await inspect(host, plugin);
    if (!candidate) continue;
    await installPlugins([candidate]);
    if (!before && approved?.length) await approveHosts(candidate.record.key, approved);
  }
}

/** Brings the installed plugins into line with the folders. A version that does not load leaves the last one running. */
export const syncFolders = () => inTurn(sync);

async function statusOf(plugin: FolderPlugin, installed: PluginRecord | undefined): Promise<FolderPluginStatus[]> {
  const host = connectedHost();
  const record = installed ?? (host && isHeadless() ? (await inspect(host, plugin))?.record : undefined);
  if (!record && plugin.isImported) return [];
  const { name, path } = plugin;
  const approved = installed?.hosts ?? [];
  const awaiting = record?.wanted.filter((wanted) => !approved.includes(wanted)) ?? [];
  const ids = record?.parts.map(({ id }) => id) ?? [];
  const slot = record?.parts.find(({ kind }) => kind === 'slot');
  return [
    {
      name,
      path,
      ids,
      slot: slot && { wantsResults: slot.wantsResults },
      approved,
      awaiting,
      isWaiting: record && !installed,
      error: failures.get(path)?.error,
      phrase: failures.get(path)?.phrase,
    },
  ];
}

export function folderPlugins(): Promise<FolderPluginStatus[]> {
  return inTurn(async () => {
    await sync();
    const installed = await installedByPath();
    const found: FolderPluginStatus[] = [];
    for (const plugin of listing.plugins) found.push(...(await statusOf(plugin, installed.get(plugin.path))));
    const unreadable = listing.unreadable.map(({ path, error }) => ({ name: path, path, error }));
    return [...found, ...unreadable.map((folder) => ({ ...folder, ids: [], approved: [], awaiting: [] }))];
  });
}

/** Approves these hosts, or else all that it asks for. Resolves to every host that it may now contact. */
export function approveFromFolder(path: string, hosts?: string[]): Promise<string[]> {
  return inTurn(async () => {
    await folderApprovalsStore.update((all) => ({ [path]: [], ...all }));
    await sync();
    const record = (await installedByPath()).get(path);
    if (!record)
      throw new PhraseError(
        phrase('{path} does not load. {cause}', {
          path,
          cause: failures.get(path)?.phrase ?? phrase(failures.get(path)?.error ?? ''),
        }),
      );
    await approveHosts(record.key, hosts);
    return (await installedByPath()).get(path)?.hosts ?? [];
  });
}
