import * as v from 'valibot';
import { BY_DATE } from '../asking/time';
import { defineEngine } from '../define-engine';
import {
  BRAVE,
  BRAVE_FILTERS,
  BRAVE_MARKERS,
  braveData,
  braveFields,
  braveRequest,
  braveRows,
} from '../providers/brave';
import { dated } from '../reading/dates';
import { textOf } from '../reading/html';
import { mapped, maybe, maybeString, rowsOf } from '../reading/json';
import { type PageLayout, readEmbeddedFirst } from '../reading/results-page';

const row = v.object({ ...braveFields, profile: maybe(v.object({ name: maybeString })) });

const rows = mapped(v.object({ news: v.object({ results: rowsOf(row) }) }), ({ news }) =>
  news.results.map(({ url, title, description, thumbnail, profile, page_age, age }) => ({
    url,
    title,
    snippet: description,
    thumbnail: thumbnail?.src,
    source: profile?.name,
    ...dated(page_age ?? age),
  })),
);

const layout: PageLayout = {
  ...BRAVE_MARKERS,
  embedded: (html) => braveData(html, rows),
  rows: ($) =>
    braveRows($, 'news', (card) => ({
      thumbnail: card.find('.thumbnail img').attr('src'),
      source: textOf(card.find('.site-name-content > span')) || undefined,
      ...dated(textOf(card.find('.age-header > span').last())),
    })),
};

export const braveNews = defineEngine({
  ...BRAVE,
  id: 'brave-news',
  name: 'Brave News',
  types: ['news'],
  bang: 'brn',
  filters: { ...BRAVE_FILTERS, time: BY_DATE },
  lastPage: 10,
  request: (request) => braveRequest(request, '/news'),
  parse: (response, request) => readEmbeddedFirst(response, request, layout),
});
