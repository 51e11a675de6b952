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
import { dateFrom } from '../reading/dates';
import { mapped, rowsOf } from '../reading/json';
import { type PageLayout, readResultsPage } from '../reading/results-page';

/** The API answers in the same shape. */
export const braveWebRows = mapped(v.object({ web: v.object({ results: rowsOf(v.object(braveFields)) }) }), ({ web }) =>
  web.results.map(({ url, title, description, page_age }) => ({
    url,
    title,
    snippet: description,
    published: dateFrom(page_age),
  })),
);

const layout: PageLayout = {
  ...BRAVE_MARKERS,
  rows: ($) => braveRows($, 'web'),
  embedded: (html) => braveData(html, braveWebRows),
};

export const brave = defineEngine({
  ...BRAVE,
  id: 'brave',
  name: 'Brave',
  types: ['web'],
  bang: 'brave',
  filters: { ...BRAVE_FILTERS, time: BY_DATE },
  lastPage: 10,
  request: (request) => braveRequest(request, '/search'),
  parse: (response, request) => readResultsPage(response, request, layout),
});
