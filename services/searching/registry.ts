import browser from 'webextension-polyfill';
import type { SearchParams } from '../../contract/search';
import type { SearchSnapshot } from '../../contract/snapshot';
import { resultsAddress } from '../../messages/addresses';
import type { StartCommand } from '../../messages/search';
import { MOST_CACHED_SEARCHES, SearchCache } from '../../search/run/cache';
import { shortTermStorage } from '../worker';
import { RunningSearch } from './running-search';
import type { SearchOptions } from './searches';

/** How long a search that was started ahead of its page waits for it. */
export const HEAD_START_MS = 10_000;
/** How long a search counts as recent. */
const RECENT_MS = 30 * 60_000;

/** The clock may have been set back since. */
const isRecent = (time: number) => Math.abs(Date.now() - time) <= RECENT_MS;

/** A search whose pages a caller is reading. */
export interface PagedSearch {
  snapshot?: SearchSnapshot;
  /** The ids of the rows that each page had. Later answers change the order, so a page is not a slice of the list. */
  pages: number[][];
  startedAt: number;
}

/** Every search that the worker knows of. Searches are told apart by the address of their results page. */
class SearchRegistry {
  private readonly running = new Map<RunningSearch, string>();
  /** The running searches that still wait for their page. */
  private readonly ahead = new Map<string, RunningSearch>();
  /** Pages' searches. These outlive the worker. */
  private readonly cache: SearchCache;
  /** Callers' searches. In the cache they would push out the user's own, and a caller's link keeps the worker running. */
  private readonly paged = new Map<string, PagedSearch>();

  constructor(readonly isPrivate: boolean) {
    this.cache = new SearchCache(shortTermStorage(isPrivate));
  }

  /** The search counts as running until it is cancelled, also after its engines have ended. */
  start(params: SearchParams, options: Partial<SearchOptions> = {}): RunningSearch {
    const search = new RunningSearch(params, { ...options, isPrivate: this.isPrivate });
    if (!search.signal.aborted) this.running.set(search, resultsAddress(params));
    search.signal.addEventListener('abort', () => this.running.delete(search));
    return search;
  }

  /** Starts a search whose results page is about to be opened. That page takes it over. */
  startAhead(params: SearchParams): RunningSearch {
    const address = resultsAddress(params);
    const search = this.ahead.get(address) ?? this.start(params);
    this.ahead.set(address, search);
    setTimeout(() => {
      if (this.ahead.get(address) !== search) return;
      this.ahead.delete(address);
      search.cancel();
    }, HEAD_START_MS);
    return search;
  }

  /**
   * The search for a page that has connected. That is the one that was started ahead of it, or else one that goes on
   * from the latest snapshot, if there is any. A hidden page gets only the first kind.
   */
  openForPage({ id, params, page, snapshot }: StartCommand): RunningSearch | undefined {
    const address = resultsAddress(params);
    const ahead = snapshot ? undefined : this.ahead.get(address);
    if (ahead) this.ahead.delete(address);
    if (ahead || page === 'hidden') return ahead;
    const latest = this.cache
      .get(id, address)
      .then((cached) => (cached && cached.revision > (snapshot?.revision ?? -1) ? cached : snapshot));
    return this.start(params, { snapshot: latest, isOnScreen: page === 'showing' });
  }

  saveForPage({ id, params }: StartCommand, snapshot: SearchSnapshot): Promise<void> {
    return this.cache.set(id, resultsAddress(params), snapshot);
  }

  /** Whether this search is running or was made recently. If so, only its page can tell whether it is wanted anew. */
  async knows(params: SearchParams): Promise<boolean> {
    const address = resultsAddress(params);
    return isRecent((await this.cache.savedAt(address)) ?? 0) || [...this.running.values()].includes(address);
  }

  findForCaller(params: SearchParams): PagedSearch | undefined {
    const found = this.paged.get(resultsAddress(params));
    return found && isRecent(found.startedAt) ? found : undefined;
  }

  saveForCaller(params: SearchParams, search: PagedSearch): void {
    const address = resultsAddress(params);
    this.paged.delete(address);
    this.paged.set(address, search);
    for (const old of [...this.paged.keys()].slice(0, -MOST_CACHED_SEARCHES)) this.paged.delete(old);
  }
}

const registries = new Map<boolean, SearchRegistry>();

/** Private windows have a registry of their own. Chromium also gives them their own worker, but Firefox does not. */
export function searchRegistry(isPrivateWindow = false): SearchRegistry {
  const isPrivate = isPrivateWindow || browser.extension.inIncognitoContext === true;
  const registry = registries.get(isPrivate) ?? new SearchRegistry(isPrivate);
  registries.set(isPrivate, registry);
  return registry;
}
