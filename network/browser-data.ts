import browser from 'webextension-polyfill';
import type { BrowserSource } from '../contract/engine';
import { EngineError } from '../contract/outcome';
import { phrase } from '../contract/phrase';
import type { Result } from '../contract/result';
import { webUrl } from '../urls/hosts';

const NEEDS_PERMISSION = {
  bookmarks: phrase("Sheaf needs the browser's permission to read your bookmarks."),
  history: phrase("Sheaf needs the browser's permission to read your history."),
  tabs: phrase("Sheaf needs the browser's permission to read your tabs."),
};

const MOST_ROWS = 100;

interface BrowserItem {
  url?: string;
  title?: string;
  at?: number;
}

const READERS: Record<BrowserSource, (query: string) => Promise<BrowserItem[]>> = {
  async bookmarks(query) {
    // Asked for several words at once, Chromium wants them all in the title or all in the address.
    const [first = [], ...others] = await Promise.all(query.split(/\s+/).map((word) => browser.bookmarks.search(word)));
    const ids = others.map((list) => new Set(list.map(({ id }) => id)));
    const found = first.filter(({ id }) => ids.every((withWord) => withWord.has(id)));
    return found.map(({ url, title, dateAdded }) => ({ url, title, at: dateAdded }));
  },
  async history(text) {
    // With room to spare, since Sheaf's own results pages match too and are dropped.
    const found = await browser.history.search({ text, startTime: 0, maxResults: MOST_ROWS * 5 });
    return found.map(({ url, title, lastVisitTime }) => ({ url, title, at: lastVisitTime }));
  },
  async tabs(query) {
    const words = query.toLowerCase().split(/\s+/);
    const open = await browser.tabs.query({});
    return open.filter(({ title, url }) => words.every((word) => `${title} ${url}`.toLowerCase().includes(word)));
  },
};

export async function searchBrowser(engineId: string, source: BrowserSource, query: string): Promise<Result[]> {
  if (!(await browser.permissions.contains({ permissions: [source] }))) {
    throw new EngineError('setup', NEEDS_PERMISSION[source], {
      remedy: { kind: 'allow', id: engineId, hosts: [], sources: [source] },
    });
  }
  const items = await READERS[source](query);
  return items
    .flatMap(({ url = '', title, at }) => {
      const row = { url, title: title || url, snippet: '', published: at };
      if (url.startsWith('file:///')) return { ...row, opensApp: true };
      return webUrl(url) ? row : [];
    })
    .slice(0, MOST_ROWS);
}
