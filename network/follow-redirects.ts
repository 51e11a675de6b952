import { type HttpRequest, type HttpResponse, header } from '../contract/http';
import { EngineError } from '../contract/outcome';
import { phrase } from '../contract/phrase';
import { isHostAllowed, isWithinDomain } from '../urls/hosts';
import { browserTraits } from './browser-traits';
import type { CookieJar } from './cookie-jar';
import type { SendHop } from './hop';
import { checkReachable, type HostScope } from './host-guard';
import { headersForOtherHost, normalHeaders } from './request-headers';
import { headersOfKind } from './request-kind';

const MOST_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

export interface SendOptions {
  scope: HostScope;
  send: SendHop;
  /** The hosts that may have the user's cookies. */
  cookieSites?: readonly string[];
  jar?: CookieJar;
  signal: AbortSignal;
}

/** Sends a request hop by hop, so that every host on the way is checked before it is contacted. */
export async function followRedirects(request: HttpRequest, options: SendOptions): Promise<HttpResponse> {
  const { scope, send, cookieSites = [], jar, signal } = options;
  let { url: address, body } = request;
  let method = request.method?.toUpperCase() ?? 'GET';
  let headers = normalHeaders(request.headers);
  if (body !== undefined && (method === 'GET' || method === 'HEAD')) {
    throw new EngineError('failed', phrase('A {method} request cannot have a body.', { method }));
  }

  const traits = request.kind && browserTraits();
  let visited: [URL, ...URL[]] | undefined;

  for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
    const url = await checkReachable(scope, address);
    signal.throwIfAborted();
    visited = visited ? [...visited, url] : [url];
    const ofKind = traits && headersOfKind(request, visited, method, traits);
    const hopHeaders = { ...ofKind, ...takeLogin(url), ...headers };
    const cookie = jar?.header(url, headers.cookie);
    if (cookie) hopHeaders.cookie = cookie;
    const response = await send({
      url: url.href.replace(/#.*/, ''),
      method,
      headers: hopHeaders,
      body,
      useCookies: isHostAllowed(url.hostname, cookieSites),
      signal,
    });
    jar?.take(response);

    const location = header(response, 'location');
    if (!REDIRECTS.has(response.status) || !location || request.redirect === 'manual') return response;
    if (request.redirect === 'error')
      throw new EngineError('failed', phrase('{host} answered with a redirect.', { host: url.hostname }));
    if (!URL.canParse(location, url))
      throw new EngineError('failed', phrase('{host} sent a broken redirect.', { host: url.hostname }));

    const next = new URL(location, url);
    address = next.href;
    const keepsHost = next.host === url.host && (next.protocol === url.protocol || next.protocol === 'https:');
    if (!keepsHost) headers = { ...headersForOtherHost(headers), ...preferencesFor(next, request) };
    if (response.status === 303 ? method !== 'HEAD' : response.status < 303 && method === 'POST') {
      method = 'GET';
      body = undefined;
      delete headers['content-type'];
      delete headers.origin;
    }
  }
  throw new EngineError(
    'failed',
    phrase('The request was redirected more than {limit} times.', { limit: MOST_REDIRECTS }),
  );
}

/** A provider may send a search on to its host for the user's country, which needs the same preferences. */
function preferencesFor({ hostname, protocol }: URL, { cookieDomain, headers }: HttpRequest): Record<string, string> {
  const { cookie } = normalHeaders(headers);
  return cookie && cookieDomain && protocol === 'https:' && isWithinDomain(hostname, cookieDomain) ? { cookie } : {};
}

/** `fetch` refuses an address with a login in it, so that moves into a header. */
function takeLogin(url: URL): Record<string, string> {
  if (!url.username && !url.password) return {};
  const bytes = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  url.username = '';
  url.password = '';
  return { authorization: `Basic ${btoa(bytes)}` };
}
