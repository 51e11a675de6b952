import browser from 'webextension-polyfill';

/**
 * What is known of `storage.local` since the browser started. There is no state until the worker has checked it.
 *
 * - `sound`: the second copy equals it.
 * - `uncopied`: it is sound, but the second copy could not be brought up to date.
 * - `torn`: a write failed. It can be read, but whatever is written now would be lost at the next start.
 * - `lost`: it lacks something that could not be put back yet, so it cannot be read either.
 */
export interface StorageState {
  kind: 'sound' | 'uncopied' | 'torn' | 'lost';
  cause?: string;
}

export const STATE_KEY = 'storage-state';
/** A write to this key is the only way for a private window to wake the normal windows' worker. */
export const WAKING_KEY = 'check-storage';
export const REPAIR_MESSAGE = 'repair-storage';

/** Where there is no Cache API there is no second copy, and so nothing to check or to repair with. */
export const hasSecondCopy = () => 'caches' in globalThis;

export const canRead = (state?: StorageState) => state !== undefined && state.kind !== 'lost';

export async function storageState(): Promise<StorageState | undefined> {
  if (!hasSecondCopy()) return { kind: 'sound' };
  return (await browser.storage.session.get(STATE_KEY))[STATE_KEY] as StorageState | undefined;
}

/** If session storage has no room for it, the earlier state must not stand either. */
export async function setStorageState(state: StorageState): Promise<void> {
  await browser.storage.session.set({ [STATE_KEY]: state }).catch(() => browser.storage.session.remove(STATE_KEY));
}

export let repairHere: (() => Promise<StorageState>) | undefined;

/** For the one worker that holds the second copy. */
export function repairBy(repair: () => Promise<StorageState>): void {
  repairHere = repair;
}
