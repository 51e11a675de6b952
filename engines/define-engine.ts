import type { Answer, Cursor, Engine, EngineContext, EngineInfo, EngineRequest } from './contract/engine';
import type { HttpRequest, HttpResponse } from './contract/http';
import { quotaWaitMs } from './reading/quota';

/** A request and the reading of its answer. Both halves are pure. */
export interface Step<Reading> {
  request(request: EngineRequest): HttpRequest;
  parse(response: HttpResponse, request: EngineRequest): Reading;
}

interface Parts extends EngineInfo, Step<Answer> {
  /** Fetches the first page's cursor, for a provider that wants a token with every search. */
  token?: Step<Cursor>;
  /** A page that sets the cookies which searches need. It is visited once after each start. */
  homePage?: string;
  /** The provider has, or tolerates, no more pages than this. */
  lastPage?: number;
}

/** A wait this short is the business of the engine's `rateLimit`, which delays a search instead of skipping it. */
const SHORTEST_REST_MS = 1000;

export function defineEngine({ request: build, parse, token, homePage, lastPage = Infinity, ...info }: Parts): Engine {
  let unvisited = homePage;

  async function prepare(request: EngineRequest, context: EngineContext): Promise<EngineRequest> {
    if (unvisited) {
      // If the provider cannot be reached, the search itself says so.
      const visit = await context.fetch({ url: unvisited }).catch(() => undefined);
      if (visit) unvisited = undefined;
    }
    if (!token || request.cursor) return request;
    return { ...request, cursor: token.parse(await context.fetch(token.request(request)), request) };
  }

  return {
    ...info,
    async search(given, context) {
      const request = await prepare(given, context);
      const response = await context.fetch(build(request));
      const answer = parse(response, request);
      const quotaWait = quotaWaitMs(response) ?? 0;
      return {
        ...answer,
        next: request.page < lastPage && answer.results.length > 0 ? answer.next : undefined,
        backoffMs: answer.backoffMs ?? (quotaWait > SHORTEST_REST_MS ? quotaWait : undefined),
      };
    },
  };
}
