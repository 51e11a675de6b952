import browser from 'webextension-polyfill';
import type { Forgetting } from '../../contract/memory';
import { t } from '../../locales/translate';
import {
  applyCap,
  forgetPages,
  readMemory,
  refreshRememberItem,
  rememberTab,
  restorePages,
} from '../../messages/memory';
import { type MemorySettings, memoryStore, saveMemorySettings } from '../../settings/memory';
import { collectionsStore, mergeSavedRows, removeSavedRows, type SavedRow } from '../../settings/memory-collections';
import { isWithinDomain } from '../../urls/hosts';
import { typedHost } from '../../urls/site-name';
import { askFor } from '../access';

export const EVERY_SITE = { hosts: ['*'] };

export async function keepResults(isOn: boolean): Promise<void> {
  await saveMemorySettings({ keepsResults: isOn });
  await refreshRememberItem();
}

/** Call it before any `await` in a click's handler, as it asks the browser for access. */
export async function keepText(isOn: boolean): Promise<void> {
  if (isOn) askFor(EVERY_SITE);
  await saveMemorySettings(isOn ? { keepsResults: true, keepsText: true } : { keepsText: false });
  await refreshRememberItem();
}

export async function setCap(capMegabytes: number): Promise<void> {
  await saveMemorySettings({ capMegabytes });
  await applyCap();
}

export function hostIn(text: string): string {
  const host = typedHost(text);
  if (!host) throw new Error(t('That is not a host name.'));
  // Someone who names www.example.org means the site.
  return host.replace(/^www\.(?=.+\.)/, '');
}

const changeExcluded = (change: (sites: MemorySettings['excluded']) => string[]) =>
  memoryStore.update((all) => ({ ...all, excluded: [...new Set(change(all.excluded))] }));

export const excludeSites = (hosts: string[]) => changeExcluded((sites) => [...sites, ...hosts]);
export const includeSite = (host: string) => changeExcluded((sites) => sites.filter((site) => site !== host));

/** Forgetting a stretch of time leaves the collections, as clearing the history leaves the bookmarks. */
function covers(what: Forgetting, { url }: SavedRow): boolean {
  if (what.kind === 'pages') return what.urls.includes(url);
  return what.kind === 'site' ? isWithinDomain(new URL(url).hostname, what.host) : what.kind === 'everything';
}

/**
 * Resolves to the way back, which lasts as long as this page. Where there is too much to hold, the user is asked first
 * instead, and the result is nothing.
 */
export async function forget(what: Forgetting): Promise<(() => Promise<void>) | undefined> {
  const { isInUse, keepsResults } = await memoryStore.get();
  const pages = isInUse ? await readMemory('affectedBy', what).catch(() => null) : [];
  if (!pages && !confirm(t('This cannot be undone. Forget it all the same?'))) return undefined;
  const urls = what.kind === 'pages' ? [...what.urls, ...(pages ?? []).map(({ url }) => url)] : [];
  const goes = (row: SavedRow) => covers(what.kind === 'pages' ? { ...what, urls } : what, row);
  const saved = (await collectionsStore.get()).saved.filter(goes);
  if (isInUse) await forgetPages(what);
  if (saved.length > 0) await removeSavedRows(goes);
  if (what.kind === 'everything' && !keepsResults) await saveMemorySettings({ isInUse: false });
  if (!pages) return undefined;
  return async () => {
    if (isInUse) await saveMemorySettings({ isInUse });
    await restorePages(pages);
    if (saved.length > 0) await mergeSavedRows(saved.map(({ changedAt: _, ...row }) => row));
  };
}

/** For the popup. Opening it has given Sheaf access to the tab under it. */
export async function rememberActiveTab(): Promise<void> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  await rememberTab(tab?.id ?? -1);
}

export const HISTORY_ACCESS = { hosts: [], sources: ['history'] } as const;
export const canFollowHistory = () => 'windows' in browser;
