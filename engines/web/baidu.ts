import { dateFrom } from '../../reading/dates';
import { each, firstText, type Selection, textOf } from '../../reading/html';
import { linkFrom } from '../../reading/link';
import { type FoundRow, type PageLayout, readResultsPage } from '../../reading/results-page';
import { webUrl } from '../../urls/hosts';
import { address } from '../define/address';
import { defineEngine } from '../define/define-engine';
import { rowsBefore } from '../define/paging';
import { EVERY_TIME, secondsRange } from '../define/time';

const ADS = '[data-tuiguang], .ec-tuiguang';
/** Its generated answers and its translator have a heading and a link, as rows do. */
const TOOLS = '[tpl*=wenda_generate], [tpl*=fanyi], [tpl^=ai_], [tpl*=_ai_]';
const SNIPPETS = [
  '.c-abstract',
  '[class*=summary-gap_], [class*=summary-text_]',
  '[class*=content-right_]',
  '.c-color-text',
];
/** Baidu's own boxes give a made-up address. */
const NO_REAL_PAGE = /^https?:\/\/([^/]+\.)?(nourl|fakeurl|recommend_list)\.([^/]+\.)?baidu\.com/;

function readRow(row: Selection, pageUrl: string): FoundRow[] {
  const real = row.attr('mu') ?? '';
  const url = linkFrom(webUrl(real) ? real : row.find('h3 a').attr('href'), pageUrl) ?? '';
  const isAd = row.is(ADS) || row.find(ADS).length > 0 || /^https?:\/\/www\.baidu\.com\/baidu\.php/.test(url);
  if (isAd || row.is(TOOLS) || NO_REAL_PAGE.test(url)) return [];
  const date = row.find('span.c-color-gray2, [data-module=abstract] span.cos-color-text-minor').first();
  const published = dateFrom(textOf(date), 'zh');
  if (published) date.remove();
  return [{ url, title: textOf(row.find('h3')), snippet: firstText(row, SNIPPETS), published }];
}

const layout: PageLayout = {
  rows: ($, pageUrl) =>
    each($, '#content_left .c-container')
      .filter((row) => row.parents('.c-container').length === 0)
      .flatMap((row) => readRow(row, pageUrl)),
  blocked: ($, { url }) => /^https?:\/\/wappass\./.test(url) || textOf($('title')) === '百度安全验证',
  empty: '.content_none, .nors',
};

export const baidu = defineEngine({
  id: 'baidu',
  name: 'Baidu',
  description: 'An independent index, strongest in Chinese.',
  types: ['web'],
  bang: 'baidu',
  hosts: ['www.baidu.com', 'wappass.baidu.com'],
  family: 'baidu',
  weight: 0.8,
  onByDefault: false,
  keepsCookies: true,
  filters: { time: EVERY_TIME },
  homePage: 'https://www.baidu.com/',
  request(request) {
    const range = secondsRange(request);
    const gpc = range && `stf=${range.from},${range.to}|stftype=${request.time === 'custom' ? 2 : 1}`;
    return {
      kind: 'visit',
      url: address('https://www.baidu.com/s', {
        wd: request.query,
        ie: 'utf-8',
        rn: 10,
        pn: rowsBefore(request.page, 10),
        gpc,
      }),
    };
  },
  parse: (response, request) => readResultsPage(response, request, layout),
});
