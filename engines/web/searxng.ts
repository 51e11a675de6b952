import * as v from 'valibot';
import type { EngineRequest } from '../../contract/engine';
import { type HttpResponse, header } from '../../contract/http';
import { EngineError } from '../../contract/outcome';
import { phrase } from '../../contract/phrase';
import { dateFrom } from '../../reading/dates';
import { oneLine } from '../../reading/html';
import { link, maybe, maybeString, readJson, rowsOf, textOrBlank } from '../../reading/json';
import { linkFrom } from '../../reading/link';
import { correctionTo } from '../../reading/other-queries';
import { webUrl } from '../../urls/hosts';
import { searxngCards } from '../cards/searxng';
import { address } from '../define/address';
import { withoutCommands } from '../define/commands';
import { defineEngine } from '../define/define-engine';
import { oneTag } from '../define/locale';
import { settingOf, wrongSetting } from '../define/settings';
import { DAY_TO_YEAR } from '../define/time';

const ID = 'searxng';
/** `!go` picks an engine, `!!g` redirects, `:fr` sets the language and `<3` a timeout. */
const COMMAND = /^(![^="]|:\p{L}|<\d)/u;
/** On by default, these add hundreds of icons that share a few letters with the query. */
const ICON_ENGINES = ['lucide', 'devicons'];

/** People paste the front page, its folder, or a whole search. */
function endpointOf(request: EngineRequest): URL {
  const url = webUrl(settingOf(request, 'url') ?? '');
  if (!url) throw wrongSetting(ID, "The instance's address must start with https:// or http://.");
  url.pathname = url.pathname.replace(/\/*(\/search\/?)?$/, '/search');
  url.search = '';
  url.hash = '';
  return url;
}

const extras = maybe(v.array(v.unknown()));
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
      engine: textOrBlank,
    }),
  ),
  unresponsive_engines: maybe(v.array(v.array(v.string()))),
  answers: extras,
  corrections: extras,
  infoboxes: extras,
  suggestions: extras,
});

/** The JSON names only the engines that failed. `Server-Timing` names those that answered, unless a proxy drops it. */
function othersAnswered(data: v.InferOutput<typeof schema>, response: HttpResponse, page: number): boolean {
  const { unresponsive_engines: failures = [], answers, corrections, infoboxes, suggestions } = data;
  if (failures.length === 0 || [answers, corrections, infoboxes, suggestions].some((list) => list?.length)) return true;
  const timing = header(response, 'server-timing') ?? '';
  if (!/\btotal;/.test(timing)) return failures.length === 1 || page > 1;
  const timed = [...timing.matchAll(/total_\d+_([^;]+)/g)];
  return timed.some(([, name]) => !failures.some(([failed]) => failed === name));
}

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
  // It dates rows in a field, and passes its engines' text on as it is.
  dateMarks: [],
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
  filters: { lang: true, region: true, time: DAY_TO_YEAR, safe: ['moderate', 'strict'] },
  request(request) {
    const { type, page, time, safe } = request;
    const query = withoutCommands(request.query, COMMAND);
    const endpoint = endpointOf(request);
    return {
      url: address(endpoint.href, {
        q: query,
        format: 'json',
        categories: type === 'web' ? 'general' : type,
        pageno: page,
        language: oneTag(request) ?? 'all',
        time_range: time !== 'any' && time,
        safesearch: { off: 0, moderate: 1, strict: 2 }[safe],
      }),
      pageUrl: address(endpoint.origin + endpoint.pathname, { q: query }),
      // Its limiter refuses a client that does not accept HTML.
      headers: { accept: 'application/json, text/html;q=0.9' },
    };
  },
  parse(response, { type, page }) {
    const data = readJson(response, schema, failureIn);
    const { results: rows, unresponsive_engines: failures = [] } = data;
    if (rows.length === 0 && !othersAnswered(data, response, page)) {
      throw new EngineError(
        'failed',
        phrase("The instance's engines failed: {engines}.", {
          engines: failures.map((pair) => pair.join(': ')).join(', '),
        }),
      );
    }
    const wanted = rows.filter(({ engine }) => !ICON_ENGINES.includes(engine));
    const results = wanted.map((row) => {
      const [width, height] = row.resolution.match(/\d+/g)?.map(Number) ?? [];
      return {
        url: row.url,
        title: oneLine(row.title),
        snippet: oneLine(row.content),
        published: dateFrom(row.publishedDate),
        duration: row.length,
        thumbnail: type === 'web' ? undefined : linkFrom(row.thumbnail_src || row.thumbnail, response.url),
        ...(type === 'images' && { imageUrl: linkFrom(row.img_src, response.url), width, height }),
      };
    });
    const texts = (list: unknown[] = []) => list.filter((text) => typeof text === 'string');
    const correction = correctionTo(texts(data.corrections)[0], false);
    return { results, cards: searxngCards(data.infoboxes), next: {}, correction, related: texts(data.suggestions) };
  },
});
