import { LIMITS, megabytes } from '../../contract/limits';
import { PhraseError, phrase } from '../../contract/phrase';
import { readChecked } from '../../decoding/response';
import { openZip } from '../files/open-zip';
import { archiveUrl } from './store-address';
import { readListing, type StoreListing } from './store-listing';

const LIMIT_MS = 120_000;

function checkArchiveSize(bytes: number): void {
  if (bytes <= LIMITS.storeArchiveBytes) return;
  throw new PhraseError(
    phrase('The store is larger than the limit of {limit}.', { limit: megabytes(LIMITS.storeArchiveBytes) }),
  );
}

/** Needs access to the host of the store's `archiveUrl`. */
export async function downloadStore(store: string): Promise<StoreListing> {
  const url = archiveUrl(store);
  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, AbortSignal.timeout(LIMIT_MS)]);
  try {
    const response = await fetch(url, { credentials: 'omit', cache: 'no-store', signal }).catch(() => {
      throw new PhraseError(phrase('{host} could not be reached.', { host: url.hostname }));
    });
    if (response.status === 404)
      throw new PhraseError(phrase('There is no public repository at {address}.', { address: store }));
    if (!response.ok)
      throw new PhraseError(
        phrase('{host} answered with HTTP {status}.', { host: url.hostname, status: response.status }),
      );
    return await readListing(store, openZip(await readChecked(response, checkArchiveSize)));
  } finally {
    ended.abort();
  }
}
