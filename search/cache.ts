import type { Snapshot } from './session';

/** The part of a browser's storage area that the cache uses. */
export interface CacheStorage {
  get(key: string): Promise<Record<string, unknown>>;
  set(items: Record<string, unknown>): Promise<void>;
  remove(keys: string[]): Promise<void>;
}

interface Entry {
  /** What was searched for, so that an id cannot bring back another search's rows. */
  signature: string;
  snapshot: Snapshot;
}

type Index = [id: string, savedAt: number][];

export const CACHE_LIFE_MS = 30 * 60_000;
export const MOST_CACHED_SEARCHES = 30;
const INDEX_KEY = 'searches';
const entryKey = (id: string) => `search:${id}`;

/** Recent searches by the id of their history entry, for Back, Forward, Reload and a worker that was stopped. */
export class SearchCache {
  private index: Promise<Map<string, number>> | undefined;

  constructor(private readonly storage: CacheStorage) {}

  async get(id: string, signature: string): Promise<Snapshot | undefined> {
    const savedAt = (await this.loadIndex()).get(id);
    if (savedAt === undefined || Date.now() - savedAt > CACHE_LIFE_MS) return undefined;
    const entry = (await this.storage.get(entryKey(id)))[entryKey(id)] as Entry | undefined;
    return entry?.signature === signature ? entry.snapshot : undefined;
  }

  async set(id: string, entry: Entry): Promise<void> {
    const index = await this.loadIndex();
    index.delete(id);
    index.set(id, Date.now());
    const write = async (keep: number) => {
      const stale = [...index].filter(([, at], place) => place < index.size - keep || Date.now() - at > CACHE_LIFE_MS);
      for (const [old] of stale) index.delete(old);
      const removal = stale.length > 0 && this.storage.remove(stale.map(([old]) => entryKey(old)));
      await Promise.all([removal, this.storage.set({ [entryKey(id)]: entry, [INDEX_KEY]: [...index] })]);
    };
    // Where the storage is full the older searches make room. If that fails too, Back simply searches again.
    await write(MOST_CACHED_SEARCHES)
      .catch(() => write(2))
      .catch(() => {});
  }

  private loadIndex(): Promise<Map<string, number>> {
    this.index ??= this.storage.get(INDEX_KEY).then((stored) => new Map(stored[INDEX_KEY] as Index | undefined));
    return this.index;
  }
}
