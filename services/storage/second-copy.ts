import type { Item } from '../../settings/storage/stored-items';

// The Cache API keeps each entry in a file of its own, and can delete one while the disk is full. IndexedDB would not do:
// in Chromium it can lie in the same kind of log as `storage.local`, and be torn in the same moment.

const ITEMS = 'https://sheaf.invalid/items/?';
const INTACT = 'https://sheaf.invalid/intact';
const FILLER = 'https://sheaf.invalid/filler';

export type SecondCopy = Awaited<ReturnType<typeof openSecondCopy>>;

export async function openSecondCopy() {
  const cache = await caches.open('second-copy');
  const address = (key: string) => ITEMS + encodeURIComponent(key);
  return {
    async keys(): Promise<string[]> {
      const addresses = (await cache.keys()).map(({ url }) => url).filter((url) => url.startsWith(ITEMS));
      return addresses.map((url) => decodeURIComponent(url.slice(ITEMS.length)));
    },

    /** Nothing, if there is no copy or it is damaged itself. */
    get: (key: string): Promise<Item | undefined> =>
      cache
        .match(address(key))
        .then((response) => response?.json())
        .catch(() => undefined),

    /** If this fails the earlier copy goes too, as it may hold a secret that the user has just deleted. */
    async set(key: string, item: Item): Promise<void> {
      try {
        await cache.put(address(key), Response.json(item));
      } catch (error) {
        await cache.delete(address(key));
        throw error;
      }
    },

    remove: (key: string) => cache.delete(address(key)),

    /** Whether no write to storage has failed. A failure is noted by deleting an entry, since a full disk allows that. */
    isIntact: async () => (await cache.match(INTACT)) !== undefined,
    setIntact: (isIntact: boolean) => (isIntact ? cache.put(INTACT, new Response('yes')) : cache.delete(INTACT)),

    /** Rejects unless the disk takes this many more bytes. */
    async checkRoom(bytes: number): Promise<void> {
      await cache.put(FILLER, new Response(new Uint8Array(bytes))).finally(() => cache.delete(FILLER));
    },
  };
}
