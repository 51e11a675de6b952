import delay from 'delay';
import browser from 'webextension-polyfill';
import { EngineError } from '../../contract/outcome';
import { phrase } from '../../contract/phrase';
import { isHostAllowed } from '../../urls/hosts';
import { checkApproved, type HostScope } from '../host-guard';
import { networkError } from '../network-error';
import { findKeptTab, parkTab, takeTurn } from './kept-tab';
import { type PageReply, runPageCommand } from './page-command';
import type { PageWindow } from './page-window';
import { confineTab } from './tab-bounds';

/** A tab can look loaded and unreadable for a moment between two documents. */
const UNREADABLE_GRACE_MS = 1000;

const notePrefix = () => (browser.extension.inIncognitoContext ? 'private-tab:' : 'tab:');
const tabsInUse = new Set<number>();

async function closeTab(tabId: number): Promise<void> {
  // The user may have closed it already.
  await browser.tabs.remove(tabId).catch(() => {});
  await forgetTab(tabId);
}

async function forgetTab(tabId: number): Promise<void> {
  tabsInUse.delete(tabId);
  await browser.storage.session.remove(notePrefix() + tabId);
}

/** Tabs outlive a worker that was stopped with a page open, so each is noted in storage. */
export async function sweepTabs(): Promise<void> {
  const notes = (await browser.storage.session.getKeys()).filter((key) => key.startsWith(notePrefix()));
  const tabIds = notes.map((key) => Number(key.slice(notePrefix().length)));
  await Promise.all(tabIds.filter((tabId) => !tabsInUse.has(tabId)).map(closeTab));
}

function getTab(tabId: number): Promise<browser.Tabs.Tab> {
  return browser.tabs.get(tabId).catch(() => {
    throw new EngineError('failed', 'Its tab was closed before the page could be read.');
  });
}

function checkSite(scope: HostScope, sites: readonly string[], address: string): void {
  const { hostname: host } = checkApproved(scope, address);
  if (isHostAllowed(host, sites)) return;
  throw new EngineError('setup', phrase('Its page went on to {host}, which is not allowed your cookies.', { host }), {
    remedy: { kind: 'allow-cookies', id: scope.id, sites: [host] },
  });
}

async function newTab(): Promise<number> {
  return (await browser.tabs.create({ url: 'about:blank', active: false })).id ?? -1;
}

/** A background tab, which has the user's cookies and never takes focus. It stays on `sites`. */
export async function openTabWindow(
  scope: HostScope,
  sites: readonly string[],
  signal: AbortSignal,
  keepsTab = false,
): Promise<PageWindow> {
  const endTurn = keepsTab ? await takeTurn(signal) : undefined;
  const opening = keepsTab ? findKeptTab().then((kept) => kept ?? newTab()) : newTab();
  const tabId = await opening.catch((error) => {
    endTurn?.();
    throw error;
  });
  tabsInUse.add(tabId);
  let release: (() => Promise<void>) | undefined;
  let strayed: string | undefined;
  let isClosed = false;

  async function putAway(): Promise<void> {
    await release?.();
    await parkTab(tabId);
    await forgetTab(tabId);
  }

  async function close(): Promise<void> {
    isClosed = true;
    if (!endTurn) return closeTab(tabId).then(release);
    // The rows do not wait for this.
    void putAway()
      .catch(() => closeTab(tabId))
      .finally(endTurn);
  }

  try {
    if (import.meta.env.FIREFOX) await browser.tabs.hide(tabId);
    await browser.storage.session.set({ [notePrefix() + tabId]: true });
    release = await confineTab(tabId, sites, (url) => {
      strayed = url;
    });
    await browser.tabs.update(tabId, { muted: true });
    // A tab that is sent elsewhere before its blank page has loaded can stay blank.
    while ((await getTab(tabId)).status !== 'complete') await delay(10, { signal });
  } catch (error) {
    await close();
    throw error;
  }

  let host = '';
  let unreadableSince: number | undefined;

  async function explainUnreadable(): Promise<undefined> {
    const { status, url } = await getTab(tabId);
    unreadableSince = status === 'complete' ? (unreadableSince ?? Date.now()) : undefined;
    if (unreadableSince === undefined || Date.now() - unreadableSince < UNREADABLE_GRACE_MS) return;
    // The address is hidden exactly where Sheaf has no access to the site.
    if (!url) throw new EngineError('failed', 'The page went to a site that this engine is not allowed to read.');
    if (url.startsWith('http')) checkSite(scope, sites, url);
    throw networkError(host);
  }

  return {
    ruleScope: { tabIds: [tabId], resourceTypes: ['main_frame'] },
    close,
    async navigate(url) {
      host = new URL(url).hostname;
      strayed = undefined;
      unreadableSince = undefined;
      await getTab(tabId);
      if (!isClosed) await browser.tabs.update(tabId, { url });
    },
    async run(command) {
      const injection = { target: { tabId }, func: runPageCommand, args: [command], injectImmediately: true };
      const [frame] = await browser.scripting.executeScript(injection).catch(() => []);
      const reply = frame?.result as PageReply | undefined;
      if (strayed) checkSite(scope, sites, strayed);
      if (!reply?.url.startsWith('http')) return explainUnreadable();
      checkSite(scope, sites, reply.url);
      unreadableSince = undefined;
      return reply;
    },
  };
}
