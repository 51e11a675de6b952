import { createHash } from 'node:crypto';
import type { ReadPage } from './visit';

export const KEPT_MS = 5 * 60_000;
const MOST_PAGES = 20;
const MOST_CHARACTERS = 40_000_000;
/** A page's digest outlasts its copy, to tell whether a later part still fits the earlier ones. */
const MOST_DIGESTS = 1000;

/** A fragment names a place in the same page, unless it is an app's route. */
const keyOf = (url: string) => url.replace(/#(?![/!]).*/s, '');

/** Keeps a page for its later parts. In memory only. */
export class PageCache {
  private entries: { keys: string[]; page: ReadPage; until: number }[] = [];
  private readonly versions = new Map<string, { digest: string; hasChanged: boolean }>();

  /** By the address that was asked for, or the one that it led to. */
  get(url: string): ReadPage | undefined {
    this.entries = this.entries.filter(({ until }) => until > Date.now());
    return this.entries.findLast(({ keys }) => keys.includes(keyOf(url)))?.page;
  }

  /** Whether the newest copy differs from the one before it. */
  hasChanged(url: string): boolean {
    return this.versions.get(keyOf(url))?.hasChanged ?? false;
  }

  keep(asked: string, page: ReadPage): void {
    const keys = [...new Set([keyOf(asked), keyOf(page.url)])];
    const digest = createHash('sha256').update(page.content).digest('base64');
    for (const key of keys) {
      const before = this.versions.get(key)?.digest ?? digest;
      this.versions.delete(key);
      this.versions.set(key, { digest, hasChanged: before !== digest });
    }
    for (const key of [...this.versions.keys()].slice(0, -MOST_DIGESTS)) this.versions.delete(key);

    this.entries = [...this.entries, { keys, page, until: Date.now() + KEPT_MS }].slice(-MOST_PAGES);
    const size = () => this.entries.reduce((sum, entry) => sum + entry.page.content.length, 0);
    while (this.entries.length > 1 && size() > MOST_CHARACTERS) this.entries.shift();
  }
}
