import type { HttpRequest } from '../contract/http';
import type { BrowserTraits } from './browser-traits';

/** Good enough for the built-ins, none of which is under a suffix of two parts. */
const siteOf = (url: URL) => `${url.protocol}${url.hostname.split('.').slice(-2).join('.')}`;

/** A redirect can only take a request further from its page. */
function relation(page: URL, visited: readonly URL[]): string {
  if (visited.every(({ origin }) => origin === page.origin)) return 'same-origin';
  return visited.every((url) => siteOf(url) === siteOf(page)) ? 'same-site' : 'cross-site';
}

function navigationHeaders({ pageTypes }: BrowserTraits): Record<string, string> {
  return {
    accept: pageTypes,
    'upgrade-insecure-requests': '1',
    'sec-fetch-dest': 'document',
    'sec-fetch-mode': 'navigate',
    'sec-fetch-user': '?1',
    priority: 'u=0, i',
  };
}

/**
 * The headers that this browser would send for a request of the declared kind. `visited` has the request's address
 * and then those that it was redirected to, and `method` is that of the last.
 *
 * The browser adds `no-cache` to a GET by itself, as it does to any request that is kept out of its cache.
 */
export function headersOfKind(
  { kind, from }: Pick<HttpRequest, 'kind' | 'from'>,
  visited: readonly [URL, ...URL[]],
  method: string,
  traits: BrowserTraits,
): Record<string, string> {
  if (!kind) return {};
  if (kind === 'visit') return { ...traits.clientHints, ...navigationHeaders(traits), 'sec-fetch-site': 'none' };

  const page = new URL(from ?? '/', visited[0]);
  const site = relation(page, visited);
  const namesOrigin = method !== 'GET' || (kind === 'script' && site !== 'same-origin');
  return {
    ...traits.clientHints,
    ...(kind === 'form'
      ? navigationHeaders(traits)
      : { accept: '*/*', 'sec-fetch-dest': 'empty', 'sec-fetch-mode': 'cors' }),
    ...(kind === 'form' && !import.meta.env.FIREFOX && { 'cache-control': 'max-age=0' }),
    ...(namesOrigin && { origin: page.origin }),
    'sec-fetch-site': site,
    referer: site === 'same-origin' ? page.href : `${page.origin}/`,
  };
}
