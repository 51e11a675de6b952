import { PhraseError, phrase } from '../../contract/phrase';
import type { StoredItems } from '../../messages/backup';
import { parseList } from '../../search/site-rules/parse-list';
import { buildIndex, listText } from '../../search/site-rules/rule-index';
import { dataIn } from '../../settings/backup-file';
import { BACKED_UP } from '../../settings/backup-stores';
import { bangsStore } from '../../settings/bangs';
import { customSitesStore, newSiteId, SITE_KIND } from '../../settings/custom-sites';
import { choicesStore } from '../../settings/engine-choices';
import { secretsStore } from '../../settings/field-values';
import { generalStore } from '../../settings/general';
import { proxiesStore, proxyLoginsStore } from '../../settings/proxies';
import { pairRecords } from '../../settings/records/merge-records';
import { withOwnStamps } from '../../settings/records/record-store';
import { type RuleList, ruleListsStore } from '../../settings/rule-lists';
import type { Store } from '../../settings/storage/store';
import type { Transaction } from '../../settings/storage/transaction';

/** A backup's stores, opened. */
export class Incoming {
  constructor(private readonly data: ReadonlyMap<string, unknown>) {}

  get<Data>(store: Store<Data>): Data | undefined {
    return this.data.get(store.key) as Data | undefined;
  }

  /** A copy with one store changed, if the backup has that store. */
  with<Data>(store: Store<Data>, change: (data: Data) => Data): Incoming {
    const data = this.get(store);
    return data ? new Incoming(new Map(this.data).set(store.key, change(data))) : this;
  }
}

/** The present settings, in the form of a backup's. */
export async function readStores(stores: readonly Store<unknown>[], { read }: Transaction): Promise<Incoming> {
  return new Incoming(new Map(await Promise.all(stores.map(async (store) => [store.key, await read(store)] as const))));
}

/** An index is searched on trust, so one from a file is made again from its rules. */
export function reindexed(list: RuleList): RuleList {
  const { rules, problems } = parseList(listText(list.index));
  const [problem] = problems;
  if (problem)
    throw new PhraseError(
      phrase('The backup is damaged: the list {list} has the rule "{rule}".', { list: list.name, rule: problem.text }),
    );
  return { ...list, index: buildIndex(rules), count: rules.length };
}

export function openIncoming(stores: StoredItems): Incoming {
  const opened = BACKED_UP.filter(({ key }) => key in stores).map(
    (store) => [store.key, withOwnStamps(store, dataIn({ stores }, store))] as const,
  );
  return new Incoming(new Map(opened)).with(ruleListsStore, (all) => ({ ...all, lists: all.lists.map(reindexed) }));
}

type Renames = ReadonlyMap<string, string>;

const renameKeys = <Value>(all: Record<string, Value>, renames: Renames) => {
  const targets = new Set(renames.values());
  // What the file still holds for a thing that it no longer has must not pass to the one that takes its id.
  const entries = Object.entries(all).filter(([id]) => renames.has(id) || !targets.has(id));
  return Object.fromEntries(entries.map(([id, value]) => [renames.get(id) ?? id, value]));
};

async function withLocalSiteIds(file: Incoming, { read }: Transaction): Promise<Incoming> {
  const theirs = file.get(customSitesStore)?.sites ?? [];
  const { sites: ours } = await read(customSitesStore);
  const pairs = pairRecords(SITE_KIND, ours, theirs);
  const taken = new Set([...ours, ...theirs].map(({ id }) => id));
  const renames = new Map<string, string>();
  for (const site of theirs) {
    if (renames.has(site.id))
      throw new PhraseError(phrase('The backup is damaged: two sites have the id {id}.', { id: site.id }));
    const isTaken = ours.some(({ id }) => id === site.id);
    const id = pairs.get(site)?.id ?? (isTaken ? newSiteId(site.name, taken) : site.id);
    taken.add(id);
    renames.set(site.id, id);
  }
  const local = (id: string) => renames.get(id) ?? id;
  const withEngines = <Own extends { engines?: string[] }>(own: Own) => ({ ...own, engines: own.engines?.map(local) });
  return file
    .with(customSitesStore, (all) => ({ ...all, sites: theirs.map((site) => ({ ...site, id: local(site.id) })) }))
    .with(choicesStore, (all) => renameKeys(all, renames))
    .with(secretsStore, (all) => renameKeys(all, renames))
    .with(proxiesStore, (all) => ({ ...all, overrides: renameKeys(all.overrides, renames) }))
    .with(generalStore, (all) => ({ ...all, popupEngine: local(all.popupEngine) }))
    .with(bangsStore, (all) => ({ ...all, groups: all.groups.map(withEngines), lenses: all.lenses?.map(withEngines) }));
}

async function withLocalProxyIds(file: Incoming, { read }: Transaction): Promise<Incoming> {
  const [{ list: ours }, logins] = [await read(proxiesStore), await read(proxyLoginsStore)];
  const theirs = file.get(proxiesStore)?.list ?? [];
  const renames = new Map<string, string>();
  for (const [{ id }, own] of pairRecords({ key: 'id', likeness: ({ address }) => address }, ours, theirs)) {
    const users = [logins[own.id], file.get(proxyLoginsStore)?.[id]].flatMap((login) => login?.username ?? []);
    if (new Set(users).size < 2) renames.set(id, own.id);
  }
  const local = (id: string) => renames.get(id) ?? id;
  return file
    .with(proxyLoginsStore, (all) => renameKeys(all, renames))
    .with(proxiesStore, (all) => ({
      ...all,
      list: theirs.map((proxy) => ({ ...proxy, id: local(proxy.id) })),
      overrides: Object.fromEntries(Object.entries(all.overrides).map(([engine, id]) => [engine, local(id)])),
    }));
}

/**
 * The backup in this profile's ids. A site or a proxy that is here already takes the id that it has here, and a site whose
 * id belongs to another gets a new one. Its settings, and the groups that it is in, go along.
 */
export async function withLocalIds(file: Incoming, transaction: Transaction): Promise<Incoming> {
  return withLocalProxyIds(await withLocalSiteIds(file, transaction), transaction);
}
