import type { Answer, Cursor, Engine, EngineContext, EngineInfo, EngineRequest, Route } from '../../contract/engine';
import type { HttpRequest, HttpResponse } from '../../contract/http';
import { LIMITS } from '../../contract/limits';
import { quotaWaitMs } from '../../reading/quota';
import { withSnippetDates } from '../../reading/snippet-dates';
import { type Dialect, inDialect } from './dialect';

/** A request and the reading of its answer. Both halves are pure. */
export interface Step<Reading> {
  request(request: EngineRequest): HttpRequest;
  parse(response: HttpResponse, request: EngineRequest): Reading;
}

export interface Steps extends Step<Answer> {
  /** Fetches the first page's cursor, for a provider that wants a token with every search. */
  token?: Step<Cursor>;
}

interface Parts extends Omit<EngineInfo, 'routes'> {
  /** A page that sets the cookies which searches need. It is visited once after each start. */
  homePage?: string;
  /** The provider has, or tolerates, no more pages than this. */
  lastPage?: number;
  /** For a provider that lacks some of the web engines' syntax. Left out, it gets the query as typed. */
  dialect?: Dialect;
  /** What the provider puts between a row's date and its text. A date before any other mark is the page's own words. */
  dateMarks?: readonly string[];
}

/** The steps of its only route, or its routes in order. */
type StepsOrRoutes = Steps | { routes: [Route & Steps, ...(Route & Steps)[]] };

/** A wait this short is the business of the engine's `rateLimit`, which delays a search instead of skipping it. */
const SHORTEST_BACKOFF_MS = 1000;

type Parser = Steps['parse'];
const parsers = new WeakMap<Engine['search'], Parser[]>();

/** How each of its routes reads a response. None for an engine that was not made here. */
export const parsersOf = ({ search }: Engine) => parsers.get(search) ?? [];

export function defineEngine(parts: Parts & StepsOrRoutes): Engine {
  const {
    request: _request,
    parse: _parse,
    token: _token,
    routes,
    homePage,
    dialect,
    dateMarks,
    lastPage = Infinity,
    ...info
  }: Parts & Partial<Steps> & { routes?: Route[] } = parts;
  const stepsOf = (route?: string): Steps =>
    'routes' in parts ? (parts.routes.find(({ id }) => id === route) ?? parts.routes[0]) : parts;
  let unvisited = homePage;

  async function prepare({ token }: Steps, request: EngineRequest, context: EngineContext): Promise<EngineRequest> {
    if (unvisited) {
      // If the provider cannot be reached, the search itself says so.
      const visit = await context.fetch({ url: unvisited, kind: 'visit' }).catch(() => undefined);
      if (visit) unvisited = undefined;
    }
    if (!token || request.cursor) return request;
    return { ...request, cursor: token.parse(await context.fetch(token.request(request)), request) };
  }

  const engine: Engine = {
    ...info,
    ...(routes && { routes: routes.map(({ id, rendered, sharesCursor }) => ({ id, rendered, sharesCursor })) }),
    async search(given, context) {
      const steps = stepsOf(given.route);
      const query = dialect ? inDialect(given.query, dialect) : given.query;
      if (dialect && !query) return { results: [] };
      const request = await prepare(steps, { ...given, query }, context);
      const response = await context.fetch(steps.request(request));
      const answer = steps.parse(response, request);
      const rows = answer.results.slice(0, LIMITS.rowsPerAnswer);
      const quotaWait = quotaWaitMs(response) ?? 0;
      return {
        ...answer,
        // An interface with a dialect of its own, such as Wikipedia's, quotes pages as they are.
        results: request.type === 'web' && !dialect ? withSnippetDates(rows, request.lang, dateMarks) : rows,
        next: request.page < lastPage && answer.results.length > 0 ? answer.next : undefined,
        backoffMs: answer.backoffMs ?? (quotaWait > SHORTEST_BACKOFF_MS ? quotaWait : undefined),
      };
    },
  };
  parsers.set(
    engine.search,
    ('routes' in parts ? parts.routes : [parts]).map(({ parse }) => parse),
  );
  return engine;
}
