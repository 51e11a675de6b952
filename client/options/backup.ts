import type { Inspection } from '../../contract/plugin';
import type { ImportMode, ImportPreview } from '../../messages/backup';
import { exportBackup, importBackup, previewImport } from '../../messages/backup';
import type { Backup } from '../../settings/backup-file';
import { backupText, checkBackupSize, dataIn, readBackup, withTimeOf } from '../../settings/backup-file';
import { customSitesStore } from '../../settings/custom-sites';
import { choicesStore } from '../../settings/engine-choices';
import { secretsStore } from '../../settings/field-values';
import { canBeUndone, importsStore } from '../../settings/imports';
import { download } from '../download';
import { checkedMemory } from '../memory/file-format';
import { allRecords, type MemoryRecord, mergeMemory } from '../memory/transfer';
import { storeSignal } from '../stores';
import { acceptReview, inspectAll } from './plugin-review';

export { type ImportMode, type ImportPreview, undoImport } from '../../messages/backup';
export type { Backup } from '../../settings/backup-file';

const imports = storeSignal(importsStore);

/** The latest import that can still be undone. */
export const latestImport = () => imports.value?.done.findLast(canBeUndone);

export interface BackupReview {
  kind: 'review';
  backup: Backup;
  inspections: Inspection[];
  preview: ImportPreview;
  memory?: MemoryRecord[];
}

export const hasUnread = (inspections: Inspection[]) => inspections.some((one) => 'error' in one);

export async function reviewBackup(file: File): Promise<BackupReview> {
  checkBackupSize(file.size);
  const backup = readBackup(new Uint8Array(await file.arrayBuffer()));
  const memory = backup.memory === undefined ? undefined : checkedMemory(backup.memory);
  const inspections = (await inspectAll(backup.plugins)).map((one, at) =>
    'candidate' in one ? { ...one, candidate: withTimeOf(backup.plugins[at], one.candidate) } : one,
  );
  const plugins = inspections.flatMap((one) => ('candidate' in one ? one.candidate : []));
  const preview = await previewImport({ stores: backup.stores, plugins, hasUnread: hasUnread(inspections) });
  return { kind: 'review', backup, inspections, preview, memory };
}

/** Call it in the click, as it asks the browser for the hosts of the backup's plugins. */
export async function importReviewed({ backup, inspections, memory }: BackupReview, mode: ImportMode): Promise<string> {
  const id = await importBackup({
    stores: backup.stores,
    plugins: acceptReview(inspections),
    hasUnread: hasUnread(inspections),
    mode,
  });
  if (memory) await mergeMemory(memory);
  return id;
}

/** The parts of a backup that can let an engine do more than it declares. */
export const engineSettingsIn = (backup: Backup) => ({
  choices: dataIn(backup, choicesStore) ?? {},
  secrets: dataIn(backup, secretsStore) ?? {},
  sites: dataIn(backup, customSitesStore)?.sites,
});

export async function downloadBackup(withSecrets: boolean, withMemory = false): Promise<void> {
  const day = new Date().toISOString().slice(0, 10);
  const name = `sheaf-backup-${day}${withSecrets ? '-with-secrets' : ''}.json`;
  const text = await exportBackup({ withSecrets });
  download(
    name,
    withMemory ? backupText({ ...JSON.parse(text), memory: await allRecords() }) : text,
    'application/json',
  );
}
