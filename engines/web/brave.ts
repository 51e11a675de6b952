import type { CheerioAPI } from 'cheerio/slim';
import { address } from '../asking/address';
import { languageHeader, localeOf } from '../asking/locale';
import type { EngineRequest } from '../contract/engine';
import { defineEngine } from '../define-engine';
import { type Selection, textOf } from '../reading/html';
import { linkFrom } from '../reading/link';
import { type PageLayout, readResultsPage } from '../reading/results-page';

const COUNTRIES =
  'ar at au be br ca ch cl cn de dk es fi fr gb hk id in it jp kr mx my nl no nz ph pl pt ru sa se tr tw us za';
/** Brave has no language filter. These languages have a country that stands in for one. */
export const BRAVE_LANGUAGES = 'ar da de en es fi fr hi id it ja ko ms nb nl no pl pt ru sv tr zh'.split(' ');
const LAST_PAGE = 10;

/** Brave takes its preferences as cookies. */
export function braveHeaders({ lang, safe }: EngineRequest): Record<string, string> {
  const locale = localeOf(lang);
  const region = locale?.language === 'ar' ? 'sa' : locale?.region.toLowerCase();
  const country = region && COUNTRIES.split(' ').includes(region) ? region : 'all';
  return { ...languageHeader(lang), cookie: `safesearch=${safe}; country=${country}; useLocation=0; summarizer=0` };
}

export function braveTime({ time, from, to }: EngineRequest): string | undefined {
  if (time === 'custom') return `${from}to${to}`;
  return time === 'any' ? undefined : `p${time.charAt(0)}`;
}

export function isBraveBlocked($: CheerioAPI): boolean {
  // A results page's title starts with the query, and has a search box.
  return /captcha/i.test(textOf($('title'))) && $('input[name=q], textarea[name=q]').length === 0;
}

const OWN_LINK = /^https?:\/\/search\.brave\.com\/a\//;

function snippetOf(row: Selection): string {
  for (const place of [
    '.generic-snippet .content',
    '.snippet-description',
    '.inline-qa-question, .description',
    '.content',
  ]) {
    const text = textOf(row.find(place));
    if (text) return text;
  }
  return '';
}

const layout: PageLayout = {
  rows: ($, pageUrl) =>
    $('.snippet[data-type=web]')
      .toArray()
      .map((item) => $(item))
      .map((row) => {
        // An ad's link is relative, or on Brave's own host.
        const href = row.find('a[href]').first().attr('href');
        const url = href?.startsWith('http') && !OWN_LINK.test(href) ? linkFrom(href, pageUrl) : undefined;
        return { url, title: textOf(row.find('.search-snippet-title, .title')), snippet: snippetOf(row) };
      }),
  next: () => ({}),
  blocked: isBraveBlocked,
  empty: ($, { text }) =>
    $('#bad-results-info-banner, .fallback-snippet').length > 0 || /\bnoResults"?: ?true/.test(text),
};

export const brave = defineEngine({
  id: 'brave',
  name: 'Brave',
  types: ['web'],
  bang: 'brave',
  hosts: ['search.brave.com'],
  family: 'brave',
  weight: 1,
  onByDefault: true,
  safe: 'moderate',
  filters: { lang: BRAVE_LANGUAGES, time: ['day', 'week', 'month', 'year', 'custom'], safe: ['moderate', 'strict'] },
  request: (request) => ({
    url: address('https://search.brave.com/search', {
      q: request.query,
      source: 'web',
      offset: request.page > 1 && request.page - 1,
      tf: braveTime(request),
    }),
    headers: braveHeaders(request),
  }),
  parse(response, { page }) {
    const answer = readResultsPage(response, layout);
    return page < LAST_PAGE ? answer : { ...answer, next: undefined };
  },
});
