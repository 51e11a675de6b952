import { PhraseError, phrase } from '../../contract/phrase';
import type { SyncRoute } from '../../contract/sync';
import { canBeUndone } from '../../settings/imports';
import { readItem } from '../../settings/storage/stored-items';
import type { Transaction } from '../../settings/storage/transaction';
import { syncStatusStore, type Undoable } from '../../settings/sync';
import { changesOf, type Draft, type ImportRecord, recordOf, undo } from '../backup';

// These are kept apart from the log of imports, where a day's rounds would bury the import that the user wants back.

const recordKey = (which: Undoable) => `sync-undo:${which}`;

export async function forgetWayBack(which: Undoable, { read, write, put }: Transaction): Promise<void> {
  put(recordKey(which), undefined);
  write(syncStatusStore, { ...(await read(syncStatusStore)), [which]: undefined });
}

/** Notes what a draft is about to change. A round that only adds leaves the way back from the one before it. */
export async function keepWayBack(which: Undoable, route: SyncRoute, draft: Draft, transaction: Transaction) {
  const changes = changesOf(await draft.edits());
  if (which === 'round' && changes.every(({ how }) => how === 'added')) return;
  transaction.put(recordKey(which), await recordOf(draft, transaction));
  const status = await transaction.read(syncStatusStore);
  transaction.write(syncStatusStore, { ...status, [which]: { at: Date.now(), route, changes } });
}

/** They can hold replaced secrets, so they are not left lying. */
export async function forgetOldWaysBack(transaction: Transaction): Promise<void> {
  const status = await transaction.read(syncStatusStore);
  for (const which of ['join', 'round'] as const) {
    const entry = status[which];
    if (entry && !canBeUndone(entry)) await forgetWayBack(which, transaction);
  }
}

/** Resolves to the route by which the change came. */
export async function takeBack(which: Undoable, transaction: Transaction): Promise<SyncRoute> {
  const entry = (await transaction.read(syncStatusStore))[which];
  const record = (await readItem(recordKey(which))).value as ImportRecord | undefined;
  if (!entry || !record) throw new PhraseError(phrase('That was undone already, or is over a week old.'));
  await undo(record, transaction);
  await forgetWayBack(which, transaction);
  return entry.route;
}
