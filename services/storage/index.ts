import browser from 'webextension-polyfill';
import { REPAIR_MESSAGE, repairBy, WAKING_KEY } from '../../settings/storage/storage-state';
import { copyChanges, repairStorage } from './repair';

/**
 * In the worker, at its top level. Only the normal windows' worker keeps the second copy: a private window's Cache API
 * is its own and held in memory, and in Firefox so is that of each container.
 */
export function startStorageCare(): void {
  if (browser.extension.inIncognitoContext) return;
  repairBy(repairStorage);
  browser.runtime.onMessage.addListener((message: unknown) =>
    message === REPAIR_MESSAGE ? repairStorage() : undefined,
  );
  // The first read of settings checks storage. This wakes the worker for it, before any page has to wait.
  browser.runtime.onStartup.addListener(() => {});
  browser.storage.local.onChanged.addListener((changes) => {
    const changed = Object.entries(changes) as [string, browser.Storage.StorageChange][];
    const keys = changed.flatMap(([key, { newValue }]) => (key === WAKING_KEY && newValue === undefined ? [] : key));
    if (keys.length > 0) void copyChanges(keys);
  });
}
