import type { CheerioAPI } from 'cheerio/slim';
import * as v from 'valibot';
import type { Answer, EngineRequest } from '../../contract/engine';
import type { HttpRequest, HttpResponse } from '../../contract/http';
import type { Result } from '../../contract/result';
import {
  bareHost,
  isOpaqueLink,
  type ShownAddress,
  shownAddressIn,
  siteOf,
  tokenIn,
  trailIn,
} from '../../reading/hidden-links';
import { each, firstText, type Selection, textOf } from '../../reading/html';
import { markedText, maybe, maybeLink, maybeString, type Schema, shaped } from '../../reading/json';
import { linkFrom } from '../../reading/link';
import { correctionTo } from '../../reading/other-queries';
import { type FoundRow, type PageLayout, readEmbeddedFirst } from '../../reading/results-page';
import { iconIn, sitelinksIn } from '../../reading/row-extras';
import { findLiteral } from '../../reading/script-literal';
import { webUrl } from '../../urls/hosts';
import { address } from '../define/address';
import { withoutBangs } from '../define/commands';
import type { Step } from '../define/define-engine';
import { languageHeader, localeOf, type Place } from '../define/locale';
import { nextIf } from '../define/paging';
import { timeLetter } from '../define/time';

const ORIGIN = 'https://search.brave.com';
const COUNTRIES =
  'ar at au be br ca ch cl cn de dk es fi fr gb hk id in it jp kr mx my nl no nz ph pl pt ru sa se tr tw us za';

export const BRAVE = {
  hosts: ['search.brave.com'],
  family: 'brave',
  weight: 1,
  onByDefault: true,
  safe: 'moderate',
} as const;

export const BRAVE_FILTERS = {
  // Brave has no language filter. These languages have a country that stands in for one.
  lang: 'ar da de en es fi fr hi id it ja ko ms nb nl nn no pl pt ru sv tr zh'.split(' '),
  region: COUNTRIES.toUpperCase().split(' '),
  safe: ['moderate', 'strict'],
} as const;

export function braveCountry({ lang, region }: Place): string {
  if (region && BRAVE_FILTERS.region.includes(region)) return region.toLowerCase();
  const locale = localeOf(lang);
  if (!locale) return 'all';
  const regions = locale.language === 'ar' ? ['SA'] : [locale.region, localeOf(locale.language)?.region ?? ''];
  return regions.map((code) => code.toLowerCase()).find((code) => COUNTRIES.split(' ').includes(code)) ?? 'all';
}

export function braveTime(request: EngineRequest): string | undefined {
  if (request.time === 'custom') return `${request.from}to${request.to}`;
  return timeLetter(request) && `p${timeLetter(request)}`;
}

/** Brave takes its preferences as cookies. */
export function braveRequest(request: EngineRequest, path: string): HttpRequest {
  const { query, page, safe } = request;
  const parameters = {
    q: withoutBangs(query),
    source: 'web',
    offset: page > 1 && page - 1,
    tf: braveTime(request),
    spellcheck: request.asTyped && '0',
  };
  const cookie = `safesearch=${safe}; country=${braveCountry(request)}; useLocation=0; summarizer=0`;
  return { kind: 'visit', url: address(ORIGIN + path, parameters), headers: { ...languageHeader(request), cookie } };
}

/** Known by no words, as it is translated. Until its script has run, it is only a challenge in the page's data. */
function isCaptcha($: CheerioAPI, { text }: HttpResponse): boolean {
  if ($('.captcha-wrapper, a[href*="/help/pow-captcha"]').length > 0) return true;
  // A results page repeats the query, and it has a search box.
  if ($('input[name=q], textarea[name=q]').length > 0) return false;
  return /captcha/i.test(textOf($('title'))) || /[{,]\s*"?challengeSet"?:/.test(text);
}

export const BRAVE_PAGE: Pick<PageLayout, 'blocked' | 'empty' | 'related' | 'correction'> = {
  related: 'a.related-query',
  correction: { link: '#altered-query a', applied: '#altered-query:has(a ~ a, * ~ * a)' },
  blocked: isCaptcha,
  empty: ($, { text }) =>
    $('#bad-results-info-banner, .fallback-snippet').length > 0 || /\bnoResults"?: ?true/.test(text),
};

const SNIPPETS = [
  '.generic-snippet .content',
  '.snippet-description',
  '.inline-qa-question, .description',
  '.content',
  'div[class*=line-clamp]:not(a *)',
];

/** Where a row's link leads, unless the row is an ad. */
function rowLink(href: string | undefined): string | undefined {
  const url = /^(https?:|\/)/i.test(href ?? '') ? linkFrom(href, ORIGIN) : undefined;
  return url?.startsWith(`${ORIGIN}/a/`) ? undefined : url;
}

/** Unlike others, Brave shows a trail to its end, and none for a front page. */
function hiddenTarget(url: string | undefined, host = '', path?: string): ShownAddress | undefined {
  const link = webUrl(url ?? '');
  const targetHost = webUrl(`https://${host}`)?.hostname ?? '';
  if (!link) return undefined;
  const showsOtherHost = targetHost !== '' && bareHost(targetHost) !== bareHost(link.hostname);
  const isHidden = isOpaqueLink(link) || (showsOtherHost && (siteOf(link.hostname) === 'brave.com' || tokenIn(link)));
  return isHidden ? { targetHost, trail: targetHost && path !== undefined ? trailIn(path) : undefined } : undefined;
}

/** The rows of one `data-type` in the markup. `more` reads what only that type has. */
export function braveRows($: CheerioAPI, type: string, more?: (row: Selection) => Partial<Result>): FoundRow[] {
  return each($, `[data-type=${type}]`).map((row) => {
    const url = rowLink(row.find('a[href]').first().attr('href'));
    const cited = textOf(row.find('cite, .snippet-url'));
    const host = shownAddressIn(cited)?.targetHost;
    return {
      url,
      // With no address here, it is looked for in the rest of the row.
      ...(host && hiddenTarget(url, host, /[›/].*/.exec(cited.replace(/^https?:\/\//, ''))?.[0] ?? '')),
      title: textOf(row.find('.search-snippet-title, .title, .snippet-title')),
      snippet: firstText(row, SNIPPETS),
      icon: iconIn(row.find('img.favicon'), ORIGIN),
      sitelinks: sitelinksIn(row.find('a.deep-link, .result-cluster a.title'), ORIGIN),
      ...more?.(row),
    };
  });
}

/** The fields that rows of every type have, in the pages' data and in the API. */
export const braveFields = {
  url: v.pipe(
    v.string(),
    v.transform((href) => rowLink(href) ?? ''),
    v.nonEmpty(),
  ),
  meta_url: maybe(v.object({ hostname: maybeString, netloc: maybeString, path: maybeString, favicon: maybeLink })),
  title: markedText,
  description: v.fallback(markedText, ''),
  age: maybeString,
  page_age: maybeString,
  thumbnail: maybe(v.object({ src: maybeLink })),
};

/** The link of a row in the data, its site's icon and, where the link is hidden, the address that the row shows. */
export function braveLink({
  url,
  meta_url: shown,
}: Pick<v.InferOutput<v.ObjectSchema<typeof braveFields, undefined>>, 'url' | 'meta_url'>) {
  return { url, icon: shown?.favicon, ...hiddenTarget(url, shown?.hostname ?? shown?.netloc, shown?.path) };
}

const aboutQuery = v.object({
  query: v.object({
    more_results_available: maybe(v.boolean()),
    altered: maybeString,
    potential_alteration: maybeString,
  }),
});

/** Reads the data that a page hands to its script. `rowsIn` is the schema of its `response`, which `onRead` is given. */
export function braveData(
  html: string,
  rowsIn: Schema<Result[]>,
  enough?: readonly string[],
  onRead?: (response: unknown) => void,
) {
  const script = html.slice(Math.max(0, html.indexOf('kit.start(')));
  function accept(response: unknown) {
    const results = shaped(rowsIn, response);
    const query = shaped(aboutQuery, response)?.query;
    const correction = correctionTo(query?.altered, true) ?? correctionTo(query?.potential_alteration, false);
    if (results) onRead?.(response);
    return results && { results, correction, next: nextIf(query?.more_results_available !== false) };
  }
  return findLiteral(script, /[{,]\s*"?response"?:\s*(?=\{)/g, accept, enough);
}

/** The steps of a search for pictures, news or videos, whose page has its rows both as markup and as data. */
export function braveSteps(path: string, rows: PageLayout['rows'], data: Schema<Result[]>): Step<Answer> {
  const layout: PageLayout = { ...BRAVE_PAGE, rows, embedded: (html) => braveData(html, data) };
  return {
    request: (request) => braveRequest(request, path),
    parse: (response, request) => readEmbeddedFirst(response, request, layout),
  };
}
