import type { Result, Sitelink } from '../../contract/result';
import { bareHost, siteOf } from '../../reading/hidden-links';
import { webUrl } from '../../urls/hosts';
import { cleanLink } from '../rank/links';

const MOST_SITELINKS = 6;
const LONGEST_SITELINK_TITLE = 60;
/** Every row's icon is sent to the page again after each answer. */
const LONGEST_ICON = 8000;
/** Anything shorter is a blank that the provider's script was to replace. */
const SHORTEST_INLINE_ICON = 130;

export const hostOf = ({ url, targetHost }: Result) => bareHost(targetHost ?? webUrl(url)?.hostname ?? '');

/** An icon on the result's own site would tell that site about the search. */
export function checkIcon(result: Result): string | undefined {
  const { icon } = result;
  if (!icon || icon.length > LONGEST_ICON) return undefined;
  if (icon.startsWith('data:image/')) return icon.length < SHORTEST_INLINE_ICON ? undefined : icon;
  const host = webUrl(icon)?.hostname;
  return host && siteOf(host) !== siteOf(hostOf(result)) ? icon : undefined;
}

/** Only links to the row's own host, so that its address and its site rule speak for them too. */
export function checkSitelinks(result: Result): Sitelink[] | undefined {
  const kept = new Map<string, Sitelink>();
  for (const { url: given, title } of result.sitelinks ?? []) {
    const url = cleanLink(given);
    if (!url || url === cleanLink(result.url) || kept.has(url)) continue;
    const isWithin = bareHost(new URL(url).hostname) === hostOf(result);
    if (isWithin && title && title.length <= LONGEST_SITELINK_TITLE) kept.set(url, { url, title });
  }
  return kept.size > 0 ? [...kept.values()].slice(0, MOST_SITELINKS) : undefined;
}
