import { address } from '../asking/address';
import { languageHeader, localeOf } from '../asking/locale';
import type { EngineRequest } from '../contract/engine';
import { defineEngine } from '../define-engine';
import { type Selection, textOf } from '../reading/html';
import { linkFrom } from '../reading/link';
import { type PageLayout, readResultsPage } from '../reading/results-page';

/** Bing knows these and no other. The first of a language is its usual one. */
const MARKETS = (
  'en-US en-GB en-AU en-CA en-IN en-ID en-MY en-NZ en-PH en-ZA de-DE de-AT de-CH fr-FR fr-BE fr-CA fr-CH es-ES es-AR ' +
  'es-CL es-MX es-US pt-BR nl-NL nl-BE zh-CN zh-HK zh-TW da-DK fi-FI it-IT ja-JP ko-KR no-NO pl-PL ru-RU sv-SE tr-TR'
).split(' ');

export const BING_BLOCKED = 'div.captcha, div.captcha_header, #turnstile-widget';

/** The parameters and headers for language and safe search, which all of Bing's searches share. */
export function bingPreferences({ lang, safe }: EngineRequest) {
  const locale = localeOf(lang);
  const markets = MARKETS.filter((market) => market.startsWith(`${locale?.language}-`));
  const mkt = markets.find((market) => market.slice(3) === locale?.region) ?? markets[0];
  const cookie = `SRCHHPGUSR=ADLT=${{ off: 'OFF', moderate: 'DEMOTE', strict: 'STRICT' }[safe]}`;
  return { parameters: { mkt, setlang: locale?.language, adlt: safe }, headers: { ...languageHeader(lang), cookie } };
}

function timeParameter({ time, from = '', to = '' }: EngineRequest): string | undefined {
  const day = (ms: number) => Math.floor(ms / 86_400_000);
  const codes: Partial<Record<typeof time, string>> = {
    day: 'ez1',
    week: 'ez2',
    month: 'ez3',
    year: `ez5_${day(Date.now()) - 365}_${day(Date.now())}`,
    custom: `ez5_${day(Date.parse(from))}_${day(Date.parse(to))}`,
  };
  return codes[time] && `ex1:"${codes[time]}"`;
}

const AD_LINK = /^https?:\/\/(\w+\.)?bing\.com\/acli?c?k/;

function snippetOf(row: Selection): string {
  row.find('.algoSlug_icon, .b_algoReadMore').remove();
  const places = ['.b_caption p', 'p[class*=b_lineclamp], .b_algoSlug', 'p', '.b_vList, .b_snippet'];
  for (const place of places) {
    const text = textOf(row.find(place));
    if (text) return text;
  }
  return '';
}

const layout: PageLayout = {
  rows: ($, pageUrl) =>
    $('li.b_algo')
      .toArray()
      .map((item) => $(item))
      .filter((row) => row.closest('.b_ad').length === 0 && row.find('.b_adlabel, .b_adSlug').length === 0)
      .map((row) => {
        const heading = row.find('h2').first();
        const href = heading.find('a').attr('href') ?? heading.closest('a').attr('href');
        return { url: linkFrom(href, pageUrl), title: textOf(heading), snippet: snippetOf(row) };
      })
      .filter(({ url = '' }) => !AD_LINK.test(url)),
  // Not every page has the link, and Bing repeats its last page, which ends the paging.
  next($): Record<string, string> {
    const first = /[?&]first=(\d+)/.exec($('a.sb_pagN').attr('href') ?? '')?.[1];
    return first ? { first } : {};
  },
  blocked: BING_BLOCKED,
  empty: '.b_no',
};

export const bing = defineEngine({
  id: 'bing',
  name: 'Bing',
  types: ['web'],
  bang: 'b',
  hosts: ['*.bing.com'],
  family: 'bing',
  weight: 1,
  onByDefault: true,
  servesDecoys: true,
  filters: { lang: true, time: ['day', 'week', 'month', 'year', 'custom'], safe: ['moderate', 'strict'] },
  request(request) {
    const { query, page, cursor } = request;
    const { parameters, headers } = bingPreferences(request);
    const first = page > 1 && (cursor?.first ?? (page - 1) * 10 + 1);
    return {
      url: address('https://www.bing.com/search', { q: query, first, filters: timeParameter(request), ...parameters }),
      headers,
    };
  },
  parse: (response) => readResultsPage(response, layout),
});
