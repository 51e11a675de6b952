import type { StoredItems } from '../../messages/backup';
import { dataIn } from '../../settings/backup-file';
import { customSitesStore, SITE_KIND } from '../../settings/custom-sites';
import { choicesStore } from '../../settings/engine-choices';
import { secretsStore } from '../../settings/field-values';
import { contentKey, PLUGIN_KIND, pluginsStore } from '../../settings/plugins';
import { proxiesStore, proxyLoginsStore } from '../../settings/proxies';
import { withOwnStamps } from '../../settings/records/record-store';
import { isSameRecord, type RecordKind } from '../../settings/records/records';
import { type History, reverted } from '../../settings/records/reverted';
import { isSameData } from '../../settings/records/same-data';
import type { Store } from '../../settings/storage/store';
import type { Transaction } from '../../settings/storage/transaction';
import { changesOf } from './changes';
import { type ImportRecord, UNDOABLE } from './import-log';
import { addressesOf, type EngineSettings } from './secret-addresses';
import { settingIdsOf } from './take-engines';

type HistoryOf = <Data>(store: Store<Data>) => History<Data>;
type Moment = keyof History;

/** A login must not end up with another address, so a proxy and its login go back together or not at all. */
function pairLogins(historyOf: HistoryOf): void {
  const [proxies, logins] = [historyOf(proxiesStore), historyOf(proxyLoginsStore)];
  for (const proxy of proxies.now.list) {
    const { id } = proxy;
    const imported = proxies.after.list.find((known) => known.id === id);
    if (isSameData([imported, logins.after[id]], [proxy, logins.now[id]])) continue;
    proxies.after.list = proxies.after.list.filter((known) => known !== imported);
    delete logins.before[id];
    delete logins.after[id];
  }
}

/**
 * The same holds for an engine's address or code, its settings and its secrets. Where taking one back would part it from
 * another that the user saved since, all stay as they are now.
 */
function pairSecrets(historyOf: HistoryOf): void {
  const [choices, secrets] = [historyOf(choicesStore), historyOf(secretsStore)];
  const [sites, plugins] = [historyOf(customSitesStore), historyOf(pluginsStore)];
  const at = (moment: Moment): EngineSettings => ({
    choices: choices[moment],
    secrets: secrets[moment],
    sites: sites[moment].sites,
  });
  const isMoved = (id: string, from: Moment) => addressesOf(id, at(from)) !== addressesOf(id, at('now'));
  const hasNewSecret = (id: string) =>
    Object.entries(secrets.now[id] ?? {}).some(([key, value]) => !isSameData(value, secrets.after[id]?.[key]));
  const staying = new Set(
    Object.keys({ ...secrets.before, ...secrets.now }).filter(
      (id) => isMoved(id, 'before') && (hasNewSecret(id) || isMoved(id, 'after')),
    ),
  );

  /** Gives the list after the import, less the records that stay. Those then count as added since. */
  function withoutStaying<Item>(
    kind: RecordKind<Item>,
    listAt: (moment: Moment) => Item[],
    idsOf: (item: Item) => string[],
  ) {
    return listAt('after').filter((imported) => {
      const [old, now] = (['before', 'now'] as const).map((moment) =>
        listAt(moment).find((item) => item[kind.key] === imported[kind.key]),
      );
      if (!now || isSameRecord(kind, old, imported)) return true;
      const ids = idsOf(now);
      if (isSameRecord(kind, imported, now) && !ids.some((id) => staying.has(id) || hasNewSecret(id))) return true;
      for (const id of ids) staying.add(id);
      return false;
    });
  }
  sites.after.sites = withoutStaying(
    SITE_KIND,
    (moment) => sites[moment].sites,
    ({ id }) => [id],
  );
  plugins.after.installed = withoutStaying(PLUGIN_KIND, (moment) => plugins[moment].installed, settingIdsOf);
  for (const id of staying) {
    for (const all of [choices.before, choices.after, secrets.before, secrets.after]) delete all[id];
  }
}

/** Takes back what an import changed. Resolves to whether something that was saved since is kept. */
export async function undo({ before, after, contents }: ImportRecord, transaction: Transaction): Promise<boolean> {
  const { read, write, put } = transaction;
  const histories = new Map<Store<unknown>, History>();
  for (const store of UNDOABLE) {
    const now = await read(store);
    // With their old times, so that merging the same file again does what it did the first time.
    const at = (stores: StoredItems) => withOwnStamps(store, dataIn({ stores }, store) ?? structuredClone(now));
    histories.set(store, { before: at(before), after: at({ ...before, ...after }), now: withOwnStamps(store, now) });
  }
  const historyOf = ((store) => histories.get(store)) as HistoryOf;
  const since = [...histories].map(([store, history]) => ({ store, before: history.after, after: history.now }));
  const keepsLater = changesOf(since).length > 0;
  pairLogins(historyOf);
  pairSecrets(historyOf);
  for (const [store, history] of histories) if (store.key in after) write(store, reverted(history, store));

  const { installed } = await read(pluginsStore);
  const present = historyOf(pluginsStore).now.installed;
  const replaced = present.filter(
    (now) => !installed.some(({ key, revision }) => key === now.key && revision === now.revision),
  );
  const returned = installed.filter((back) => !present.some(({ key }) => key === back.key));
  for (const { key } of [...replaced, ...returned]) put(contentKey(key), contents[contentKey(key)]);
  return keepsLater;
}
