import type { HttpResponse } from '../engines/contract/http';
import { EngineError } from '../engines/contract/outcome';
import { createResponse } from '../engines/contract/response';
import { addRules, nextRuleId, removeHeaders, setHeaders } from './header-rules';
import { networkError } from './network-error';
import { readBody } from './response-size';
import type { Hop } from './route';
import { type Sighting, watchRequest } from './watch-request';

/** The sighting nearly always comes before `fetch` settles. This only bounds the wait where it does not. */
const SIGHTING_GRACE_MS = 500;

/**
 * `fetch` refuses some headers, and would name the extension in `Origin`, so a rule for this one request sets them.
 * Taking `Location` away makes `fetch` hand over a redirect where it would follow it.
 */
function addHopRule(id: number, mark: string, { headers, useCookies }: Hop): Promise<() => Promise<void>> {
  return addRules([
    {
      id,
      condition: { urlFilter: `${mark}|`, tabIds: [-1], initiatorDomains: [location.hostname] },
      action: {
        type: 'modifyHeaders',
        requestHeaders: [...setHeaders(headers, useCookies), ...(headers.origin ? [] : removeHeaders('origin'))],
        responseHeaders: removeHeaders('location'),
      },
    },
  ]);
}

async function withGrace(sighting: Promise<Sighting>): Promise<Sighting | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), SIGHTING_GRACE_MS);
  });
  return Promise.race([sighting, late]).finally(() => clearTimeout(timer));
}

async function exchange(hop: Hop, mark: string, sighting: Promise<Sighting>): Promise<HttpResponse> {
  const host = new URL(hop.url).hostname;
  let response: Response;
  try {
    response = await fetch(hop.url + mark, {
      method: hop.method,
      body: hop.body as BodyInit | undefined,
      credentials: hop.useCookies ? 'include' : 'omit',
      // The cache ignores the fragment, and would serve one request's answer to another with other headers.
      cache: 'no-store',
      redirect: 'manual',
      referrerPolicy: 'no-referrer',
      signal: hop.signal,
    });
  } catch {
    hop.signal.throwIfAborted();
    throw networkError(host, (await withGrace(sighting))?.error);
  }
  const body = await readBody(response).catch((error: unknown) => {
    hop.signal.throwIfAborted();
    throw error instanceof EngineError ? error : new EngineError('failed', `The answer from ${host} broke off.`);
  });
  const seen = await withGrace(sighting);
  const headers = seen?.status ? seen.headers : [...response.headers];
  return createResponse({ url: hop.url, status: response.status || (seen?.status ?? 0), headers, body });
}

/** One request by the browser itself. A fragment, which the server never sees, tells it from all others. */
export async function sendByBrowser(hop: Hop): Promise<HttpResponse> {
  const id = nextRuleId();
  const mark = `#sheaf-${id}`;
  const watch = watchRequest(mark);
  let removeRule: (() => Promise<void>) | undefined;
  try {
    removeRule = await addHopRule(id, mark, hop);
    return await exchange(hop, mark, watch.sighting);
  } finally {
    watch.stop();
    void removeRule?.();
  }
}
