import * as v from 'valibot';
import { defineEngine } from '../define-engine';
import { BRAVE, BRAVE_FILTERS, BRAVE_MARKERS, braveData, braveFields, braveRequest } from '../providers/brave';
import { link, mapped, maybeNumber, rowsOf } from '../reading/json';
import { type PageLayout, readEmbeddedFirst } from '../reading/results-page';

const row = v.object({ ...braveFields, properties: v.object({ url: link, width: maybeNumber, height: maybeNumber }) });

const rows = mapped(v.object({ results: rowsOf(row) }), ({ results }) =>
  results.map(({ url, title, thumbnail, properties }) => ({
    url,
    title,
    snippet: '',
    thumbnail: thumbnail?.src,
    imageUrl: properties.url,
    width: properties.width,
    height: properties.height,
  })),
);

/** The markup has the pictures, but not the pages that they are from. */
const layout: PageLayout = { ...BRAVE_MARKERS, rows: () => [], embedded: (html) => braveData(html, rows) };

export const braveImages = defineEngine({
  ...BRAVE,
  id: 'brave-images',
  name: 'Brave Images',
  types: ['images'],
  bang: 'bri',
  filters: BRAVE_FILTERS,
  lastPage: 1,
  request: (request) => braveRequest(request, '/images'),
  parse: (response, request) => readEmbeddedFirst(response, request, layout),
});
