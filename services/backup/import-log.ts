import type { StoredItems } from '../../messages/backup';
import { BACKED_UP } from '../../settings/backup-stores';
import { bangListsStore } from '../../settings/bang-lists';
import { canBeUndone, importsStore } from '../../settings/imports';
import { collectionsStore } from '../../settings/memory-collections';
import { contentKey, pluginsStore } from '../../settings/plugins';
import { ruleListsStore } from '../../settings/rule-lists';
import { siteRulesStore } from '../../settings/site-rules';
import type { Store } from '../../settings/storage/store';
import { readItem } from '../../settings/storage/stored-items';
import { type Transaction, transact } from '../../settings/storage/transaction';
import type { Draft } from './draft';

const MOST_KEPT = 20;

/** The stores that an import or sync can write. */
export const UNDOABLE: readonly Store<unknown>[] = [...BACKED_UP, pluginsStore, collectionsStore];

const LARGE: readonly Store<unknown>[] = [siteRulesStore, ruleListsStore, bangListsStore, collectionsStore];

/** The stores before an import, and those that it changed just after it. */
export interface ImportRecord {
  before: StoredItems;
  after: StoredItems;
  /** By their key in storage, the files of the plugins that it replaced or removed. */
  contents: Record<string, unknown>;
}

const recordKey = (id: string) => `import:${id}`;
const load = async (key: string) => (await readItem(key)).value;

async function keepOnly(isKept: (entry: { id: string; at: number }) => boolean, { read, write, put }: Transaction) {
  const { done } = await read(importsStore);
  const kept = done.filter(isKept).slice(-MOST_KEPT);
  for (const entry of done) if (!kept.includes(entry)) put(recordKey(entry.id), undefined);
  if (kept.length < done.length) write(importsStore, { done: kept });
}

/** All that is needed to undo a draft. Call it before the draft is committed. */
export async function recordOf(draft: Draft, { read }: Transaction): Promise<ImportRecord> {
  const record: ImportRecord = { before: {}, after: {}, contents: {} };
  const edits = await draft.edits();
  for (const store of UNDOABLE) {
    const edit = edits.find((one) => one.store === store);
    // Undoing also needs to know which addresses and secrets belonged together, changed or not.
    if (!edit && LARGE.includes(store)) continue;
    record.before[store.key] = { version: store.version, data: edit?.before ?? (await read(store)) };
    if (edit) record.after[store.key] = { version: store.version, data: edit.after };
  }
  const { installed } = await draft.read(pluginsStore);
  for (const { key, revision } of (await read(pluginsStore)).installed) {
    if (!installed.some((plugin) => plugin.key === key && plugin.revision === revision))
      record.contents[contentKey(key)] = await load(contentKey(key));
  }
  return record;
}

/** Notes what a draft is about to change, in the same write. Call it before the draft is committed. */
export async function logImport(draft: Draft, transaction: Transaction): Promise<string> {
  const { read, write, put } = transaction;
  const id = crypto.randomUUID();
  put(recordKey(id), await recordOf(draft, transaction));
  write(importsStore, { done: [...(await read(importsStore)).done, { id, at: Date.now() }] });
  await keepOnly(canBeUndone, transaction);
  return id;
}

/** Takes the latest import off the log, if it is this one. */
export async function takeLatest(id: string, transaction: Transaction): Promise<ImportRecord> {
  const latest = (await transaction.read(importsStore)).done.findLast(canBeUndone);
  const record = latest?.id === id && ((await load(recordKey(id))) as ImportRecord | undefined);
  if (!record) throw new Error('That import was undone already, is over a week old, or was followed by another.');
  await keepOnly((entry) => entry.id !== id, transaction);
  return record;
}

/** The log can hold replaced secrets, so it is not left lying. If storage is full, the next start tries again. */
export const forgetOldImports = () => transact((transaction) => keepOnly(canBeUndone, transaction)).catch(() => {});
