import * as v from 'valibot';
import type { EngineRequest } from '../../contract/engine';
import type { HttpResponse } from '../../contract/http';
import type { EngineError } from '../../contract/outcome';
import { fromSeconds } from '../../reading/dates';
import { counted, factsFrom, opening } from '../../reading/facts';
import {
  markup,
  markupOrBlank,
  maybe,
  maybeLink,
  maybeNumber,
  readJson,
  rowsOf,
  shaped,
  textOrBlank,
} from '../../reading/json';
import { providerSays, rateLimited } from '../../reading/status';
import { webUrl } from '../../urls/hosts';
import { address } from '../define/address';
import { defineEngine } from '../define/define-engine';
import { nextIf } from '../define/paging';
import { settingOf, wrongSetting } from '../define/settings';
import { EVERY_TIME, secondsRange } from '../define/time';

const ID = 'stackexchange';
const THROTTLED = 502;
const LAST_PAGE_WITHOUT_KEY = 25;

/** The API takes a site's short name or its host. */
function siteOf(request: EngineRequest): string {
  const site = settingOf(request, 'site') ?? 'stackoverflow';
  return webUrl(site)?.hostname ?? site;
}

const schema = v.object({
  has_more: maybe(v.boolean()),
  backoff: maybeNumber,
  items: rowsOf(
    v.object({
      question_id: v.number(),
      link: maybeLink,
      title: markup,
      body: markupOrBlank,
      tags: maybe(v.array(v.string())),
      score: maybeNumber,
      answer_count: maybeNumber,
      creation_date: maybeNumber,
    }),
  ),
});
const refusal = v.object({ error_id: v.number(), error_message: textOrBlank, backoff: maybeNumber });

export function failureIn(data: unknown, response: HttpResponse): EngineError | undefined {
  const error = shaped(refusal, data);
  if (!error) return undefined;
  const seconds = error.backoff ?? Number(/(\d+) seconds/.exec(error.error_message)?.[1]);
  if (error.error_id === THROTTLED) return rateLimited(response, fromSeconds(seconds));
  if (/\b(key|site)\b/i.test(error.error_message))
    return wrongSetting(ID, `Stack Exchange says: ${error.error_message}`);
  return providerSays(error.error_message);
}

export const stackexchange = defineEngine({
  id: ID,
  name: 'Stack Exchange',
  description: 'Questions on Stack Overflow, or on another site of the network.',
  types: ['code'],
  bang: 'so',
  hosts: ['api.stackexchange.com'],
  family: ID,
  weight: 1,
  onByDefault: true,
  rateLimit: { intervalMs: 100 },
  settings: [
    {
      key: 'site',
      label: 'Site',
      type: 'text',
      default: 'stackoverflow',
      description: 'Such as superuser, askubuntu or math.',
    },
    {
      key: 'key',
      label: 'API key',
      type: 'password',
      secret: true,
      description: 'Raises the limit from 300 searches a day to 10,000.',
    },
  ],
  dialect: { not: '-', fields: { intitle: 'title', title: 'title', body: 'body', code: 'code' } },
  filters: { time: EVERY_TIME },
  request(request) {
    const range = secondsRange(request);
    return {
      url: address('https://api.stackexchange.com/2.3/search/advanced', {
        q: request.query,
        site: siteOf(request),
        page: request.page,
        pagesize: 10,
        order: 'desc',
        sort: 'relevance',
        filter: 'withbody',
        fromdate: range?.from,
        todate: range?.to,
        key: settingOf(request, 'key'),
      }),
      pageUrl: address('https://stackexchange.com/search', { q: request.query }),
    };
  },
  parse(response, request) {
    const { items, has_more, backoff } = readJson(response, schema, failureIn);
    const site = siteOf(request);
    const host = site.includes('.')
      ? site
      : `${site}.stackexchange.com`.replace(/^(stackoverflow)\.stackexchange/, '$1');
    const results = items.map((row) => ({
      url: row.link ?? `https://${host}/q/${row.question_id}`,
      title: row.title,
      snippet: opening(row.body),
      published: fromSeconds(row.creation_date),
      facts: factsFrom(
        counted(row.score, 'vote'),
        counted(row.answer_count, 'answer'),
        row.tags?.slice(0, 3).join(', '),
      ),
    }));
    const mayGoOn = request.page < LAST_PAGE_WITHOUT_KEY || settingOf(request, 'key') !== undefined;
    return { results, next: nextIf(has_more && mayGoOn), backoffMs: fromSeconds(backoff) };
  },
});
