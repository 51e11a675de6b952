import type { CheerioAPI } from 'cheerio/slim';
import type { RowParts } from '../../contract/custom-site';
import { LIMITS } from '../../contract/limits';
import { EngineError } from '../../contract/outcome';
import { phrase } from '../../contract/phrase';
import { around, isMatch, type Selection, textOf } from '../../reading/html';
import { linkFrom } from '../../reading/link';
import type { FoundRow } from '../../reading/results-page';
import { webUrl } from '../../urls/hosts';

const HEADING = 'h1, h2, h3, h4, h5, h6';
const NEXT_WORDS =
  /^(next|more results|older|weiter|nächste|suivante?|siguiente|próxim[ao]|volgende|далее|次へ|下一页)( \p{L}+)?\W*$|^[›»→>]$/iu;

/** Names a selector that cannot be parsed, which cheerio's own message does not. */
function select(selector: string, find: (selector: string) => Selection): Selection {
  try {
    return find(selector);
  } catch {
    throw new EngineError('failed', phrase('"{selector}" is not a CSS selector.', { selector }));
  }
}

function readRow(row: Selection, parts: RowParts, pageUrl: string): FoundRow {
  const within = (selector: string) =>
    select(selector, () => (isMatch(row, selector) ? row : row.find(selector).first()));
  const heading = within(parts.title || HEADING);
  const marked = parts.link ? within(parts.link) : heading;
  const choices = [around(marked, '[href]'), marked.find('a[href]'), ...(parts.link ? [] : [within('a[href]')])];
  const link = choices.find((choice) => choice.length > 0);
  const title = textOf(heading) || (link ? textOf(link) : '');
  const picture = within(parts.picture || 'img');
  const paragraph = textOf(within(parts.snippet || 'p'));
  return {
    url: linkFrom(link?.attr('href'), pageUrl),
    title: title || (picture.attr('alt') ?? ''),
    snippet: paragraph || (parts.snippet ? '' : textOf(row).replace(title, '').trim()),
    thumbnail: parts.picture ? linkFrom(picture.attr('data-src') ?? picture.attr('src'), pageUrl) : undefined,
  };
}

export function selectedRows($: CheerioAPI, parts: RowParts, pageUrl: string): FoundRow[] {
  // Browsers add a tbody where the source has none, so selectors copied from their tools name one.
  const rows = select(parts.rows, (selector) => $(selector));
  const found = rows.length > 0 ? rows : select(parts.rows, (selector) => $(selector.replace(/\btbody\s*>?/g, '')));
  return found
    .toArray()
    .slice(0, LIMITS.rowsPerAnswer)
    .map((row) => readRow($(row), parts, pageUrl));
}

/** The link to the following page: marked as such, worded so, or bearing its number. */
export function nextLink($: CheerioAPI, pageUrl: string, page: number): string | undefined {
  const marked = $('a[rel~=next][href], link[rel~=next][href]').attr('href');
  if (marked) return marked;
  const section = (address: string) => webUrl(address, pageUrl)?.pathname.split('/')[1]?.split(';')[0];
  const ownSection = section(pageUrl);
  const links = $('a[href]')
    .toArray()
    .flatMap((element) => {
      const { href = '', 'aria-label': label, title } = element.attribs;
      const isOfThisSearch = !href.startsWith('#') && /\d/.test(href) && section(href) === ownSection;
      return isOfThisSearch ? { href, words: [textOf($(element)), label ?? '', title ?? ''] } : [];
    });
  const worded = links.find(({ words }) => words.some((text) => NEXT_WORDS.test(text)));
  return (worded ?? links.findLast(({ words }) => words[0] === String(page + 1)))?.href;
}

const WALL_PARTS =
  'input[type=password], form[action*=consent], [name=agree], [class*=captcha i], [id*=captcha i], [src*=captcha i], [id*=challenge i], input[name*=turnstile]';
/** Ordinary pages have a sign-in form too, but among many links. */
const MOST_LINKS_ON_A_WALL = 25;

export const readsAsWall = ($: CheerioAPI) => $(WALL_PARTS).length > 0 && $('a[href]').length <= MOST_LINKS_ON_A_WALL;
