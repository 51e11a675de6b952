import { LIMITS, megabytes } from '../../../engines/contract/limits';
import { t } from '../../../locales/translate';
import { hasAccess, requestAccess } from '../../../settings/permissions';
import { openZip } from '../open-zip';
import { archiveUrl } from './store-address';
import { readListing, type StoreListing } from './store-listing';

const LIMIT_MS = 120_000;

async function readBody(response: Response): Promise<Uint8Array> {
  const limit = megabytes(LIMITS.storeArchiveBytes);
  const tooLarge = new Error(t('The store is larger than the limit of {limit}.', { limit }));
  if (Number(response.headers.get('content-length')) > LIMITS.storeArchiveBytes) throw tooLarge;
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const collect = (chunk: Uint8Array<ArrayBuffer>) => {
    size += chunk.length;
    if (size > LIMITS.storeArchiveBytes) throw tooLarge;
    chunks.push(chunk);
  };
  await response.body?.pipeTo(new WritableStream({ write: collect }));
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Call it in a click, before any `await`: the first time, it asks the browser for the forge's host. */
export async function downloadStore(store: string): Promise<StoreListing> {
  const url = archiveUrl(store);
  const access = { hosts: [url.hostname] };
  const isGranted = await requestAccess(access).catch(() => hasAccess(access));
  if (!isGranted) throw new Error(t('The browser did not give access to {host}.', { host: url.hostname }));

  const ended = new AbortController();
  const signal = AbortSignal.any([ended.signal, AbortSignal.timeout(LIMIT_MS)]);
  try {
    const response = await fetch(url, { credentials: 'omit', cache: 'no-store', signal }).catch(() => {
      throw new Error(t('{host} could not be reached.', { host: url.hostname }));
    });
    if (response.status === 404) throw new Error(t('There is no public repository at {address}.', { address: store }));
    if (!response.ok)
      throw new Error(t('{host} answered with HTTP {status}.', { host: url.hostname, status: response.status }));
    return await readListing(store, openZip(await readBody(response)));
  } finally {
    ended.abort();
  }
}
