import type { CheerioAPI } from 'cheerio/slim';
import { address, encodeParameters } from '../asking/address';
import { localeOf } from '../asking/locale';
import type { Cursor, EngineRequest } from '../contract/engine';
import { defineEngine } from '../define-engine';
import { type Selection, textOf } from '../reading/html';
import { linkFrom } from '../reading/link';
import { type PageLayout, readResultsPage } from '../reading/results-page';

const ENDPOINT = 'https://html.duckduckgo.com/html/';

/** Country and language together. The first of a language is its usual one. */
const REGIONS = (
  'us-en uk-en au-en ca-en ie-en in-en nz-en za-en sg-en ph-en pk-en my-en id-en il-en th-en vn-en de-de at-de ch-de ' +
  'fr-fr be-fr ca-fr ch-fr es-es ar-es cl-es co-es mx-es pe-es us-es br-pt pt-pt nl-nl be-nl cn-zh tw-tzh hk-tzh ' +
  'jp-jp kr-kr xa-ar bg-bg cz-cs dk-da ee-et es-ca fi-fi gr-el hr-hr hu-hu is-is it-it lt-lt lv-lv no-no pl-pl ro-ro ' +
  'ru-ru se-sv sk-sk sl-sl tr-tr ua-uk'
).split(' ');
const OWN_SPELLINGS: Record<string, string> = { jp: 'ja', kr: 'ko', tzh: 'zh' };
const languageIn = (code: string) => OWN_SPELLINGS[code.slice(3)] ?? code.slice(3);

export const DUCKDUCKGO_LANGUAGES = [...new Set(REGIONS.map(languageIn))];
export const DUCKDUCKGO_SAFE = { off: '-2', moderate: '-1', strict: '1' };

export function duckduckgoRegion(lang: string | undefined): string {
  const locale = localeOf(lang);
  const country = locale?.region === 'GB' ? 'uk' : locale?.region.toLowerCase();
  const codes = REGIONS.filter((code) => languageIn(code) === locale?.language);
  return codes.find((code) => code.slice(0, 2) === country) ?? codes[0] ?? 'wt-wt';
}

/** DuckDuckGo would take a word with a `!` for one of its own bangs, and redirect. */
export function withoutBangs(query: string): string {
  return query.replace(/"[^"]*"|\S+/g, (word) => (/^![^\s"=!]/.test(word) ? `"${word}"` : word));
}

function timeParameter({ time, from, to }: EngineRequest): string {
  if (time === 'custom') return `${from}..${to}`;
  return time === 'any' ? '' : time.charAt(0);
}

const AD_LINK = /^https?:\/\/(\w+\.)?duckduckgo\.com\/y\.js/;

function snippetFor(link: Selection): string {
  // The lite page is a table, with the snippet in the following row.
  if (link.hasClass('result-link')) return textOf(link.closest('tr').next().find('.result-snippet'));
  const snippet = link.closest('.result, article').find('.result__snippet, [data-result=snippet]');
  // The main site puts a date beside the text, with no space between.
  const parts = snippet.find('div > span > span');
  return textOf(parts.length > 1 ? parts.last() : snippet);
}

function nextForm($: CheerioAPI): Cursor | undefined {
  const form = $('input[name=vqd]').last().closest('form');
  // The last page has only the form that leads back.
  if (form.length === 0 || /prev/i.test(form.find('[type=submit]').attr('value') ?? '')) return undefined;
  const inputs = form.find('input[type=hidden][name]').toArray();
  return Object.fromEntries(inputs.map(({ attribs }) => [attribs.name, attribs.value ?? '']));
}

const layout: PageLayout = {
  rows: ($, pageUrl) =>
    $('a.result__a, a.result-link, a[data-testid=result-title-a]')
      .toArray()
      .map((anchor) => $(anchor))
      .filter((link) => link.closest('.result--ad, .result-sponsored, [data-testid=ad]').length === 0)
      .map((link) => ({ url: linkFrom(link.attr('href'), pageUrl), title: textOf(link), snippet: snippetFor(link) }))
      .filter(({ url = '' }) => !AD_LINK.test(url)),
  next: nextForm,
  blocked: ($, { status }) =>
    status === 202 || $('#challenge-form, [class*=anomaly-modal], form[action*=anomaly]').length > 0,
  empty: '.no-results, .result--no-result, [data-testid=no-results-message]',
};

export const duckduckgo = defineEngine({
  id: 'duckduckgo',
  name: 'DuckDuckGo',
  types: ['web'],
  bang: 'ddg',
  hosts: ['*.duckduckgo.com'],
  family: 'bing',
  weight: 1,
  onByDefault: true,
  filters: {
    lang: DUCKDUCKGO_LANGUAGES,
    time: ['day', 'week', 'month', 'year', 'custom'],
    safe: ['moderate', 'strict'],
  },
  request(request) {
    const filters = {
      kl: duckduckgoRegion(request.lang),
      df: timeParameter(request),
      kp: DUCKDUCKGO_SAFE[request.safe],
    };
    const form = { q: withoutBangs(request.query), ...(request.cursor ?? { b: '' }), ...filters };
    return {
      url: ENDPOINT,
      method: 'POST',
      body: encodeParameters(form),
      pageUrl: address(ENDPOINT, form),
      // As its own form sends them. Without these it limits the rate sooner.
      headers: {
        'content-type': 'application/x-www-form-urlencoded',
        origin: 'https://html.duckduckgo.com',
        referer: 'https://html.duckduckgo.com/',
        'sec-fetch-dest': 'document',
        'sec-fetch-mode': 'navigate',
        'sec-fetch-site': 'same-origin',
        'sec-fetch-user': '?1',
      },
    };
  },
  parse: (response) => readResultsPage(response, layout),
});
