import { phrase } from '../../../contract/phrase';
import type { PluginPackage, PluginRecord } from '../../../contract/plugin';
import type { SyncedPlugin } from '../../../contract/sync';
import { PLUGIN_KIND, pluginsStore } from '../../../settings/plugins';
import { recordId } from '../../../settings/records/records';
import { isSameData } from '../../../settings/records/same-data';
import { exportPlugins, takeOutPlugin } from '../../plugins';
import type { Entries } from '../merge';
import { defined, type Part } from './part';

/** A watched folder is this machine's. */
const isSynced = ({ origin }: PluginRecord) => origin?.kind !== 'folder';

function hasSameCode(a: unknown, b: unknown): boolean {
  const [one, other] = [a, b] as (SyncedPlugin | undefined)[];
  return one?.name === other?.name && isSameData(one?.files, other?.files);
}

/** The plugins, and the new versions, that other devices have. Only the user installs them, after the usual review. */
export function waitingPlugins(wanted: Entries, installed: Entries): PluginPackage[] {
  return [...wanted]
    .filter(([, plugin]) => ![...installed.values()].some((own) => hasSameCode(own, plugin)))
    .map(([uid, plugin]) => {
      const { name, files, entry, origin, edited, off } = plugin as SyncedPlugin;
      return {
        uid,
        name: String(name),
        files,
        entry,
        edited,
        off,
        origin: origin?.kind === 'store' ? origin : undefined,
      };
    });
}

export const pluginsPart: Part = {
  name: 'plugins',
  title: phrase('Plugins'),
  store: pluginsStore,
  isWebdavOnly: true,

  async read({ read }) {
    const packages = await exportPlugins((await read(pluginsStore)).installed.filter(isSynced));
    return new Map(
      packages.map(({ uid = '', name, fileName = name, files, entry, origin, edited, off }) => [
        uid,
        defined<SyncedPlugin>({
          name: fileName,
          files,
          entry,
          origin,
          edited: edited || undefined,
          off: off || undefined,
        }),
      ]),
    );
  },

  /** Removes and switches plugins, and installs none. */
  async write(wanted, transaction) {
    const data = await transaction.read(pluginsStore);
    const removed: string[] = [];
    for (const record of data.installed.filter(isSynced)) {
      const plugin = wanted.get(recordId(PLUGIN_KIND, record)) as SyncedPlugin | undefined;
      if (!plugin) removed.push(record.key);
      else if (Boolean(plugin.off) !== Boolean(record.off)) record.off = Boolean(plugin.off);
    }
    transaction.write(pluginsStore, data);
    for (const key of removed) await takeOutPlugin(key, transaction);
  },

  async adopt(theirs, isShared, transaction) {
    const [data, ours] = [await transaction.read(pluginsStore), await this.read(transaction)];
    for (const record of data.installed) {
      const own = recordId(PLUGIN_KIND, record);
      if (isShared(own) || !ours.has(own)) continue;
      const [uid] = [...theirs].find(([key, plugin]) => !ours.has(key) && hasSameCode(plugin, ours.get(own))) ?? [];
      if (!uid) continue;
      record.uid = uid;
      transaction.write(pluginsStore, data);
    }
  },
};
