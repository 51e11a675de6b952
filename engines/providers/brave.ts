import type { CheerioAPI } from 'cheerio/slim';
import * as v from 'valibot';
import { address } from '../asking/address';
import { languageHeader, localeOf } from '../asking/locale';
import { nextIf } from '../asking/paging';
import { timeLetter } from '../asking/time';
import type { Answer, EngineRequest } from '../contract/engine';
import type { HttpRequest } from '../contract/http';
import type { Result } from '../contract/result';
import type { Step } from '../define-engine';
import { each, firstText, type Selection, textOf } from '../reading/html';
import { link, markedText, maybe, maybeLink, maybeString, type Schema, shaped } from '../reading/json';
import { linkFrom } from '../reading/link';
import { type FoundRow, type PageLayout, readEmbeddedFirst, readResultsPage } from '../reading/results-page';
import { findLiteral } from '../reading/script-literal';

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
  safe: ['moderate', 'strict'],
} as const;

export function braveCountry(lang: string | undefined): string {
  const locale = localeOf(lang);
  if (!locale) return 'all';
  const regions = locale.language === 'ar' ? ['SA'] : [locale.region, localeOf(locale.language)?.region ?? ''];
  return regions.map((region) => region.toLowerCase()).find((code) => COUNTRIES.split(' ').includes(code)) ?? 'all';
}

export function braveTime(request: EngineRequest): string | undefined {
  if (request.time === 'custom') return `${request.from}to${request.to}`;
  return timeLetter(request) && `p${timeLetter(request)}`;
}

/** Brave takes its preferences as cookies. */
function braveRequest(request: EngineRequest, path: string): HttpRequest {
  const { query, page, lang, safe } = request;
  const parameters = { q: query, source: 'web', offset: page > 1 && page - 1, tf: braveTime(request) };
  const cookie = `safesearch=${safe}; country=${braveCountry(lang)}; useLocation=0; summarizer=0`;
  return { url: address(`https://search.brave.com${path}`, parameters), headers: { ...languageHeader(lang), cookie } };
}

const MARKERS: Pick<PageLayout, 'blocked' | 'empty'> = {
  // A results page's title starts with the query, and it has a search box.
  blocked: ($) => /captcha/i.test(textOf($('title'))) && $('input[name=q], textarea[name=q]').length === 0,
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

/** The rows of one `data-type` in the markup. `more` reads what only that type has. */
export function braveRows($: CheerioAPI, type: string, more?: (row: Selection) => Partial<Result>): FoundRow[] {
  return each($, `[data-type=${type}]`).map((row) => {
    // An ad's link is relative, or on Brave's own host.
    const href = row.find('a[href]').first().attr('href') ?? '';
    const isAd = !href.startsWith('http') || /^https?:\/\/search\.brave\.com\/a\//.test(href);
    return {
      url: isAd ? undefined : linkFrom(href, href),
      title: textOf(row.find('.search-snippet-title, .title')),
      snippet: firstText(row, SNIPPETS),
      ...more?.(row),
    };
  });
}

/** The fields that rows of every type have, in the pages' data and in the API. */
export const braveFields = {
  url: link,
  title: markedText,
  description: v.fallback(markedText, ''),
  age: maybeString,
  page_age: maybeString,
  thumbnail: maybe(v.object({ src: maybeLink })),
};

const paging = v.object({ query: v.object({ more_results_available: maybe(v.boolean()) }) });

/** Reads the data that a page hands to its script. `rowsIn` is the schema of its `response`. */
function braveData(html: string, rowsIn: Schema<Result[]>): Answer | undefined {
  const script = html.slice(Math.max(0, html.indexOf('kit.start(')));
  return findLiteral(script, /[{,]\s*"?response"?:\s*(?=\{)/g, (response) => {
    const results = shaped(rowsIn, response);
    return results && { results, next: nextIf(shaped(paging, response)?.query.more_results_available !== false) };
  });
}

/** The steps of one of Brave's searches, whose page has its rows both as markup and as data. */
export function braveSteps(path: string, rows: PageLayout['rows'], data: Schema<Result[]>): Step<Answer> {
  const layout: PageLayout = { ...MARKERS, rows, embedded: (html) => braveData(html, data) };
  return {
    request: (request) => braveRequest(request, path),
    // For web rows the markup has the better snippets. For the others the data says more.
    parse: (response, request) => (path === '/search' ? readResultsPage : readEmbeddedFirst)(response, request, layout),
  };
}
