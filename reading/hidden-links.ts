import type { Result } from '../contract/result';
import { webUrl } from '../urls/hosts';

/** What a row tells its reader of where it leads. */
export type ShownAddress = Required<Pick<Result, 'targetHost'>> & Pick<Result, 'trail'>;

export const bareHost = (host: string) => host.toLowerCase().replace(/^www\d?\./, '');

/** Near enough to the registered domain, without the weight of the public suffix list in the worker. */
export function siteOf(host: string): string {
  const labels = /\.(co|com|org|net|ac|gov|edu|or|ne|go)\.[a-z]{2}$/.test(host) ? 3 : 2;
  return /^[\d.]+$/.test(host) ? host : host.split('.').slice(-labels).join('.');
}

const PROVIDER_SITE = /^(baidu|bing|brave|duckduckgo|ecosia|google|mojeek|qwant|startpage|yahoo|yandex)\./;
/** The labels in front of a provider's site, where the host serves searches or redirects and no pages of its own. */
const SEARCH_LABELS = /^(|www\d?|cn|html|lite|api|(.+\.)?search|r|l|go|out|cl(ic)?k|links?|redir(ect)?)$/;
/** Pages on such a host that can be results themselves. */
const OWN_PAGES = /^\/(maps|books|travel|finance|shopping|patents|calendar|video|images|search|s)s?(\/|$)/;
const REDIRECT_PATH =
  /^\/(goto|link|url|redirect|redir|out|away|click|ck|jump|go|r|l)(\.\w+)?(\/|$)|\/(goto|link|url|redirect|redir|out|away|click|jump|go|r|l)(\.\w+)?\/?$/i;

export const hasRedirectPath = (url: URL) => REDIRECT_PATH.test(url.pathname);

/** The first run of characters after the host that is no word. */
export function tokenIn({ pathname, search, hash }: URL): string | undefined {
  const runs = (pathname + search + hash).replace(/%[\da-f]{2}/gi, ' ').match(/[a-z\d]{12,}/gi);
  return runs?.find(
    (run) => run.length >= 28 || /\d[a-z]+\d|([a-z][A-Z].{0,3}){3}/.test(run) || /\d[A-Z]+\d/.test(run),
  );
}

/** Whether the link alone gives itself away as a search provider's redirect. `provider` is a host of one not known here. */
export function isOpaqueLink(url: URL, provider?: string): boolean {
  const site = siteOf(url.hostname);
  if (!PROVIDER_SITE.test(site) && site !== siteOf(provider ?? '')) return false;
  if (url.hostname === 'news.google.com') return /^(\/rss)?\/(articles|read)\//.test(url.pathname);
  const isSearchHost = url.hostname === provider || SEARCH_LABELS.test(url.hostname.slice(0, -site.length - 1));
  // A page's path does not start with a token.
  if (/^\/[\w=-]{40,}$/.test(url.pathname) && tokenIn(url)) return true;
  if (!hasRedirectPath(url)) return isSearchHost && !OWN_PAGES.test(url.pathname) && tokenIn(url) !== undefined;
  return tokenIn(url) !== undefined || (isSearchHost && /[?#]./.test(url.search + url.hash));
}

/** The parts of a trail such as `› guides › otters`, or of a path. */
export function trailIn(text: string): string[] {
  const parts = /[›»>]/.test(text) ? text.split(/[›»>]/) : text.replace(/[?#].*/, '').split('/');
  return parts.map((part) => part.trim().replace(/\.\.\.$/, '…')).filter(Boolean);
}

const ADDRESS =
  /(?:^|https?:\/\/)((?:[\p{L}\d-]{1,63}\.){1,6}(?:xn--[a-z\d-]+|\p{L}{2,24}))(?::\d+)?(\/\S*|\s*[›»>].*|)(?:\s[·•|].*|\s\d\S+)?$/u;

/** Reads an address as rows show it. Most providers shorten a trail without saying so, so its end is left open. */
export function shownAddressIn(text: string): ShownAddress | undefined {
  const [, host, rest = ''] = ADDRESS.exec(text.slice(0, 400)) ?? [];
  const targetHost = host && webUrl(`https://${host}`)?.hostname;
  if (!targetHost) return undefined;
  const trail = trailIn(rest);
  if (trail.length === 0) return { targetHost };
  return { targetHost, trail: rest.startsWith('/') || trail.at(-1) === '…' ? trail : [...trail, '…'] };
}

/** Marks a row whose engine passed an opaque link on as if it were the page's own, as plugins and SearXNG do. */
export function withHiddenLinkMarked(result: Result, url: URL): Result {
  return result.targetHost === undefined && isOpaqueLink(url) ? { ...result, targetHost: '' } : result;
}
