import * as v from 'valibot';
import { address } from '../asking/address';
import { settingOf, wrongSetting } from '../asking/settings';
import { DAY_TO_YEAR } from '../asking/time';
import type { EngineRequest } from '../contract/engine';
import { webUrl } from '../contract/hosts';
import type { HttpResponse } from '../contract/http';
import { EngineError } from '../contract/outcome';
import { defineEngine } from '../define-engine';
import { dateFrom } from '../reading/dates';
import { link, maybe, maybeString, readJson, rowsOf, textOrBlank } from '../reading/json';
import { linkFrom } from '../reading/link';

const ID = 'searxng';

/** People paste the front page, its folder, or a whole search. */
function endpointOf(request: EngineRequest): URL {
  const url = webUrl(settingOf(request, 'url') ?? '');
  if (!url) throw wrongSetting(ID, "The instance's address must start with https:// or http://.");
  url.pathname = url.pathname.replace(/\/*(\/search\/?)?$/, '/search');
  url.search = '';
  url.hash = '';
  return url;
}

const schema = v.object({
  results: rowsOf(
    v.object({
      url: link,
      title: textOrBlank,
      content: textOrBlank,
      publishedDate: maybeString,
      thumbnail: maybeString,
      thumbnail_src: maybeString,
      img_src: maybeString,
      resolution: textOrBlank,
      length: maybeString,
    }),
  ),
  unresponsive_engines: maybe(v.array(v.array(v.string()))),
});

function failureIn(data: unknown, { status }: HttpResponse): EngineError | undefined {
  if (status === 403)
    return wrongSetting(ID, 'The instance does not give JSON. Add json to search.formats in its settings.yml.');
  if (status === 401) return wrongSetting(ID, 'The instance wants a login, or did not accept the one in its address.');
  const isOtherSite = status === 404 || (status === 200 && data === undefined);
  return isOtherSite
    ? new EngineError('failed', 'No SearXNG answered in JSON at that address.', {
        remedy: { kind: 'configure', id: ID },
      })
    : undefined;
}

export const searxng = defineEngine({
  id: ID,
  name: 'SearXNG',
  description: 'Your own instance, with its JSON format switched on.',
  types: ['web', 'images', 'videos', 'news'],
  bang: 'sx',
  hosts: [],
  family: ID,
  weight: 1,
  onByDefault: false,
  settings: [
    {
      key: 'url',
      label: 'Address of the instance',
      type: 'url',
      required: true,
      placeholder: 'https://searx.example.org',
    },
  ],
  filters: { lang: true, time: DAY_TO_YEAR, safe: ['moderate', 'strict'] },
  request(request) {
    const { query, type, page, lang, time, safe } = request;
    const endpoint = endpointOf(request);
    return {
      url: address(endpoint.href, {
        q: query,
        format: 'json',
        categories: type === 'web' ? 'general' : type,
        pageno: page,
        language: lang ?? 'all',
        time_range: time !== 'any' && time,
        safesearch: { off: 0, moderate: 1, strict: 2 }[safe],
      }),
      pageUrl: address(endpoint.origin + endpoint.pathname, { q: query }),
      // Its limiter refuses a client that does not accept HTML.
      headers: { accept: 'application/json, text/html;q=0.9' },
    };
  },
  parse(response, { type }) {
    const { results: rows, unresponsive_engines: failures = [] } = readJson(response, schema, failureIn);
    if (rows.length === 0 && failures.length > 0) {
      throw new EngineError(
        'failed',
        `The instance's engines failed: ${failures.map((pair) => pair.join(': ')).join(', ')}.`,
      );
    }
    const results = rows.map((row) => {
      const [width, height] = row.resolution.match(/\d+/g)?.map(Number) ?? [];
      return {
        url: row.url,
        title: row.title,
        snippet: row.content,
        published: dateFrom(row.publishedDate),
        duration: row.length,
        thumbnail: type === 'web' ? undefined : linkFrom(row.thumbnail_src || row.thumbnail, response.url),
        ...(type === 'images' && { imageUrl: linkFrom(row.img_src, response.url), width, height }),
      };
    });
    return { results, next: {} };
  },
});
