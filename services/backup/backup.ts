import { phraseOf } from '../../contract/phrase';
import {
  exportBackup,
  type ImportMode,
  type ImportPreview,
  importBackup,
  previewImport,
  type ReviewedBackup,
  type StoredItems,
  undoImport,
} from '../../messages/backup';
import { announceCatalogueChange } from '../../messages/catalogue';
import { backupText } from '../../settings/backup-file';
import { BACKED_UP, PLAIN_STORES } from '../../settings/backup-stores';
import { upgradeSettings } from '../../settings/migrations/across-stores';
import { pluginsStore } from '../../settings/plugins';
import { changeTime } from '../../settings/records/records';
import { type Transaction, transact } from '../../settings/storage/transaction';
import { exportPlugins, followPlugins, pool } from '../plugins';
import { withoutAddressSecrets } from './address-secrets';
import { changesOf } from './changes';
import { draftOf } from './draft';
import { logImport, takeLatest } from './import-log';
import { type Incoming, openIncoming, readStores } from './incoming';
import { takeBackup } from './take-backup';
import { undo } from './undo';

async function currentItems(withSecrets: boolean, transaction: Transaction): Promise<StoredItems> {
  const stores = withSecrets ? BACKED_UP : PLAIN_STORES;
  const present = await readStores(stores, transaction);
  const given = withSecrets ? present : withoutAddressSecrets(present);
  return Object.fromEntries(
    stores.map((store) => [store.key, { version: store.version, data: given.get<unknown>(store) }]),
  );
}

async function draftImport(file: Incoming, backup: ReviewedBackup, mode: ImportMode, transaction: Transaction) {
  // What an earlier release left is mended first, so that it is no part of what the import changes.
  await upgradeSettings(transaction);
  const draft = draftOf(transaction);
  await takeBackup(file, backup, mode, draft);
  return draft;
}

export async function preview(backup: ReviewedBackup): Promise<ImportPreview> {
  const file = openIncoming(followPlugins(backup.stores, backup.plugins));
  const changesIn = (mode: ImportMode) =>
    transact(async (real) => changesOf(await (await draftImport(file, backup, mode, draftOf(real))).edits()));
  // What cannot even replace is refused outright. A merge can fail alone, as both together may pass a limit.
  const replace = { changes: await changesIn('replace') };
  const merge = await changesIn('merge').then(
    (changes) => ({ changes }),
    (error) => ({ changes: [], refusal: phraseOf(error) }),
  );
  return { merge, replace };
}

/** One write, with its way back, so that a failure or a crash leaves everything as it was. */
export async function restore(backup: ReviewedBackup, mode: ImportMode) {
  const file = openIncoming(followPlugins(backup.stores, backup.plugins));
  const done = await transact(async (transaction) => {
    const draft = await draftImport(file, backup, mode, transaction);
    const id = await logImport(draft, transaction);
    await draft.commit();
    return { id, changes: changesOf(await draft.edits()) };
  });
  for (const { record } of backup.plugins) pool.stop(record.key);
  announceCatalogueChange();
  return done;
}

/** Resolves to whether something that was saved since the import is kept. */
export async function undoLatest(id: string): Promise<boolean> {
  const { keepsLater, stopped } = await transact(async (transaction) => {
    const { installed } = await transaction.read(pluginsStore);
    const keepsLater = await undo(await takeLatest(id, transaction), transaction);
    const left = (await transaction.read(pluginsStore)).installed.map(({ revision }) => revision);
    return { keepsLater, stopped: installed.filter(({ revision }) => !left.includes(revision)) };
  });
  for (const { key } of stopped) pool.stop(key);
  announceCatalogueChange();
  return keepsLater;
}

export function handleBackupCalls(): void {
  exportBackup.handle(({ withSecrets }) =>
    transact(async (transaction) => {
      await upgradeSettings(transaction);
      const stores = await currentItems(withSecrets, transaction);
      const { installed } = await transaction.read(pluginsStore);
      const packages = await exportPlugins(installed);
      const plugins = packages.map((plugin, at) => ({ ...plugin, changedAt: changeTime(installed[at]) }));
      return backupText({ stores, plugins });
    }),
  );
  previewImport.handle(preview);
  importBackup.handle(async (backup) => (await restore(backup, backup.mode)).id);
  undoImport.handle(undoLatest);
}
