import { webUrl } from '../engines/contract/hosts';
import type { Result } from '../engines/contract/result';
import { cleanLink, linkKey, siteKey } from './links';

/** One engine's row, with its link cleaned. */
export interface Listing {
  result: Result;
  url: URL;
  key: string;
}

const ELLIPSIS = /\s*(\.\.\.|…)$/;
/** A shorter start than this is shared by too many different pages. */
const LEAST_CUT_TITLE = 20;

export const isCutShort = (title: string) => ELLIPSIS.test(title);
const titleKey = (title: string) => title.replace(ELLIPSIS, '').toLowerCase().replace(/\s+/g, ' ').trim();

function keyOf({ imageUrl, targetHost, title, snippet }: Result, url: URL): string {
  // One page can hold many pictures.
  const image = imageUrl && webUrl(imageUrl);
  if (image) return `image ${linkKey(image)}`;
  if (targetHost === undefined) return linkKey(url);
  // An undecodable link differs each time it is served.
  return targetHost ? `titled ${siteKey(targetHost)} ${titleKey(title)}` : `untold ${titleKey(title)} ${snippet}`;
}

/** Nothing if the row has no http(s) link. */
export function toListing(result: Result): Listing | undefined {
  const link = cleanLink(result.url);
  if (!link) return undefined;
  const url = new URL(link);
  return { result: link === result.url ? result : { ...result, url: link }, url, key: keyOf(result, url) };
}

/** Finds, for a row with an undecodable link, the row with a direct link to the same site and title. */
function twinFinder(listings: Listing[]): (hidden: Result) => Listing | undefined {
  const bySite = new Map<string, { title: string; listing: Listing }[]>();
  for (const listing of listings) {
    if (listing.result.targetHost !== undefined) continue;
    const site = siteKey(listing.url.hostname);
    const entries = bySite.get(site) ?? bySite.set(site, []).get(site);
    entries?.push({ title: titleKey(listing.result.title), listing });
  }
  const continues = (whole: string, cut: string, original: string) =>
    isCutShort(original) && cut.length >= LEAST_CUT_TITLE && whole.startsWith(cut);

  return (hidden) => {
    // Google News ends each title with its publisher.
    const byline = ` - ${hidden.source}`;
    const wanted = titleKey(hidden.title.endsWith(byline) ? hidden.title.slice(0, -byline.length) : hidden.title);
    const candidates = bySite.get(siteKey(hidden.targetHost ?? '')) ?? [];
    const twin =
      candidates.find(({ title }) => title === wanted) ??
      candidates.find(
        ({ title, listing }) =>
          continues(title, wanted, hidden.title) || continues(wanted, title, listing.result.title),
      );
    return twin?.listing;
  };
}

/** Groups the listings of each page, in order of first appearance. */
export function groupDuplicates<Item extends Listing>(listings: Item[]): Item[][] {
  const groups = new Map<string, Item[]>();
  const twinKeys = new Map<string, string>();
  let findTwin: ReturnType<typeof twinFinder> | undefined;
  for (const listing of listings) {
    if (listing.result.targetHost && !twinKeys.has(listing.key)) {
      findTwin ??= twinFinder(listings);
      twinKeys.set(listing.key, findTwin(listing.result)?.key ?? listing.key);
    }
    const key = twinKeys.get(listing.key) ?? listing.key;
    const group = groups.get(key);
    if (group) group.push(listing);
    else groups.set(key, [listing]);
  }
  return [...groups.values()];
}
