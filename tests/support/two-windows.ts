import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import { fakeBrowser } from '@webext-core/fake-browser';
import { vi } from 'vitest';

/**
 * A normal and a private window as Chromium has them: one storage, and each its own modules and Web Locks. Every trip to
 * storage takes `turns()` turns, and news of a change is never delivered, so whatever a window has cached is stale.
 */
export function twoWindows(turns: () => number) {
  const current = new AsyncLocalStorage();
  fakeBrowser.extension.isAllowedIncognitoAccess = async () => true;
  Object.defineProperty(fakeBrowser.extension, 'inIncognitoContext', {
    get: () => current.getStore().isPrivate,
    configurable: true,
  });
  vi.spyOn(navigator.locks, 'request').mockImplementation((name, work) => {
    const { queues } = current.getStore();
    const done = Promise.allSettled([queues[name]]).then(work);
    queues[name] = done;
    return done;
  });
  vi.spyOn(fakeBrowser.storage.local.onChanged, 'addListener').mockImplementation(() => {});
  for (const area of [fakeBrowser.storage.local, fakeBrowser.storage.session]) {
    for (const method of ['get', 'set', 'remove']) {
      const real = area[method].bind(area);
      vi.spyOn(area, method).mockImplementation(async (given) => {
        for (let left = turns(); left > 0; left--) await setImmediate();
        return structuredClone(await real(given && JSON.parse(JSON.stringify(given))));
      });
    }
  }

  /** Starts a window's worker afresh. Gives the function that runs something in it. */
  return async (isPrivate: boolean) => {
    vi.resetModules();
    const calls = await import('../../messages/backup');
    const worker = {
      ...(await import('../../settings/site-rules')),
      ...(await import('../../settings/engine-choices')),
      ...(await import('../../settings/field-values')),
      ...(await import('../../settings/proxies')),
      ...(await import('../../settings/rule-lists')),
      ...(await import('../../settings/storage/transaction')),
    };
    for (const [name, call] of Object.entries(calls)) call.handle = (handler) => (worker[name] = handler);
    (await import('../../services/backup')).handleBackupCalls();
    const side = { isPrivate, queues: {} };
    return (work) => current.run(side, () => work(worker));
  };
}
