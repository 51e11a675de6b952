import browser from 'webextension-polyfill';
import { defineCall } from './call';

export const isCheckPassed = defineCall<{ engineId: string; tabId: number }, boolean>('isCheckPassed');

/** Rows that a script draws come a little after the page has loaded. */
const SECOND_LOOK_MS = 1500;

const watching = new Map<string, () => void>();

/**
 * Opens the provider's page, and calls back when the engine is worth another try: the check was passed, or the user
 * closed the tab or came back. The page does the waiting, since the worker may sleep, and tab listeners there would
 * wake it for all of the user's browsing.
 */
export async function openCheck(engineId: string, url: string, onPassed: () => void): Promise<void> {
  watching.get(engineId)?.();
  const { tabs } = browser;
  const home = await tabs.getCurrent();
  const { id: tabId = -1 } = await tabs.create({ url, openerTabId: home?.id, windowId: home?.windowId });
  const search = location.search;
  let isWatching = true;
  let hasReturned = false;
  /** The provider is asked again only if something has happened in the tab since the last time. */
  let hasChanged = true;

  function retry(): void {
    if (hasChanged && location.search === search) onPassed();
    hasChanged = false;
  }

  async function look(): Promise<void> {
    if (!isWatching || !(await isCheckPassed({ engineId, tabId }).catch(() => false)) || !isWatching) return;
    stop();
    retry();
    if (hasReturned) return;
    await Promise.allSettled([home?.id && tabs.update(home.id, { active: true }), tabs.remove(tabId)]);
  }

  function onUpdated(id: number, change: browser.Tabs.OnUpdatedChangeInfoType): void {
    if (id !== tabId || change.status !== 'complete') return;
    hasChanged = true;
    void look();
    setTimeout(look, SECOND_LOOK_MS);
  }

  function onRemoved(id: number): void {
    if (id !== tabId) return;
    stop();
    retry();
  }

  function onActivated(active: browser.Tabs.OnActivatedActiveInfoType): void {
    if (active.tabId !== home?.id) return;
    hasReturned = true;
    retry();
  }

  function stop(): void {
    isWatching = false;
    tabs.onUpdated.removeListener(onUpdated);
    tabs.onRemoved.removeListener(onRemoved);
    tabs.onActivated.removeListener(onActivated);
  }

  tabs.onUpdated.addListener(onUpdated);
  tabs.onRemoved.addListener(onRemoved);
  tabs.onActivated.addListener(onActivated);
  watching.set(engineId, stop);
}
