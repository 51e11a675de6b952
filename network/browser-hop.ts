import { raceSignal } from 'race-signal';
import type { HttpResponse } from '../contract/http';
import { EngineError } from '../contract/outcome';
import { phrase } from '../contract/phrase';
import { createResponse } from '../decoding/response';
import { batch } from './batch';
import { listenToHop } from './firefox/hop-listener';
import { addRules, nextRuleId, type Rule, removeHeaders, setHeaders } from './header-rules';
import type { Hop } from './hop';
import { networkError } from './network-error';
import { readBody } from './response-size';
import { hopMark, listenFor, type ResponseDetails, watchRequest } from './watch-request';

/** The listeners nearly always report before `fetch` settles. This limits the wait for when they do not. */
const DETAILS_GRACE_MS = 500;
/** `fetch` hides all of a redirect, so the listeners are its only source, and get longer. */
const REDIRECT_GRACE_MS = 5000;
const TIDY_AFTER_MS = 100;

type NumberedHop = Hop & { id: number };

/**
 * `fetch` refuses some headers, and would name the extension in `Origin`, so a rule for this one request sets them.
 * Taking `Location` away makes `fetch` hand over a redirect where it would follow it.
 */
function ruleFor({ id, headers, useCookies }: NumberedHop): Rule {
  return {
    id,
    condition: { urlFilter: `${hopMark(id)}|`, tabIds: [-1], initiatorDomains: [location.hostname] },
    action: {
      type: 'modifyHeaders',
      requestHeaders: [...setHeaders(headers, useCookies), ...(headers.origin ? [] : removeHeaders('origin'))],
      responseHeaders: removeHeaders('location'),
    },
  };
}

/** Each change of rules or listeners keeps the browser busy, so the engines of a search share one. */
const prepare = batch(async (hops: NumberedHop[]) => {
  const stops: (() => unknown)[] = [listenFor(hops.map(({ url }) => url))];
  const stopAll = () => {
    for (const stop of stops) stop();
  };
  try {
    if (import.meta.env.FIREFOX) stops.push(...hops.map((hop) => listenToHop(hopMark(hop.id), hop)));
    else stops.push(await addRules(hops.map(ruleFor)));
  } catch (error) {
    stopAll();
    throw error;
  }
  return stopAll;
});

/** Gives nothing if the listeners do not report in time. */
function withGrace(
  details: Promise<ResponseDetails>,
  graceMs = DETAILS_GRACE_MS,
): Promise<ResponseDetails | undefined> {
  return raceSignal(details, AbortSignal.timeout(graceMs)).catch(() => undefined);
}

async function exchange(hop: Hop, mark: string, details: Promise<ResponseDetails>): Promise<HttpResponse> {
  const host = new URL(hop.url).hostname;
  let response: Response;
  try {
    response = await fetch(hop.url + mark, {
      method: hop.method,
      body: hop.body as BodyInit | undefined,
      credentials: hop.useCookies ? 'include' : 'omit',
      // The cache would keep the answer on disk, and serve it to a request with other headers. It never keeps the answer to a POST.
      cache: hop.method === 'POST' ? 'default' : 'no-store',
      redirect: 'manual',
      referrerPolicy: 'no-referrer',
      signal: hop.signal,
    });
  } catch {
    hop.signal.throwIfAborted();
    throw networkError(host, (await withGrace(details))?.error);
  }
  const body = await (hop.read ?? readBody)(response).catch((error: unknown) => {
    hop.signal.throwIfAborted();
    throw error instanceof EngineError
      ? error
      : new EngineError('failed', phrase('The answer from {host} broke off.', { host }));
  });
  const seen = await withGrace(details, response.status === 0 ? REDIRECT_GRACE_MS : DETAILS_GRACE_MS);
  const headers = seen?.status ? seen.headers : [...response.headers];
  return createResponse({ url: hop.url, status: response.status || (seen?.status ?? 0), headers, body });
}

let outgoing: PromiseWithResolvers<void> | undefined;

/** Resolves once the browser has been handed the next request, and those that were set up with it. */
export function nextRequestsOut(): Promise<void> {
  outgoing ??= Promise.withResolvers();
  return outgoing.promise;
}

/** One request by the browser itself. */
export async function sendByBrowser(hop: Hop, id = nextRuleId()): Promise<HttpResponse> {
  const release = await prepare({ ...hop, id });
  const watch = watchRequest(hopMark(id));
  outgoing?.resolve();
  outgoing = undefined;
  try {
    return await exchange(hop, hopMark(id), watch.details);
  } finally {
    watch.stop();
    // Tidying up keeps the browser busy, so showing the answer goes first.
    setTimeout(release, TIDY_AFTER_MS);
  }
}
