import type { Result } from '../../contract/result';
import { webUrl } from '../../urls/hosts';
import { percentDecoded } from '../../urls/percent-decoded';
import { isProse } from '../rank/breadcrumbs';
import type { Term } from './grammar';

/** Nothing where the row does not show enough to tell. */
export type Verdict = boolean | undefined;

/** Endings that say what a file is. A `.php` address, or one with none, can serve anything. */
const FILE_TYPES =
  /^(s?html?|pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|txt|md|csv|json|xml|epub|ps|tex|zip|jpe?g|png|gif|svg|mp[34])$/;
const UNSPACED = /[\u0e00-\u0e7f\u1100-\u11ff\u3040-\u9fff\uac00-\ud7af]/;

const plain = (text: string) =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .toLowerCase()
    .replaceAll('’', "'");

/** Whether the text starts with the pattern, in which `*` stands for anything. No pattern can make it slow. */
function startsLike(text: string, pattern: string): boolean {
  const [first = '', ...later] = pattern.split('*');
  let at = text.startsWith(first) ? first.length : -1;
  for (const piece of later) {
    const found = at < 0 ? -1 : text.indexOf(piece, at);
    at = found < 0 ? -1 : found + piece.length;
  }
  return at >= 0;
}

/** Each word between spaces. `c++` and `c#` keep their signs. */
const spaced = (text: string) => ` ${(plain(text).match(/[\p{L}\p{N}\p{M}*]+[+#]*/gu) ?? []).join(' ')} `;

export function hasWords(text: string, wanted: string): boolean {
  if (UNSPACED.test(wanted)) return startsLike(plain(text), `*${plain(wanted)}`);
  const [all, words] = [spaced(text.replaceAll('*', ' ')), spaced(wanted).trim()];
  if (!/[^\s*]/.test(words)) return false;
  const endings = /[a-z]{3}$/.test(words) ? ['', 's'] : [''];
  return endings.some((ending) => startsLike(all, `* ${words}${ending} `));
}

const hostOf = (row: Result) => (row.targetHost?.toLowerCase() ?? new URL(row.url).hostname).replace(/\.$/, '');

function isTrailWithin(trail: string[] | undefined, path: string): Verdict {
  if (!trail || isProse(trail)) return undefined;
  const [shown = '', cut] = new URL(`https://host/${trail.join('/')}/`).pathname.toLowerCase().split('%e2%80%a6');
  // A trail with a cut may also have lost parts before it.
  return startsLike(shown, path) || (cut === undefined ? false : undefined);
}

function isOnSite(row: Result, value: string): Verdict {
  const [, start, name = '', rest = ''] = /^(?:https?:\/\/)?(\*?\.)?([^/]*)(.*)$/is.exec(value) ?? [];
  // Browsers differ on a star in a host.
  const site = webUrl(`https://${name.replaceAll('*', '_star_')}${rest}`);
  if (!site || !/^[\w.-]+$/.test(site.hostname) || row.targetHost === '') return undefined;
  const [host, domain] = [hostOf(row), site.hostname.replaceAll('_star_', '*').replace(/\.$/, '')];
  const isWithin = startsLike(`.${host}/`, `*.${domain}/`);
  if (!isWithin && !startsLike(`.${host}/`, `*.${domain.replace(/^www\.(?=.+\.)/, '')}/`)) return false;
  const path = site.pathname.toLowerCase();
  const own = `${new URL(row.url).pathname}/`.toLowerCase();
  const isUnder = path === '/' || (row.targetHost ? isTrailWithin(row.trail, path) : startsLike(own, path));
  // People write `www.` both for that one host and for the whole site, and `*.` with and without the bare name.
  const isBareName = start === '*.' && host === domain;
  return isUnder && ((isWithin && !isBareName) || undefined);
}

function isOfType(row: Result, value: string): Verdict {
  const wanted = value.toLowerCase().replace(/^\*?\./, '');
  const isHidden = row.targetHost !== undefined;
  const path = (isHidden ? (row.trail?.at(-1) ?? '') : new URL(row.imageUrl ?? row.url).pathname).toLowerCase();
  const ending = /\.(\w+)$/.exec(path)?.[1] ?? '';
  if (startsLike(`${ending}/`, `${wanted}/`) || row.title.toLowerCase().startsWith(`[${wanted}]`)) return true;
  // Providers count `docx` as `doc`, and `jpeg` as `jpg`.
  const family = (type: string) => type.replace(/(?<=doc|xls|ppt)x$|(?<=htm)l$|(?<=jp)e(?=g)/, '');
  if (family(ending) === family(wanted)) return undefined;
  const isPage = !isHidden && /^\/$|^\/wiki\//.test(path) && !new URL(row.url).search;
  return FILE_TYPES.test(ending) || (isPage && family(wanted) !== 'htm') ? false : undefined;
}

function isInAddress(row: Result, value: string): Verdict {
  const isHidden = row.targetHost !== undefined;
  const address = plain(isHidden ? [row.targetHost, ...(row.trail ?? [])].join('/') : percentDecoded(row.url));
  return startsLike(address, `*${plain(percentDecoded(value)).replace(/\s+/g, '*')}`) || (isHidden ? undefined : false);
}

function isInTitle({ title }: Result, value: string): Verdict {
  if (hasWords(title, value)) return true;
  const stem = spaced(value).trim().replace(/e?s$/, '');
  const mayHaveIt = /…|\.\.\./.test(title) || startsLike(spaced(title), `* ${stem}`);
  return mayHaveIt ? undefined : false;
}

/** Whether the row has the word with a minus before it, as in `find -name`. */
export function showsOption({ title, snippet }: Result, { text, field }: Term): boolean {
  if (field) return false;
  return `${title} ${snippet}`
    .toLowerCase()
    .split(/[\s`'"“”(),.:;=?[\]]+/)
    .some((word) => word.replace(/^[-–−]+/, '-') === `-${text.toLowerCase()}`);
}

export function showsTerm(row: Result, term: Term): Verdict {
  const { field, text } = term;
  if (field === 'site') return isOnSite(row, text);
  if (field === 'filetype' || field === 'ext') return isOfType(row, text);
  if (field === 'inurl') return isInAddress(row, text);
  if (field === 'intitle') return isInTitle(row, text);
  if ((field && field !== 'intext') || showsOption(row, term)) return undefined;
  const siteName = hostOf(row).replace(/^www\.|\.\w+$/g, '');
  return [row.title, row.snippet, siteName].some((shown) => hasWords(shown, text)) || undefined;
}
