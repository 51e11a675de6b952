import { fromBase64any } from '@exodus/bytes/base64.js';
import { webUrl } from '../../urls/hosts';
import { bareHost, hasRedirectPath, siteOf } from '../hidden-links';
import { unwrapRedirect } from '../redirects';

export interface LinkOptions {
  /** Turns a provider's redirect into the address that it leads to. Left out, the built-ins' redirects are known. */
  unwrap?: (href: string) => string | undefined;
  /** Links within the page's own site count as results. */
  withinSite?: boolean;
  /** Links that are known, from the rest of the page, to be redirects. */
  isHidden?: (link: URL) => boolean;
}

export interface Target {
  url: string;
  /** Without `www.`; empty for a redirect that cannot be decoded. */
  host: string;
  /** It stays on the provider's own site, as its menus and help links do. */
  isOwn: boolean;
}

/** The address inside a redirect of a kind that is not known: in a parameter or in the path, plain or in base64. */
function carriedAddress(url: URL): string | undefined {
  try {
    const inPath = /https?%3a%2f%2f[^/]+/i.exec(url.pathname)?.[0];
    const values = [...url.searchParams.values(), decodeURIComponent(inPath ?? '')];
    const encoded = values.map((value) => /aHR0c[\w+/-]+/.exec(value)?.[0]).find(Boolean) ?? '';
    const decoded = new TextDecoder().decode(fromBase64any(encoded));
    return [...values, decoded].find((value) => /^https?:\/\/\S+$/.test(value));
  } catch {
    return undefined;
  }
}

/** Another page, order or wording of the search itself. */
function isSameSearch(url: URL, page: URL): boolean {
  if (url.pathname !== page.pathname) return false;
  const names = [...url.searchParams.keys()];
  return names.length === 0 || [...page.searchParams.keys()].every((name) => names.includes(name));
}

/** The same words, put to another of the provider's searches. */
function repeatsQuery(url: URL, page: URL): boolean {
  const asked = [...page.searchParams.values()].filter((value) => /\p{L}/u.test(value));
  return ['q', 'p', 'query', 'text', 'wd', 'word'].some((name) => asked.includes(url.searchParams.get(name) ?? ''));
}

/** Where a link leads, if a result could lead there. */
export function targetOf(href: string, page: URL, base: string, options: LinkOptions): Target | undefined {
  const written = href.trim();
  const link = written.startsWith('#') ? undefined : webUrl(written, base);
  if (!link) return undefined;
  const isOwn = (url: URL) => siteOf(url.hostname) === siteOf(page.hostname);
  let address = /^https?:\/\//i.test(written) ? written : link.href;
  address = (options.unwrap ?? unwrapRedirect)(address) ?? address;
  let url = webUrl(address);
  if (url && isOwn(url) && (hasRedirectPath(url) || (url.host === page.host && !options.withinSite))) {
    address = carriedAddress(url) ?? address;
    url = webUrl(address);
  }
  if (!url) return undefined;
  const isOpaque = url.searchParams.has('url') && hasRedirectPath(url) && isOwn(url);
  if (isOpaque || (!repeatsQuery(url, page) && options.isHidden?.(url)))
    return { url: address, host: '', isOwn: false };
  const host = bareHost(url.hostname);
  if (host === bareHost(page.hostname) && (!options.withinSite || isSameSearch(url, page))) return undefined;
  if (!options.withinSite && isOwn(url) && repeatsQuery(url, page)) return undefined;
  return { url: address, host, isOwn: isOwn(url) };
}
