import browser from 'webextension-polyfill';
import { PhraseError, phrase } from '../../contract/phrase';
import type { Candidate, PluginPackage, PluginRecord } from '../../contract/plugin';
import { announceCatalogueChange } from '../../messages/catalogue';
import { choicesStore } from '../../settings/engine-choices';
import { upgradeSettings } from '../../settings/migrations/across-stores';
import { changePlugin, contentKey, PLUGIN_KIND, pluginsStore, readContent } from '../../settings/plugins';
import { recordId } from '../../settings/records/records';
import { type Transaction, transact } from '../../settings/storage/transaction';
import { checkIds, otherThan } from './ids';
import { pool } from './runtime';

type Version = Pick<Candidate, 'record' | 'content'>;

/** Where the version that a plugin replaced is kept. */
export const replacedKey = (key: string) => `plugin-replaced:${key}`;

/** Installs these plugins as part of a larger write. */
export async function writePlugins(candidates: readonly Version[], transaction: Transaction): Promise<void> {
  if (candidates.length === 0) return;
  const { read, write, put } = transaction;
  // Secrets are bound to the hosts that their owners have before this.
  await upgradeSettings(transaction);
  const [index, choices] = await Promise.all([read(pluginsStore), read(choicesStore)]);
  let { installed } = index;
  for (const { record } of candidates) {
    const others = otherThan(record, installed);
    checkIds(record, others);
    const allowedNow = record.parts.map(({ id }) => [id, choices[id]?.extraHosts ?? []]);
    const hostsBefore = {
      ...Object.fromEntries(allowedNow),
      ...installed.find(({ key }) => key === record.key)?.hostsBefore,
    };
    installed = [...others, { ...record, hostsBefore }].sort((a, b) => a.name.localeCompare(b.name));
  }
  write(pluginsStore, { ...index, installed });
  for (const { record, content } of candidates) put(contentKey(record.key), content);
}

/** Keeps the version that a candidate replaces, and gives the candidate's record with a note of that. */
async function keepReplaced({ record, replaces, losesEdits }: Candidate, { read, put }: Transaction) {
  const present = (await read(pluginsStore)).installed.find(({ key }) => key === record.key);
  if (present?.revision !== replaces?.revision)
    throw new PhraseError(
      phrase('The plugin {name} has changed since this review. Add it again.', { name: record.name }),
    );
  // A watched file is replaced at every save, so its earlier versions are not kept.
  const content = present && record.origin?.kind !== 'folder' && (await readContent(present).catch(() => undefined));
  if (!content) return record;
  put(replacedKey(record.key), { record: { ...present, replaced: undefined }, content } satisfies Version);
  return { ...record, replaced: { at: Date.now(), lostEdits: losesEdits } };
}

export async function installPlugins(candidates: readonly Candidate[]): Promise<void> {
  await transact(async (transaction) => {
    const versions = candidates.map(async (one) => ({ ...one, record: await keepReplaced(one, transaction) }));
    await writePlugins(await Promise.all(versions), transaction);
  });
  for (const { record } of candidates) pool.stop(record.key);
  announceCatalogueChange();
}

export async function restoreReplaced(key: string): Promise<void> {
  await transact(async (transaction) => {
    const present = (await transaction.read(pluginsStore)).installed.find((record) => record.key === key);
    const kept = (await browser.storage.local.get(replacedKey(key)))[replacedKey(key)] as Version | undefined;
    if (!present?.replaced || !kept) throw new PhraseError(phrase('Its earlier version is no longer kept.'));
    await writePlugins([{ ...kept, record: { ...kept.record, off: present.off } }], transaction);
    transaction.put(replacedKey(key), undefined);
  });
  pool.stop(key);
  announceCatalogueChange();
}

export async function approveHosts(key: string, hosts?: readonly string[]): Promise<void> {
  await changePlugin(key, (record) => ({ hosts: [...new Set([...record.hosts, ...(hosts ?? record.wanted)])] }));
  announceCatalogueChange();
}

export async function exportPlugins(installed: readonly PluginRecord[]): Promise<PluginPackage[]> {
  const packages = installed.map(async (record) => {
    const { files, program } = await readContent(record);
    const { name, fileName, edited, origin, off, oneByOne, schemes } = record;
    // The folder is another machine's, so its plugin is restored as an ordinary one.
    return {
      name,
      uid: recordId(PLUGIN_KIND, record),
      fileName,
      edited,
      files,
      entry: program.entry,
      off,
      oneByOne,
      schemes,
      origin: origin?.kind === 'store' ? origin : undefined,
    };
  });
  return Promise.all(packages);
}
