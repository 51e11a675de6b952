import browser from 'webextension-polyfill';
import { paramsFromAddress, resultsAddress } from '../../messages/addresses';
import { isOwnPage } from '../../messages/call';
import { headStart, SEARCH_PORT, type SearchCommand } from '../../messages/search';
import { SearchCache } from '../../search/cache';
import type { SearchSession } from '../../search/session';
import type { SearchEvent, SearchParams } from '../../search/types';
import { generalStore } from '../../settings/general';
import { rememberSearch } from '../../settings/recent-searches';
import { type SearchOptions, startSearch } from './searches';
import { shortTermStorage } from './short-term-storage';

/** How long a search that was started ahead of its page waits for it. */
const HEAD_START_MS = 10_000;

/** A search and the page, if it has one yet, that shows it. */
interface Showing {
  session: Promise<SearchSession | undefined>;
  latest?: SearchEvent;
  onEvent?: (event: SearchEvent) => void;
  cancel(): void;
}

const headStarts: { signature: string; showing: Showing }[] = [];
const caches = new Map<boolean, SearchCache>();

function cacheFor(isPrivate: boolean): SearchCache {
  const cache = caches.get(isPrivate) ?? new SearchCache(shortTermStorage(isPrivate));
  caches.set(isPrivate, cache);
  return cache;
}

function show(params: SearchParams, options: Pick<SearchOptions, 'snapshot' | 'isPrivate'>): Showing {
  const cancelled = new AbortController();
  const showing: Showing = {
    cancel: () => cancelled.abort(),
    session: startSearch(params, { ...options, signal: cancelled.signal }, (event) => {
      showing.latest = event;
      showing.onEvent?.(event);
    }),
  };
  return showing;
}

function takeHeadStart(matches: (waiting: (typeof headStarts)[number]) => boolean): Showing | undefined {
  const index = headStarts.findIndex(matches);
  return index < 0 ? undefined : headStarts.splice(index, 1)[0]?.showing;
}

/** Starts a search whose results page is about to be opened. That page takes it over. */
export function startAhead(params: SearchParams, isPrivate: boolean): void {
  const signature = resultsAddress(params);
  // The omnibox and the page itself may both ask.
  if (headStarts.some((waiting) => waiting.signature === signature)) return;
  const showing = show(params, { isPrivate });
  headStarts.push({ signature, showing });
  setTimeout(() => takeHeadStart((waiting) => waiting.showing === showing)?.cancel(), HEAD_START_MS);
}

async function remember(query: string): Promise<void> {
  // Full storage is reported where the user saves something, not in the way of a search.
  if ((await generalStore.get()).keepRecentSearches) await rememberSearch(query.trim()).catch(() => {});
}

function attach(port: browser.Runtime.Port, { id, params, resume }: SearchCommand & { kind: 'start' }): Showing {
  const signature = resultsAddress(params);
  const isPrivate = browser.extension.inIncognitoContext || port.sender?.tab?.incognito === true;
  const cache = cacheFor(isPrivate);
  const showing =
    takeHeadStart((waiting) => waiting.signature === signature) ??
    show(params, { isPrivate, snapshot: cache.get(id, signature) });
  let isNew = !resume && !isPrivate;

  showing.onEvent = async (event) => {
    port.postMessage(event);
    if (event.kind !== 'state') return;
    if (isNew && !event.state.restored && event.state.type !== 'mine') void remember(params.q);
    isNew = false;
    const snapshot = (await showing.session)?.snapshot();
    if (snapshot) await cache.set(id, { signature, snapshot });
  };
  if (showing.latest) showing.onEvent(showing.latest);
  return showing;
}

function serve(port: browser.Runtime.Port): void {
  let showing: Showing | undefined;
  port.onDisconnect.addListener(() => showing?.cancel());
  port.onMessage.addListener(async (message) => {
    const command = message as SearchCommand;
    if (command.kind === 'start') {
      showing?.cancel();
      showing = attach(port, command);
    } else if (command.kind === 'retry') (await showing?.session)?.retry(command.engine);
    else (await showing?.session)?.[command.kind]();
  });
}

export function startSearchPorts(): void {
  headStart.handle(({ search, isPrivate }) => startAhead(paramsFromAddress(search), isPrivate));
  browser.runtime.onConnect.addListener((port) => {
    if (port.name === SEARCH_PORT && isOwnPage(port.sender)) serve(port);
  });
}
