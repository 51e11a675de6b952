import delay from 'delay';
import browser from 'webextension-polyfill';
import type { KeptPage } from '../../contract/memory';
import { OPENING_KEY, type Opening } from '../../messages/memory';
import { hasAccess } from '../../permissions/access';
import { linkKey, siteKey } from '../../search/rank/links';
import { isExcluded, memoryStore } from '../../settings/memory';
import { isWithinDomain, webUrl } from '../../urls/hosts';
import type { PageCopy } from './copy-page';
import { keep } from './database';
import { lastForgotten } from './forgetting';
import { targetOf, watchHiddenLink } from './hidden-links';
import { addressToKeep, copyOfTab, textOf } from './tabs';

const LOOK_EVERY_MS = 150;
const MOST_WAIT_MS = 20_000;
/** A page that is still loading by then is read as it is. */
const LOAD_WAIT_MS = 8000;
/** A page that its scripts fill is read once more after this. */
const SETTLE_MS = 2500;
/** A navigation that began this near to the click is the click's. */
const CLICK_MS = 1000;

async function tabOf({ tab }: Opening): Promise<browser.Tabs.Tab | undefined> {
  if (!tab) return undefined;
  if ('id' in tab) return browser.tabs.get(tab.id).catch(() => undefined);
  const later = (await browser.tabs.query({})).filter(({ id = 0 }) => id > tab.after);
  return later.sort((a, b) => (a.id ?? 0) - (b.id ?? 0))[0];
}

const isOnSite = (url: URL, host: string) => isWithinDomain(siteKey(url.hostname), siteKey(host));

/** The user may have gone on to another page in that tab, which is none of Sheaf's business. */
function isOpenedPage({ url, at, targetHost }: Opening, copy: PageCopy): boolean {
  const shown = new URL(copy.url);
  if (linkKey(shown) === linkKey(new URL(targetOf(url) ?? url))) return true;
  if (targetHost === undefined) return !copy.hasReferrer && Math.abs(copy.startedAt - at) < CLICK_MS;
  // A provider may send the tab on with a page of its own.
  return (!targetHost || isOnSite(shown, targetHost)) && Math.abs(copy.startedAt - at) < 3 * CLICK_MS;
}

/** The tab, once it shows a page that is not the provider's. */
async function loadedTab(opening: Opening): Promise<browser.Tabs.Tab | undefined> {
  const providerHost = opening.targetHost === undefined ? undefined : new URL(opening.url).host;
  for (let waited = 0; waited < MOST_WAIT_MS; waited += LOOK_EVERY_MS) {
    const tab = await tabOf(opening);
    const url = webUrl(tab?.url ?? '');
    if (url && url.host !== providerHost && (tab?.status === 'complete' || waited > LOAD_WAIT_MS)) return tab;
    await delay(LOOK_EVERY_MS);
  }
  return undefined;
}

async function redirectOf({ url }: Opening): Promise<string | undefined> {
  for (let waited = 0; waited < LOAD_WAIT_MS && !targetOf(url); waited += LOOK_EVERY_MS) await delay(LOOK_EVERY_MS);
  return targetOf(url);
}

async function keepAs(opening: Opening, address: string | undefined, text?: string): Promise<void> {
  const { title, snippet, at, query } = opening;
  const url = address && addressToKeep(address);
  const { keepsResults, keepsText } = await memoryStore.get();
  // While the page loaded, the user may have switched memory off or told it to forget.
  if (!url || !keepsResults || lastForgotten() >= at) return;
  const page: KeptPage = { url, title, snippet, visits: [{ at, query }] };
  await keep([keepsText && text ? { ...page, text, textAt: Date.now() } : page]);
}

async function keepText(opening: Opening, address: string | undefined): Promise<boolean> {
  const tab = await loadedTab(opening);
  const host = webUrl(tab?.url ?? '')?.hostname;
  if (tab?.id === undefined || !host || tab.incognito || isExcluded(await memoryStore.get(), host)) return false;
  const first = await copyOfTab(tab.id);
  if (!first || !isOpenedPage(opening, first)) return false;
  const url = address ?? first.url;
  await keepAs(opening, url);
  // A login form often comes with a page's scripts, so the text waits for them, unless the user leaves first.
  let copy = first;
  for (let waited = 0; waited < SETTLE_MS && !copy.isSensitive; waited += SETTLE_MS / 2) {
    await delay(SETTLE_MS / 2);
    const now = await browser.tabs.get(tab.id).catch(() => undefined);
    const later = now?.url === tab.url ? await copyOfTab(tab.id) : undefined;
    if (later?.url !== first.url) break;
    copy = later;
  }
  if (!copy.isSensitive) await keepAs(opening, url, await textOf(copy));
  return true;
}

async function remember(opening: Opening): Promise<void> {
  const isHidden = opening.targetHost !== undefined;
  if (isHidden) watchHiddenLink(opening.url);
  const settings = await memoryStore.get();
  const host = opening.targetHost ?? new URL(opening.url).hostname;
  if (!settings.keepsResults || isExcluded(settings, host)) return;
  if (!isHidden) await keepAs(opening, opening.url);
  // After a long wait, the tab shows something else.
  const isFresh = Date.now() - opening.at < MOST_WAIT_MS;
  const mayRead = isFresh && settings.keepsText && (await hasAccess({ hosts: ['*'] }));
  const isRead = mayRead && (await keepText(opening, isHidden ? undefined : opening.url));
  if (isHidden && !isRead) await keepAs(opening, await redirectOf(opening));
}

export async function rememberWaitingOpenings(): Promise<void> {
  if (browser.extension.inIncognitoContext) return;
  const openings = await navigator.locks.request(OPENING_KEY, async () => {
    const keys = (await browser.storage.session.getKeys()).filter((key) => key.startsWith(OPENING_KEY));
    const waiting = await browser.storage.session.get(keys);
    await browser.storage.session.remove(keys);
    return Object.values(waiting) as Opening[];
  });
  await Promise.all(openings.map(remember));
}
