import browser from 'webextension-polyfill';
import { paramsFromAddress, resultsAddress } from '../../messages/addresses';
import { expectSearch, headStart } from '../../messages/search';
import { SearchCache } from '../../search/cache';
import type { SearchSession } from '../../search/session';
import type { SearchEvent, SearchParams } from '../../search/types';
import { type SearchOptions, startSearch } from './searches';
import { shortTermStorage } from './short-term-storage';
import { warmUp } from './warm-up';

/** How long a search that was started ahead of its page waits for it. */
const HEAD_START_MS = 10_000;

/** A search and the page, if it has one yet, that shows it. */
export interface Showing {
  session: Promise<SearchSession | undefined>;
  latest?: SearchEvent;
  /** Resolves with the first event, which a woken worker holds back until the requests are out. */
  begun: Promise<void>;
  signature: string;
  /** Set once a page has taken it over. */
  onEvent?: (event: SearchEvent) => void;
  cancel(): void;
}

const showings = new Set<Showing>();
const caches = new Map<boolean, SearchCache>();

export function cacheFor(isPrivate: boolean): SearchCache {
  const cache = caches.get(isPrivate) ?? new SearchCache(shortTermStorage(isPrivate));
  caches.set(isPrivate, cache);
  return cache;
}

export function show(params: SearchParams, options: Pick<SearchOptions, 'snapshot' | 'isPrivate'>): Showing {
  const cancelled = new AbortController();
  const { promise: begun, resolve: begin } = Promise.withResolvers<void>();
  const showing: Showing = {
    begun,
    signature: resultsAddress(params),
    cancel() {
      showings.delete(showing);
      cancelled.abort();
      begin();
    },
    session: startSearch(params, { ...options, signal: cancelled.signal }, (event) => {
      showing.latest = event;
      begin();
      showing.onEvent?.(event);
    }),
  };
  showings.add(showing);
  return showing;
}

const showingsOf = (signature: string) => [...showings].filter((showing) => showing.signature === signature);
export const waitingFor = (signature: string) => showingsOf(signature).find((showing) => !showing.onEvent);

/** Starts a search whose results page is about to be opened. That page takes it over. */
export function startAhead(params: SearchParams, isPrivate: boolean): Showing {
  // The omnibox, the navigation and the page itself may all ask.
  const waiting = waitingFor(resultsAddress(params));
  if (waiting) return waiting;
  const showing = show(params, { isPrivate });
  setTimeout(() => showing.onEvent ?? showing.cancel(), HEAD_START_MS);
  return showing;
}

/** Sheaf as the default search engine: the navigation is seen well before its page can run a script. */
async function startAtNavigation({ url, initiator }: { url: string; initiator?: string }): Promise<void> {
  const { search, hash } = new URL(url);
  const params = paramsFromAddress(search);
  if (hash || !params.q.trim() || (initiator && initiator !== location.origin)) return;
  const signature = resultsAddress(params);
  const isPrivate = browser.extension.inIncognitoContext === true;
  // Only the page can tell Back or Reload from a new search for the same thing.
  if (!(await cacheFor(isPrivate).holds(signature)) && showingsOf(signature).length === 0)
    startAhead(params, isPrivate);
}

export function startHeadStarts(): void {
  expectSearch.handle(warmUp);
  headStart.handle(({ search, isPrivate }) => startAhead(paramsFromAddress(search), isPrivate).begun);
  if (!import.meta.env.FIREFOX) {
    cacheFor(browser.extension.inIncognitoContext === true).readAhead();
    const resultsPages = [browser.runtime.getURL('/newtab.html?*')];
    browser.webRequest.onBeforeRequest.addListener((details) => void startAtNavigation(details), {
      urls: resultsPages,
      types: ['main_frame'],
    });
  }
}
