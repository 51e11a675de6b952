import { webUrl } from '../../urls/hosts';

/** Where a redirecting bang leads. */
export interface Target {
  /** With a slot for the query. */
  url: string;
  /** The site that its results are on, where that is not the address's. */
  site?: string;
  /** Its groups, matched against the query, fill `$1` and `$2`. */
  pattern?: string;
  /** With no query, the address is opened with its slot empty, and not the front page. */
  keepsPath?: boolean;
  isUnencoded?: boolean;
  spaceAsPlus?: boolean;
}

const SLOT = /%s|\{searchTerms\}|\{\{\{s\}\}\}/g;
const SLOT_OR_GROUP = new RegExp(`${SLOT.source}|\\$(\\d)`, 'g');
/** Bounds the time that a list's pattern can take. */
const LONGEST_MATCHED = 200;

/** Whether matching it always ends soon: it repeats no group, refers to none, and has few choices. */
export function isSimplePattern(pattern: string): boolean {
  const syntax = pattern.replace(/\\[^1-9k]|\[[^\]]*\]|(?<=\()\?:|\{\d{1,2}\}(?<!\)\{\d+\})/g, '_');
  const count = (marks: RegExp) => syntax.match(marks)?.length ?? 0;
  try {
    RegExp(pattern);
  } catch {
    return false;
  }
  return !/\)[*+{]|\\/.test(syntax) && count(/[*+{]/g) <= 4 && count(/[?|]/g) <= 4;
}

function groupsOf(pattern: string, query: string): string[] | null {
  return query.length <= LONGEST_MATCHED && isSimplePattern(pattern) ? RegExp(`^(?:${pattern})`).exec(query) : null;
}

function encoded(text: string, before: string, { isUnencoded, spaceAsPlus }: Target): string {
  const escaped = encodeURIComponent(text.toWellFormed());
  const isInHost = /^\w+:\/\/[^/?#]*$/.test(before);
  if (isInHost) return escaped;
  // In a path, `ann/garden` and `@types/node` are names, and a plus is no space.
  const isInPath = !/[?#]/.test(before);
  const inPlace = isInPath ? escaped.replace(/%2F|%40|%3A/g, decodeURIComponent) : escaped;
  const written = isUnencoded ? text.replaceAll(' ', '%20') : inPlace;
  return spaceAsPlus && !isInPath ? written.replaceAll('%20', '+') : written;
}

function frontPage({ url, site }: Target): URL | undefined {
  if (site) return webUrl(`https://${site}`);
  return webUrl('/', url.replace(SLOT, 'www').replace('//www.www.', '//www.'));
}

/** As after `site:`. */
export function siteOf(target: Target): string | undefined {
  const page = frontPage(target);
  return page && (page.hostname.replace(/^www\./, '') + page.pathname).replace(/\/$/, '');
}

/** An http(s) address, or nothing where the query does not fit. With no query, that is the site's front page. */
export function redirectAddress(target: Target, query: string): string | undefined {
  const { url, pattern, keepsPath } = target;
  if (!query && !keepsPath && (pattern || url.search(SLOT) >= 0)) return frontPage(target)?.href;
  const groups = pattern && query ? groupsOf(pattern, query) : [];
  if (!groups) return undefined;
  const filled = url.replace(SLOT_OR_GROUP, (slot, group: string | undefined, at: number) => {
    if (group && !pattern) return slot;
    return encoded(group ? (groups[Number(group)] ?? '') : query, url.slice(0, at), target);
  });
  const address = webUrl(filled);
  // Chromium escapes a space in a host, where others refuse it.
  return address?.hostname.includes('%') ? undefined : address?.href;
}
