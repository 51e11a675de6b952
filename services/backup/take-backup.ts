import type { Candidate } from '../../contract/plugin';
import type { ImportMode, ReviewedBackup } from '../../messages/backup';
import { bangListsStore } from '../../settings/bang-lists';
import { bangsStore } from '../../settings/bangs';
import { choicesStore } from '../../settings/engine-choices';
import { secretsStore } from '../../settings/field-values';
import { type General, generalStore } from '../../settings/general';
import { upgradeSettings } from '../../settings/migrations/across-stores';
import { pluginStoresStore } from '../../settings/plugin-stores';
import { PLUGIN_KIND, pluginsStore, readContent } from '../../settings/plugins';
import { proxiesStore, proxyLoginsStore } from '../../settings/proxies';
import { mergeRecords, replacedRecords } from '../../settings/records/merge-records';
import { type RecordLists, recordKindsOf } from '../../settings/records/record-store';
import { changeTime, isSameRecord, recordId } from '../../settings/records/records';
import { isSameData } from '../../settings/records/same-data';
import { ruleListsStore } from '../../settings/rule-lists';
import { siteRulesStore } from '../../settings/site-rules';
import type { Store } from '../../settings/storage/store';
import type { Transaction } from '../../settings/storage/transaction';
import { writePlugins } from '../plugins';
import { checkRuleLimit } from '../rules';
import { WITH_ADDRESSES, withPresentSecrets } from './address-secrets';
import { type Incoming, readStores, withLocalIds } from './incoming';
import { settingIdsOf, takeEngines } from './take-engines';

const RECORD_STORES: Store<unknown>[] = [siteRulesStore, ruleListsStore, bangsStore, bangListsStore];

async function takeRecords(file: Incoming, mode: ImportMode, { read, write }: Transaction): Promise<void> {
  const join = mode === 'merge' ? mergeRecords : replacedRecords;
  for (const store of RECORD_STORES) {
    const theirs = file.get(store) as RecordLists | undefined;
    if (!theirs) continue;
    const ours = (await read(store)) as RecordLists;
    for (const [field, kind] of recordKindsOf(store)) {
      if (ours[field] || theirs[field]) ours[field] = join(kind, ours[field] ?? [], theirs[field] ?? []);
    }
    write(store, ours);
  }
  checkRuleLimit((await read(siteRulesStore)).own.length, (await read(ruleListsStore)).lists);
}

/** A backup has every general setting, so one that is at its default there is taken for one that was never chosen. */
function mergedGeneral(ours: General, theirs: General): General {
  const fresh = generalStore.defaults;
  const unset = generalStore.open({ version: generalStore.version, data: {} });
  const chosen = Object.entries(theirs).filter(
    ([key, value]) => value !== fresh[key] && (value !== unset[key] || ours[key] === fresh[key]),
  );
  return { ...ours, ...Object.fromEntries(chosen) };
}

async function takeSettings(file: Incoming, mode: ImportMode, { read, write }: Transaction): Promise<void> {
  async function take<Data>(store: Store<Data>, merge: (ours: Data, theirs: Data) => Data): Promise<void> {
    const theirs = file.get(store);
    if (theirs) write(store, mode === 'merge' ? merge(await read(store), theirs) : theirs);
  }
  const { list: earlier } = await read(proxiesStore);
  await take(generalStore, mergedGeneral);
  await take(pluginStoresStore, (ours, theirs) => ({
    ...ours,
    addresses: [...new Set([...ours.addresses, ...theirs.addresses])],
  }));
  await take(proxiesStore, (ours, theirs) => ({
    ...ours,
    list: mergeRecords({ key: 'id' }, ours.list, theirs.list),
    overrides: { ...ours.overrides, ...theirs.overrides },
  }));

  // A login must not follow its proxy's id to another address.
  const logins = await read(proxyLoginsStore);
  for (const { id, address } of (await read(proxiesStore)).list) {
    if (!earlier.some((proxy) => proxy.id === id && proxy.address === address)) delete logins[id];
  }
  write(proxyLoginsStore, { ...logins, ...file.get(proxyLoginsStore) });
}

/** Leaves out a plugin that is installed just so, and in a merge one that was changed here after the backup's was. */
async function newPlugins(candidates: readonly Candidate[], mode: ImportMode, { read }: Transaction) {
  const { installed } = await read(pluginsStore);
  const taken: Candidate[] = [];
  for (const candidate of candidates) {
    const { record, content } = candidate;
    const own = installed.find(({ key }) => key === record.key);
    const files = own && (await readContent(own).catch(() => undefined))?.files;
    if (own && files) {
      if (mode === 'merge' && changeTime(own) > changeTime(record)) continue;
      const isAlike = isSameRecord(PLUGIN_KIND, own, { ...record, revision: own.revision });
      if (isAlike && isSameData(files, content.files)) continue;
    }
    // Left to the store, a new one would get an identity that the log of this import does not know.
    const stamp = { uid: recordId(PLUGIN_KIND, own ?? record) };
    taken.push({ ...candidate, record: { ...record, ...stamp } });
  }
  return taken;
}

/** Writes all that a backup changes. */
export async function takeBackup(
  opened: Incoming,
  { plugins: candidates, hasUnread }: ReviewedBackup,
  mode: ImportMode,
  transaction: Transaction,
): Promise<void> {
  const { installed } = await transaction.read(pluginsStore);
  const keptPlugins = installed.filter(({ key }) => !candidates.some(({ record }) => record.key === key));
  // A plugin that did not load may have had the id of another that is here, which must not get its key.
  const doubtful = hasUnread ? keptPlugins.flatMap(settingIdsOf) : [];
  const certain = <Value>(all: Record<string, Value>) =>
    Object.fromEntries(Object.entries(all).filter(([id]) => !doubtful.includes(id)));
  const local = (await withLocalIds(opened, transaction)).with(secretsStore, certain).with(choicesStore, certain);
  const file = withPresentSecrets(local, await readStores(WITH_ADDRESSES, transaction));
  await writePlugins(await newPlugins(candidates, mode, transaction), transaction);
  await takeEngines(file, mode, keptPlugins, transaction);
  await takeRecords(file, mode, transaction);
  await takeSettings(file, mode, transaction);
  await upgradeSettings(transaction);
}
