import { isWebAddress, webUrl } from '../urls/hosts';
import { unwrapRedirect } from './redirects';

/** Where a row's `href` leads, if that is an http(s) address. One that is already absolute is kept byte for byte. */
export function linkFrom(href: string | undefined, pageUrl: string): string | undefined {
  const given = href?.trim();
  if (!given || given.startsWith('#')) return undefined;
  const link = isWebAddress(given) ? given : webUrl(given, pageUrl)?.href;
  return link && unwrapRedirect(link);
}
