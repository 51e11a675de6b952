import browser from 'webextension-polyfill';
import { DAY_MS } from '../../contract/engine';
import { type Forgetting, MEMORY_ENGINE } from '../../contract/memory';
import { OPENING_KEY } from '../../messages/memory';
import { memoryStore } from '../../settings/memory';
import { isWebAddress } from '../../urls/hosts';
import { announceChange, ask } from './database';

/** A browser drops old visits by itself, Chromium after 90 days, and reports that just as it reports a deletion. */
const HISTORY_LASTS_MS = 89 * DAY_MS;

let forgottenAt = 0;
export const lastForgotten = () => forgottenAt;

/** Back shows a search's rows from a cache, where what is forgotten would live on. So it would in an opening that waits. */
async function dropCachedSearches(): Promise<void> {
  const stored = Object.entries(await browser.storage.session.get());
  const ofMemory = stored.filter(
    ([key, text]) =>
      key.startsWith(OPENING_KEY) || (key.startsWith('search:') && String(text).includes(`"${MEMORY_ENGINE}"`)),
  );
  await browser.storage.session.remove(ofMemory.map(([key]) => key));
}

export async function forget(what: Forgetting): Promise<void> {
  forgottenAt = Date.now();
  await ask('forget', what);
  await dropCachedSearches();
  announceChange();
}

async function followHistory({ allHistory, urls = [] }: { allHistory: boolean; urls?: string[] }): Promise<void> {
  if (browser.extension.inIncognitoContext || !(await memoryStore.get()).isInUse) return;
  const pages = urls.filter(isWebAddress);
  if (allHistory) await forget({ kind: 'everything' });
  else if (pages.length > 0) await forget({ kind: 'pages', urls: pages, openedSince: Date.now() - HISTORY_LASTS_MS });
}

/** The API is there only once the user has given Sheaf access to the history. */
export function watchHistory(): void {
  const removals = (browser as Partial<typeof browser>).history?.onVisitRemoved;
  if (removals && !removals.hasListener(followHistory)) removals.addListener(followHistory);
}
