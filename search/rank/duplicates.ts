import { isOwnEngine } from '../../contract/local';
import type { Result } from '../../contract/result';
import { withHiddenLinkMarked } from '../../reading/hidden-links';
import { webUrl } from '../../urls/hosts';
import { type Listing, linkKey, linkOfRow, siteKey } from './links';
import { onceForEachRow } from './row-memory';
import { titleKey, twinKeys } from './twins';

function keyOf(result: Result, url: URL): string {
  const { imageUrl, targetHost, title, trail = [], snippet, thumbnail, duration } = result;
  // One page can hold many pictures.
  const image = imageUrl && webUrl(imageUrl);
  if (image) return `image ${linkKey(image)}`;
  if (targetHost === undefined) return linkKey(url);
  // A hidden link differs each time it is served, so all that the row shows stands in for it.
  return ['hidden', siteKey(targetHost), trail.join('/'), titleKey(title), snippet || thumbnail, duration].join('\n');
}

/** Nothing if the row has no link to click. */
const identify = onceForEachRow((given): Omit<Listing, 'engine'> | undefined => {
  const link = linkOfRow(given);
  if (!link) return undefined;
  const url = new URL(link);
  const result = withHiddenLinkMarked(link === given.url ? given : { ...given, url: link }, url);
  return { result, url, key: keyOf(result, url) };
});

export function toListing(given: Result, engine = ''): Listing | undefined {
  const known = identify(given);
  // The user has kept or opened this very place on the page, such as one sheet of a spreadsheet.
  const place = known && isOwnEngine(engine) && !known.key.includes('#') ? known.url.hash : '';
  return known && { ...known, key: known.key + place, engine };
}

/** Many servers ignore the case of a path, and many do not: only the same title shows that this one does. */
function caseVariantKeys(listings: readonly Listing[]): Map<string, string> {
  const firstSeen = new Map<string, string>();
  const variants = new Map<string, string>();
  for (const { key, result } of listings) {
    if (result.targetHost !== undefined || result.imageUrl || !result.title) continue;
    const folded = `${key.replace(/^[^?]*/, (path) => path.toLowerCase())}\n${result.title}`;
    const [first, own] = [firstSeen.get(folded), variants.get(key) ?? key];
    if (first === undefined) firstSeen.set(folded, own);
    if (!variants.has(key)) variants.set(key, first ?? key);
    else if (first !== undefined && first !== own) {
      for (const [variant, page] of variants) if (page === own) variants.set(variant, first);
    }
  }
  return variants;
}

/** Groups the listings of each page, in order of first appearance. */
export function groupDuplicates<Item extends Listing>(listings: Item[]): Item[][] {
  const variants = caseVariantKeys(listings);
  const pages = listings.map((listing) => {
    const key = variants.get(listing.key) ?? listing.key;
    return key === listing.key ? listing : { ...listing, key };
  });
  const twins = twinKeys(pages);
  const groups = new Map<string, Item[]>();
  for (const listing of listings) {
    const key = twins.get(listing.key) ?? variants.get(listing.key) ?? listing.key;
    const group = groups.get(key);
    if (group) group.push(listing);
    else groups.set(key, [listing]);
  }
  return [...groups.values()];
}
