import * as v from 'valibot';
import { BY_DATE } from '../asking/time';
import { defineEngine } from '../define-engine';
import { BRAVE, BRAVE_FILTERS, braveFields, braveRows, braveSteps } from '../providers/brave';
import { dateFrom } from '../reading/dates';
import { mapped, rowsOf } from '../reading/json';

/** The API answers in the same shape. */
export const braveWebRows = mapped(v.object({ web: v.object({ results: rowsOf(v.object(braveFields)) }) }), ({ web }) =>
  web.results.map(({ url, title, description, page_age }) => ({
    url,
    title,
    snippet: description,
    published: dateFrom(page_age),
  })),
);

export const brave = defineEngine({
  ...BRAVE,
  id: 'brave',
  name: 'Brave',
  types: ['web'],
  bang: 'brave',
  filters: { ...BRAVE_FILTERS, time: BY_DATE },
  lastPage: 10,
  ...braveSteps('/search', ($) => braveRows($, 'web'), braveWebRows),
});
