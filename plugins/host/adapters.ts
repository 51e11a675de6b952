import isUtf8 from 'isutf8';
import * as v from 'valibot';
import type { Answer, Declaration, Engine, EngineInfo, EngineRequest, Suggester } from '../../contract/engine';
import { IMAGE_FILTERS, SAFE_LEVELS, TIME_FILTERS } from '../../contract/engine';
import { blankRequiredFields, type FieldValues } from '../../contract/fields';
import type { HttpResponse, Transport } from '../../contract/http';
import { LIMITS, megabytes } from '../../contract/limits';
import { EngineError } from '../../contract/outcome';
import { phrase, phraseOf } from '../../contract/phrase';
import type { PluginPart, PluginRecord } from '../../contract/plugin';
import type { Result } from '../../contract/result';
import { createResponse } from '../../decoding/response';
import { webUrl } from '../../urls/hosts';
import { sortAppRows } from './app-rows';
import { notingPages, type SeenPage } from './last-page';
import type { Job } from './plugin-worker';
import { decodeEntities, readRows } from './rows';

/** How the adapters reach a plugin. Nothing is started until one of these is called. */
export interface Runtime {
  run<Value>(record: PluginRecord, job: Job<Value>): Promise<Value>;
  saved(owner: Declaration): Promise<FieldValues>;
  /** The block that a built-in engine would see in this page. */
  wallOn?(response: HttpResponse, request: EngineRequest): EngineError | undefined;
  /** Its rows had links of these schemes, which the user has not approved. */
  wantSchemes?(record: PluginRecord, schemes: string[]): void;
}

/** A Snow engine renders a page, and often waits 10 s for a selector before it falls back to another. */
const TIMEOUT_MS = { degoog: 10_000, snow: 15_000 };
const MOST_CARRIED_CHARACTERS = 4096;
const EVERY_FILTER = { lang: true, region: true, time: TIME_FILTERS, safe: SAFE_LEVELS, ...IMAGE_FILTERS } as const;

const answerSchema = v.object({
  rows: v.optional(v.unknown()),
  // The search checks these, as it does every engine's.
  cards: v.fallback(v.optional(v.custom<Answer['cards']>(Array.isArray)), undefined),
  total: v.fallback(v.optional(v.number()), undefined),
  carried: v.fallback(v.optional(v.record(v.string(), v.string())), undefined),
});
export const responseSchema = v.object({
  url: v.string(),
  status: v.number(),
  headers: v.array(v.tuple([v.string(), v.string()])),
  body: v.instance(Uint8Array),
});
const suggestionSchema = v.union([
  v.string(),
  v.pipe(
    v.object({ text: v.string() }),
    v.transform(({ text }) => text),
  ),
]);

export function declarationOf(record: PluginRecord, { id, name, description, settings }: PluginPart): Declaration {
  return { id, name, description, settings, hosts: record.hosts, plugin: record.name };
}

function withApprovedLinks(rows: Result[], record: PluginRecord, runtime: Runtime): Result[] {
  const { results, unapproved } = sortAppRows(rows, record.schemes);
  if (unapproved.length === 0) return results;
  runtime.wantSchemes?.(record, unapproved);
  if (results.length > 0) return results;
  throw new EngineError(
    'setup',
    phrase('Its {scheme} links open another program. Allow them on its card under Plugins.', {
      scheme: `${unapproved[0]}:`,
    }),
  );
}

/** A plugin that meets a captcha usually just finds no rows in it. */
function checkWall(id: string, page: SeenPage | undefined, request: EngineRequest, runtime: Runtime): void {
  const wall = page && runtime.wallOn?.(page.response, request);
  if (!wall) return;
  const sites = [page.asked, page.response.url].flatMap((address) => webUrl(address)?.hostname ?? []);
  const remedy = { kind: 'pass-check', id, url: page.asked, sites } as const;
  throw new EngineError('blocked', phraseOf(wall), { wall: wall.wall, retryAfterMs: wall.retryAfterMs, remedy });
}

/** `replaced` is the engine whose id it took. It keeps that one's tabs, bang and standing, and nothing private. */
export function adaptEngine(record: PluginRecord, part: PluginPart, runtime: Runtime, replaced?: EngineInfo): Engine {
  const declaration = declarationOf(record, part);
  const isDegoog = part.kind === 'degoog-engine';
  return {
    ...declaration,
    revision: [record.revision, ...(record.schemes ?? [])].join(' '),
    types: part.types ?? replaced?.types ?? ['web'],
    bang: part.bang ?? replaced?.bang,
    family: replaced?.family ?? part.id,
    weight: replaced?.weight ?? 1,
    onByDefault: !part.settings.some((field) => field.required),
    // A Snow engine is given only the query.
    filters: isDegoog ? EVERY_FILTER : {},
    safe: replaced?.safe,
    transport: part.transport,
    timeoutMs: isDegoog ? TIMEOUT_MS.degoog : TIMEOUT_MS.snow,
    async search({ settings: _, ...request }, context) {
      const saved = await runtime.saved(declaration);
      // In Degoog a default does not fill a required field.
      const blank = blankRequiredFields(part.settings, saved).map((field) => field.label);
      if (blank.length > 0) {
        const remedy = { kind: 'configure', id: part.id } as const;
        throw new EngineError('setup', phrase('Fill in its settings first: {fields}.', { fields: blank.join(', ') }), {
          remedy,
        });
      }
      function read(answer: unknown, refusal?: EngineError): Answer {
        const { rows, cards, total = Number.POSITIVE_INFINITY, carried } = v.parse(answerSchema, answer ?? {});
        if (refusal && !(Array.isArray(rows) && rows.length > 0)) throw refusal;
        const kept = carried && JSON.stringify(carried).length <= MOST_CARRIED_CHARACTERS ? carried : request.cursor;
        const results = withApprovedLinks(readRows(rows, isDegoog), record, runtime);
        return { results, cards, next: request.page < total ? (kept ?? {}) : undefined };
      }
      const task = { kind: 'search', request } as const;
      const { noting, last } = notingPages(context);
      let hasEmitted = false;
      function emit(rows: Result[]): void {
        hasEmitted ||= rows.length > 0;
        context.emit(sortAppRows(rows, record.schemes).results);
      }
      const explainNothing = () => hasEmitted || checkWall(part.id, last(), { ...request, settings: {} }, runtime);
      const job = { part: record.parts.indexOf(part), saved, task, services: { ...noting, emit }, read };
      const answer = await runtime.run(record, job).catch((error) => {
        if (error instanceof EngineError && /^(failed|changed)$/.test(error.outcome)) explainNothing();
        throw error;
      });
      if (answer.results.length === 0) explainNothing();
      return answer;
    },
  };
}

export function adaptTransport(record: PluginRecord, part: PluginPart, runtime: Runtime): Transport {
  return {
    ...declarationOf(record, part),
    timeoutMs: part.timeoutMs,
    fetch: ({ url, method, headers, body, redirect }, { engineId, proxyUrl, settings, ...services }) =>
      runtime.run(record, {
        part: record.parts.indexOf(part),
        saved: settings,
        task: { kind: 'carry', request: { url, method, headers, body, redirect }, engineId, proxyUrl },
        services,
        read(answer, refusal) {
          const response = v.parse(responseSchema, answer);
          if (response.body.length > LIMITS.responseBytes) {
            const limit = megabytes(LIMITS.responseBytes);
            throw new EngineError('failed', phrase('Its response is larger than the limit of {limit}.', { limit }));
          }
          if (refusal && response.status >= 400) throw refusal;
          // A Response made from text is UTF-8, whatever charset the page in it declares.
          const isRewritten = !response.url && isUtf8(response.body);
          const content = isRewritten ? new TextDecoder().decode(response.body) : response.body;
          return createResponse({ ...response, url: response.url || url, body: content });
        },
      }),
  };
}

export function adaptSuggester(record: PluginRecord, part: PluginPart, runtime: Runtime): Suggester {
  const declaration = declarationOf(record, part);
  return {
    ...declaration,
    suggest: async ({ query, lang }, { fetch, signal }) =>
      runtime.run(record, {
        part: record.parts.indexOf(part),
        saved: await runtime.saved(declaration),
        task: { kind: 'suggest', query, lang },
        services: { fetch, signal },
        read(answer, refusal) {
          const given = Array.isArray(answer) ? answer.slice(0, 50) : [];
          if (refusal && given.length === 0) throw refusal;
          const parsed = given.map((item) => v.safeParse(suggestionSchema, item));
          return parsed.flatMap((item) => (item.success ? decodeEntities(item.output.slice(0, 500)) : []));
        },
      }),
  };
}
