import type { Result } from '../../contract/result';
import { unwrapRedirect } from '../../reading/redirects';
import { appScheme } from '../../urls/app-links';
import { isWebAddress } from '../../urls/hosts';
import { usualAddress } from './second-addresses';

/** One engine's row, with its link cleaned. */
export interface Listing {
  result: Result;
  url: URL;
  engine: string;
  key: string;
}

/** Only names that no site uses for anything but tracking. `ref`, `source` and `si` often choose the content. */
const TRACKING =
  /^(utm_\w+|gclid|gclsrc|gad_source|gad_campaignid|gbraid|wbraid|dclid|srsltid|fbclid|igshid|msclkid|msockid|yclid|ysclid|twclid|ttclid|li_fat_id|mc_cid|mc_eid|mkt_tok|_hsenc|_hsmi|_ga|_gl|_openstat|vero_id|oly_anon_id|oly_enc_id)(=|$)/i;

/** Works on the text, since `URL` would respell the rest of the link. */
function withoutTracking(link: string): string {
  const [, base = '', query, fragment = ''] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/s.exec(link) ?? [];
  const pairs = query?.split('&') ?? [];
  const kept = pairs.filter((pair) => !TRACKING.test(pair));
  if (kept.length === pairs.length) return link;
  return base + (kept.length > 0 ? `?${kept.join('&')}` : '') + fragment;
}

/** The link to click: without redirect wrappers and tracking, otherwise byte for byte. Nothing if it is not http(s). */
export function cleanLink(link: string): string | undefined {
  const cleaned = withoutTracking(unwrapRedirect(link.trim()).trim());
  return isWebAddress(cleaned) ? cleaned : undefined;
}

/** A row's link to click, if it has one. Only the browser's own data marks a file's, as no plugin can be allowed one. */
export const linkOfRow = ({ url, opensApp }: Result) =>
  opensApp && (appScheme(url) || url.startsWith('file:///')) ? url : cleanLink(url);

/** `m.example.org` and `en.m.example.org`, but not `m.org`. */
const MOBILE_LABEL = /(^|\.)(m|mobile)\.(?=[^.]+\.[^.]+$)/;

export function isMobileHost(host: string): boolean {
  return MOBILE_LABEL.test(host);
}

/** One name for a site's `www.`, mobile and bare hosts. */
export function siteKey(host: string): string {
  return host
    .toLowerCase()
    .replace(/\.$/, '')
    .replace(/^www\.(?=.+\.)/, '')
    .replace(MOBILE_LABEL, '$1');
}

/** Providers differ in which characters they escape. Those that separate the parts of an address stay escaped. */
function respell(part: string): string {
  return part.replace(/%([\da-f]{2})/gi, (sequence, hex: string) => {
    const character = String.fromCharCode(Number.parseInt(hex, 16));
    return /[\w.~!$'()*,:@[\]|-]/.test(character) ? character : sequence.toUpperCase();
  });
}

const INDEX_FILE = /\/(index\.(s?html?|php|aspx?|jsp|cfm)|default\.(html?|aspx?))$/i;

/** Equal for two cleaned links to the same page. Never shown, and never clicked. */
export function linkKey(link: URL): string {
  if (!link.protocol.startsWith('http')) return link.href;
  const url = usualAddress(link);
  const path = respell(url.pathname).replace(INDEX_FILE, '').replace(/\/$/, '');
  const nameOf = (pair: string) => pair.split('=', 1)[0] ?? '';
  const query = respell(url.search.slice(1).replaceAll('+', '%20'))
    .split('&')
    .filter(Boolean)
    .sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : Number(nameOf(a) > nameOf(b))));
  // A fragment is a place on a page, unless the site routes by it.
  const route = /^#[!/]./.test(url.hash) ? url.hash : '';
  return `${siteKey(url.hostname)}${url.port && `:${url.port}`}${path}?${query.join('&')}${route}`;
}
