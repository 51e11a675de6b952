import { HeadlessLease } from '../headless/lease';
import type { CallerAnswer, CallerSearch } from '../protocol/calls';
import { LinkClosed } from '../protocol/peer';
import { type BrowserKind, withBrowsers } from './browser-link';

export interface Answered extends CallerAnswer {
  by: BrowserKind;
}

/** Sends each search to the user's browser if it is connected and allows it, and otherwise to the headless one. */
export class Searcher {
  private readonly headless = new HeadlessLease();

  async search(request: CallerSearch, signal?: AbortSignal): Promise<Answered> {
    try {
      const fromUser = await withBrowsers('user', (browsers) =>
        browsers.find(({ allowsSearches }) => allowsSearches)?.extension.call('search', request, signal),
      );
      if (fromUser) return { ...fromUser, by: 'user' };
      return { ...(await this.headless.use((extension) => extension.call('search', request, signal))), by: 'headless' };
    } catch (error) {
      // It is not repeated unasked: the headless profile has none of the user's proxies and rules.
      throw error instanceof LinkClosed ? new Error(`${error.message} Search again.`) : error;
    }
  }

  close(): Promise<void> {
    return this.headless.release();
  }
}
