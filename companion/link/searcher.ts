import { LinkClosed } from '../../contract/peer';
import { HeadlessLease } from '../headless/lease';
import type { CallerAnswer, CallerSearch } from '../protocol/calls';
import { type BrowserKind, type BrowserLink, withBrowsers } from './browser-link';
import { chooseBrowser, needsProxy, requireHeadlessProxies } from './proxy-rule';

export type Extension = BrowserLink['extension'];

interface Origin {
  by: BrowserKind;
  /** The user's own browser is connected, and was passed over as it did not answer. */
  ownBrowserSilent?: true;
}

export type Answered = CallerAnswer & Origin;

/** Sends each search to the user's browser if it is connected and allows it, and otherwise to the headless one. */
export class Searcher {
  private readonly headless = new HeadlessLease();

  search(request: CallerSearch, signal?: AbortSignal): Promise<Answered> {
    return this.use((extension) => extension.call('search', request, signal));
  }

  /** Work that `sendsNothing` to any provider needs no proxy. */
  async use<Value extends object>(
    work: (extension: Extension) => Promise<Value>,
    { sendsNothing = false } = {},
  ): Promise<Value & Origin> {
    try {
      return await withBrowsers('user', async (browsers, hasSilent) => {
        const chosen = chooseBrowser(browsers, 'allowsSearches');
        if (chosen) return { ...(await work(chosen.extension)), by: 'user' };
        if (!sendsNothing && needsProxy(browsers)) await requireHeadlessProxies(this.headless);
        return { ...(await this.headless.use(work)), by: 'headless', ownBrowserSilent: hasSilent || undefined };
      });
    } catch (error) {
      // The search is not repeated by itself, as the headless profile has none of the user's proxies and rules.
      throw error instanceof LinkClosed ? new Error(`${error.message} Search again.`) : error;
    }
  }

  close(): Promise<void> {
    return this.headless.release();
  }
}
