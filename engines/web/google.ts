import type { CheerioAPI } from 'cheerio/slim';
import { address } from '../asking/address';
import { localeOf } from '../asking/locale';
import type { EngineRequest } from '../contract/engine';
import { webUrl } from '../contract/hosts';
import type { HttpResponse } from '../contract/http';
import { defineEngine } from '../define-engine';
import { type Selection, textOf } from '../reading/html';
import { linkFrom } from '../reading/link';
import { type FoundRow, type PageLayout, readResultsPage } from '../reading/results-page';

const ADS = '[data-text-ad], #tads, #tadsb, #bottomads';
/** "People also ask" and the AI overview quote pages that are not results. */
const EXTRAS = '.related-question-pair, [data-initq], [data-subtree=mfc], [data-subtree=aimc], #rhs';
const WALLS = 'form#captcha-form, .g-recaptcha, form[action*="consent.google"]';
const SCRIPT_SHELL = /\/httpservice\/retry\/enablejs|support\.google\.com\/websearch\/answer\/16515119/;

function timeParameter({ time, from = '', to = '' }: EngineRequest): string | undefined {
  const american = (date: string) => date.replace(/(\d+)-0?(\d+)-0?(\d+)/, '$2/$3/$1');
  if (time === 'custom') return `cdr:1,cd_min:${american(from)},cd_max:${american(to)}`;
  return time === 'any' ? undefined : `qdr:${time.charAt(0)}`;
}

/** Class names rotate, so a result's card is the largest element that holds its heading and no other. */
function cardOf(heading: Selection): Selection {
  let card = heading;
  for (let outer = card.parent(); outer.length > 0 && !outer.is('#rso, #search'); outer = outer.parent()) {
    if (outer.find('a h3, h3 a').length > 1) break;
    card = outer;
  }
  return card;
}

function snippetOf(card: Selection): string {
  const named = textOf(card.find('.VwiC3b, [data-sncf="1"], [style*="line-clamp"]:not(:has(h3))'));
  if (named) return named;
  const others = card.find('[data-sncf], .ITZIwc, .fzUZNc');
  return (
    others
      .toArray()
      .map((_, index) => textOf(others.eq(index)))
      .find(Boolean) ?? ''
  );
}

/** The shown address is not always one: a video or a forum has a count of views or comments there. */
function shownHost(card: Selection): string {
  const shown = textOf(card.find('cite')).split('›')[0]?.trim() ?? '';
  const isAddress = /^(https?:\/\/)?[^\s/]+\.\p{L}{2,}(\/\S*)?$/u.test(shown);
  return (isAddress && webUrl(shown.includes('://') ? shown : `https://${shown}`)?.hostname) || '';
}

function readRow(heading: Selection, pageUrl: string): FoundRow {
  const href = heading.closest('a').attr('href') ?? heading.find('a').attr('href');
  const url = linkFrom(href, pageUrl);
  const card = cardOf(heading);
  const row = { url, title: textOf(heading), snippet: snippetOf(card) };
  const ownPath = /^https?:\/\/www\.google\.[a-z.]+\/(goto|search|aclk|url)\?/.exec(url ?? '')?.[1];
  if (ownPath === 'goto' || ownPath === 'url') return { ...row, targetHost: shownHost(card) };
  return ownPath || /^https?:\/\/www\.googleadservices\.com\//.test(url ?? '') ? { ...row, url: undefined } : row;
}

function isBlocked($: CheerioAPI, { url, text }: HttpResponse): boolean {
  if (/^https:\/\/(consent\.google\.|[^/]+\/sorry\/)/.test(url) || $(WALLS).length > 0) return true;
  if ($('#search').length > 0) return false;
  const isRefusal = /^Error 403/.test(textOf($('title')));
  return isRefusal || SCRIPT_SHELL.test(text) || $('div[role=dialog][aria-modal]').length > 0;
}

/** The place for the rows is there and bare, and the page says something in its stead. */
function isEmpty($: CheerioAPI): boolean {
  const hasNotice = textOf($('#botstuff')) !== '' || textOf($('#topstuff')) !== '';
  return hasNotice && $('#search').length > 0 && $('#search a[href]').length === 0;
}

const layout: PageLayout = {
  rows: ($, pageUrl) =>
    $('#search h3, #rso h3, #botstuff h3')
      .toArray()
      .map((heading) => $(heading))
      .filter((heading) => heading.closest(`${ADS}, ${EXTRAS}`).length === 0)
      .filter((heading) => heading.closest('a').length > 0 || heading.children('a').length > 0)
      .map((heading) => readRow(heading, pageUrl)),
  blocked: isBlocked,
  empty: isEmpty,
};

export const google = defineEngine({
  id: 'google',
  name: 'Google',
  description: 'Answers only a real browser, so each search loads its page out of sight.',
  types: ['web'],
  bang: 'g',
  hosts: ['www.google.com', 'consent.google.com'],
  family: 'google',
  weight: 1.2,
  onByDefault: false,
  transport: 'page',
  filters: { lang: true, time: ['hour', 'day', 'week', 'month', 'year', 'custom'], safe: ['moderate', 'strict'] },
  request(request) {
    const locale = localeOf(request.lang);
    return {
      url: address('https://www.google.com/search', {
        q: request.query,
        udm: 14,
        pws: 0,
        start: request.page > 1 && (request.page - 1) * 10,
        hl: request.lang,
        gl: locale?.region.toLowerCase(),
        tbs: timeParameter(request),
        safe: { off: 'off', moderate: undefined, strict: 'active' }[request.safe],
      }),
      // Rows, the words of a page with none, or a wall.
      waitFor: `#search h3, #rso h3, #botstuff [role=heading], #topstuff [role=heading], #botstuff p, ${WALLS}`,
    };
  },
  parse: (response, request) => readResultsPage(response, request, layout),
});
