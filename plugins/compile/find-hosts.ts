import { getDomain, parse } from 'tldts';
import { webUrl } from '../../urls/hosts';

const NAME = String.raw`[\p{L}\d-]+(?:\.[\p{L}\d-]+)*`;
const END = '(?=$|[/:?#])';
/** An address in the middle of a sentence or of a user agent is there to be read, not contacted. */
const ADDRESS = new RegExp(String.raw`^\$?\s*(?:https?:)?//(?:[^/@\s]+@)?(${NAME}|\[[\da-f:]+\])${END}`, 'iu');
const BARE = new RegExp(String.raw`^\$?(${NAME})${END}`, 'iu');
const SUFFIX = new RegExp(String.raw`^\$?\.(${NAME})${END}`, 'iu');

/** Many new top-level domains are also class names and file types, such as `.link`, `.news` and `.zip`. */
const COMMON_ENDING = /\.(com|org|net|edu|gov|int|info|biz|dev|app|xyz|(?!md|py|sh|rs|id|ad|do|to|is|as)[a-z]{2})$/;
const PRIVATE_ENDING = /\.(test|example|internal|local|localhost|lan|corp|intranet)$/;
const SELECTOR = /^(a|b|i|p|div|span|li|ul|ol|h[1-6]|td|tr|img|cite|article|section|table|input)\.[^.]+$/;

function looksLikeHost(name: string): boolean {
  if (PRIVATE_ENDING.test(name)) return true;
  const { isIcann, domain } = parse(name);
  // With three labels or more, it is unlikely to be anything else.
  const isLikely = COMMON_ENDING.test(name) || /^(www|api|search)\..+\./.test(name);
  return Boolean(isIcann && domain) && isLikely && !SELECTOR.test(name);
}

const normal = (name?: string) => (name ? webUrl(`https://${name}`)?.hostname : undefined);

function hostIn(text: string): string | undefined {
  const addressed = normal(ADDRESS.exec(text)?.[1]);
  if (addressed && (addressed.includes('.') || text.includes('://'))) return addressed;
  const suffix = normal(SUFFIX.exec(text)?.[1]);
  // `*.github.io` would be everybody's sites.
  if (suffix && looksLikeHost(suffix) && getDomain(suffix, { allowPrivateDomains: true })) return `*.${suffix}`;
  const bare = BARE.exec(text)?.[1]?.toLowerCase();
  return bare && looksLikeHost(bare) ? normal(bare) : undefined;
}

/** The hosts that these string literals name: as an address, as a bare name, or as the end of one that is put together. */
export function findHosts(texts: readonly string[]): string[] {
  return [...new Set(texts.flatMap((text) => hostIn(text.slice(0, 400)) ?? []))].sort();
}
