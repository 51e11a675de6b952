import * as v from 'valibot';
import { address } from '../asking/address';
import { languageHeader, localeOf } from '../asking/locale';
import { EngineError } from '../contract/outcome';
import { defineEngine } from '../define-engine';
import { htmlToText } from '../reading/html';
import { readJson, rowsOf } from '../reading/json';

const ROWS_PER_PAGE = 10;

/** Wikimedia allows far more requests from a client that names itself. */
export const WIKIMEDIA_HEADERS = { 'api-user-agent': 'Sheaf (metasearch browser extension)' };

export function wikipediaOrigin(lang: string | undefined): string {
  const language = localeOf(lang)?.language ?? 'en';
  return `https://${{ nb: 'no', fil: 'tl' }[language] ?? language}.wikipedia.org`;
}

/** Spelled as Wikipedia spells its own links. */
function articlePath(title: string): string {
  const escaped = encodeURIComponent(title.replaceAll(' ', '_').toWellFormed());
  return `/wiki/${escaped.replace(/%(2F|3A|2C|3B|40|24)/g, decodeURIComponent)}`;
}

const schema = v.union([
  v.object({ error: v.object({ info: v.string() }) }),
  v.object({
    query: v.object({ search: rowsOf(v.object({ title: v.string(), snippet: v.optional(v.string(), '') })) }),
    continue: v.optional(v.object({ sroffset: v.number() })),
  }),
]);

export const wikipedia = defineEngine({
  id: 'wikipedia',
  name: 'Wikipedia',
  types: ['web'],
  bang: 'w',
  hosts: ['*.wikipedia.org'],
  family: 'wikipedia',
  // It always has ten articles, however little they have to do with the query.
  weight: 0.5,
  onByDefault: true,
  filters: { lang: true },
  request: ({ query, lang, page, cursor }) => ({
    url: address(`${wikipediaOrigin(lang)}/w/api.php`, {
      action: 'query',
      list: 'search',
      format: 'json',
      srsearch: query,
      srlimit: ROWS_PER_PAGE,
      sroffset: page > 1 && (cursor?.offset ?? (page - 1) * ROWS_PER_PAGE),
    }),
    headers: { ...WIKIMEDIA_HEADERS, ...languageHeader(lang) },
  }),
  parse(response, { lang }) {
    const data = readJson(response, schema);
    if ('error' in data) throw new EngineError('failed', `Wikipedia says: ${data.error.info}`);
    const results = data.query.search.map(({ title, snippet }) => ({
      url: wikipediaOrigin(lang) + articlePath(title),
      title,
      snippet: htmlToText(snippet),
    }));
    return { results, next: data.continue && { offset: String(data.continue.sroffset) } };
  },
});
