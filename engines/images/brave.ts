import * as v from 'valibot';
import { defineEngine } from '../define-engine';
import { BRAVE, BRAVE_FILTERS, braveFields, braveSteps } from '../providers/brave';
import { link, mapped, maybeNumber, rowsOf } from '../reading/json';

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

export const braveImages = defineEngine({
  ...BRAVE,
  id: 'brave-images',
  name: 'Brave Images',
  types: ['images'],
  bang: 'bri',
  filters: BRAVE_FILTERS,
  lastPage: 1,
  // The markup has the pictures, but not the pages that they are from.
  ...braveSteps('/images', () => [], rows),
});
