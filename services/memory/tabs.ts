import browser from 'webextension-polyfill';
import { cleanLink } from '../../search/rank/links';
import { isExcluded, memoryStore, saveMemorySettings } from '../../settings/memory';
import { webUrl } from '../../urls/hosts';
import { copyPage, type PageCopy } from './copy-page';
import { keep, offscreen } from './database';

/** Nothing where the browser does not let Sheaf in. */
export async function copyOfTab(tabId: number): Promise<PageCopy | undefined> {
  const [first] = await browser.scripting.executeScript({ target: { tabId }, func: copyPage }).catch(() => []);
  return (first?.result as PageCopy | null | undefined) ?? undefined;
}

/** Without tracking parameters, and without a login. */
export function addressToKeep(address: string): string | undefined {
  const url = webUrl(cleanLink(address) ?? '');
  return url && Object.assign(url, { username: '', password: '' }).href;
}

export async function textOf({ html, url }: PageCopy): Promise<string | undefined> {
  return (html && (await (await offscreen()).call('mainText', { html, url }))) || undefined;
}

/** "Remember this page". The click that asks for it has given Sheaf access to this one tab. */
export async function rememberPageIn(tabId: number): Promise<void> {
  const [tab, settings] = await Promise.all([browser.tabs.get(tabId), memoryStore.get()]);
  if (tab.incognito) throw new Error('Memory is not used in a private window.');
  const host = webUrl(tab.url ?? '')?.hostname;
  if (host && isExcluded(settings, host)) throw new Error('You have excluded this site from memory.');
  const copy = host ? await copyOfTab(tabId) : undefined;
  const url = copy && addressToKeep(copy.url);
  if (!url) throw new Error('The browser does not let Sheaf read this page.');
  if (copy.isSensitive) throw new Error('A page with a password or card field is never remembered.');
  const [at, text] = [Date.now(), await textOf(copy)];
  if (!settings.isInUse) await saveMemorySettings({ isInUse: true });
  await keep([{ url, title: copy.title, snippet: '', visits: [{ at, query: '' }], text, textAt: at, saved: true }]);
}
