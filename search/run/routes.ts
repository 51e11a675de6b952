import type { Cursor, EngineInfo, EngineRequest, Route } from '../../contract/engine';
import { EngineError } from '../../contract/outcome';
import { phrase, phraseOf } from '../../contract/phrase';
import type { Result } from '../../contract/result';

/** A route other than the first, which has worked where the first did not. */
export interface PreferredRoute {
  route: string;
  /** Milliseconds since 1970. */
  since: number;
  /** The preference holds only while the engine's configuration stays the same. */
  configHash: string;
}

export interface PreferredRouteStore {
  get(engineId: string): Promise<PreferredRoute | undefined>;
  set(engineId: string, preference: PreferredRoute | undefined): Promise<void>;
}

/** How long a preferred route stands, however often it is used. Then the first route, which costs least, is tried again. */
export const PREFERRED_FOR_MS = 60 * 60_000;
/** In a cursor from any route but the first: that route's id. No engine sees it. */
const ROUTE_KEY = 'sheaf:route';
const ONLY_ROUTE: Route = { id: '' };

const routesOf = (engine: EngineInfo) => engine.routes ?? [ONLY_ROUTE];

function preferredRoute(preference: PreferredRoute | undefined, configHash: string): string | undefined {
  const age = Date.now() - (preference?.since ?? 0);
  return preference?.configHash === configHash && age >= 0 && age < PREFERRED_FOR_MS ? preference.route : undefined;
}

function routesForFirstPage(engine: EngineInfo, preferred: string | undefined): Route[] {
  const routes = routesOf(engine);
  return [...routes.filter(({ id }) => id === preferred), ...routes.filter(({ id }) => id !== preferred)];
}

/** The route that a new search would try first. */
export function firstRoute(
  engine: EngineInfo,
  preference: PreferredRoute | undefined,
  configHash: string,
): Route | undefined {
  return routesForFirstPage(engine, preferredRoute(preference, configHash))[0];
}

/** The route that gave the cursor, then those after it that can read its cursors. */
function routesForLaterPage(engine: EngineInfo, cursor: Cursor | undefined): Route[] {
  const routes = routesOf(engine);
  const giver = Math.max(
    0,
    routes.findIndex(({ id }) => id === cursor?.[ROUTE_KEY]),
  );
  return routes.filter((route, index) => index === giver || (index > giver && route.sharesCursor));
}

function withRoute(cursor: Cursor | undefined, engine: EngineInfo, route: Route): Cursor | undefined {
  return cursor && route !== routesOf(engine)[0] ? { ...cursor, [ROUTE_KEY]: route.id } : cursor;
}

function withoutRoute(cursor: Cursor | undefined): Cursor | undefined {
  return cursor && Object.fromEntries(Object.entries(cursor).filter(([key]) => key !== ROUTE_KEY));
}

/** The provider gave a useless answer but did not refuse, so asking by another route does not hammer it. */
const allowsNextRoute = (error: EngineError) =>
  error.outcome === 'changed' || error.outcome === 'decoy' || error.needsScript === true;

/** Of two failures in one run, the one that tells the user what is wrong. */
function moreTelling(earlier: EngineError | undefined, later: EngineError): EngineError {
  const isRefusal = (later.outcome === 'blocked' && !later.needsScript) || later.retryAfterMs !== undefined;
  if (!earlier || isRefusal) return later;
  // The provider only asks for a rendered page, so the user is shown the remedy that would allow one.
  if (earlier.needsScript && later.outcome === 'setup')
    return new EngineError(
      'setup',
      phrase('{earlier} {later}', { earlier: phraseOf(earlier), later: phraseOf(later) }),
      { remedy: later.remedy },
    );
  return earlier;
}

interface RoutedRun {
  engine: EngineInfo;
  request: EngineRequest;
  configHash: string;
  signal: AbortSignal;
  preference?: PreferredRoute;
}

/** Tries each route once, until one answers or fails in a way that rules out the others. */
export async function answerByRoutes<Answered extends { results: Result[]; next?: Cursor }>(
  { engine, request, configHash, signal, preference }: RoutedRun,
  store: PreferredRouteStore,
  attempt: (route: Route, request: EngineRequest) => Promise<Answered>,
): Promise<Answered> {
  const isFirstPage = request.page === 1;
  const preferred = isFirstPage ? preferredRoute(preference, configHash) : undefined;
  const routes = isFirstPage ? routesForFirstPage(engine, preferred) : routesForLaterPage(engine, request.cursor);
  const prefer = (route?: Route) =>
    void store.set(engine.id, route && { route: route.id, since: Date.now(), configHash }).catch(() => {});

  let telling: EngineError | undefined;
  for (const route of routes) {
    try {
      const own = engine.routes && { route: route.id, cursor: withoutRoute(request.cursor) };
      const answered = await attempt(route, { ...request, ...own });
      const isNewDetour = route !== routesOf(engine)[0] && route.id !== preferred;
      if (isFirstPage && isNewDetour && answered.results.length > 0) prefer(route);
      return { ...answered, next: withRoute(answered.next, engine, route) };
    } catch (thrown) {
      signal.throwIfAborted();
      if (route.id === preferred) prefer(undefined);
      if (!(thrown instanceof EngineError)) throw telling ?? thrown;
      telling = moreTelling(telling, thrown);
      if (!allowsNextRoute(thrown) || thrown.retryAfterMs !== undefined) break;
    }
  }
  throw telling;
}
