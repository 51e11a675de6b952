import type { Card } from '../../contract/card';
import type { Cursor, Engine, EngineContext, EngineRequest, OtherQueries, Route } from '../../contract/engine';
import { blankRequiredFields } from '../../contract/fields';
import type { HttpResponse } from '../../contract/http';
import { EngineError, messageOf, type Outcome, type Remedy } from '../../contract/outcome';
import { checkedWording, type Phrase, phrase, phraseOf, toErrorData } from '../../contract/phrase';
import type { Result } from '../../contract/result';
import { webUrl } from '../../urls/hosts';
import { askEngine, checkAnswer, type RunLog } from './ask-engine';
import { type Backoff, type BackoffStore, backoffAfterBlock, backoffEnd, requestedBackoff } from './pacing/backoff';
import type { RateLimiter } from './pacing/rate-limiter';
import { answerByRoutes, type PreferredRouteStore } from './routes';

export type RunControls = Pick<EngineContext, 'signal' | 'emit'> & Pick<Route, 'rendered'> & { deadline: number };

/** What a run needs from the browser. */
export interface RunServices {
  backoffs: BackoffStore;
  routes: PreferredRouteStore;
  limiter: RateLimiter;
  openContext(engine: Engine, controls: RunControls): Promise<EngineContext>;
  /** Takes the user's secrets out of a failure, since a provider's error can repeat the key that it was sent. */
  conceal?(error: EngineError): Promise<EngineError>;
}

export interface Run {
  engine: Engine;
  request: EngineRequest;
  timeoutMs: number;
  /** A hash of the engine's transport, proxy, cookies and settings. A block under one says nothing about another. */
  configHash: string;
  /** The user asked for this very engine again, which cuts a back-off short. */
  isRetry: boolean;
  signal: AbortSignal;
  onRows(results: Result[]): void;
  /** May wait for the search's other engines. */
  isDecoy(results: Result[]): Promise<boolean>;
}

export interface RunEnd extends OtherQueries {
  outcome: Outcome;
  results: Result[];
  cards?: Card[];
  next?: Cursor;
  /** For an engine with several routes: the one that gave this outcome. */
  route?: string;
  ms: number;
  message?: string;
  phrase?: Phrase;
  remedy?: Remedy;
  restsUntil?: number;
  response?: HttpResponse;
}

/**
 * Runs one engine for one page: checks its settings and its back-off, waits for its turn with the provider, and tries
 * its routes. It always resolves, to exactly one outcome, unless the search is cancelled.
 */
export async function runEngine(run: Run, services: RunServices): Promise<RunEnd> {
  const { engine, configHash } = run;
  const log: RunLog = { emitted: [] };
  // The failure that ends the run may be an earlier route's, so each is kept with its route's log.
  const failures = new Map<unknown, RunLog & { route?: string }>();
  let started = Date.now();
  let backoff: Backoff | undefined;
  let endTurn: (() => void) | undefined;

  async function checkBackoff(): Promise<void> {
    backoff = await services.backoffs.get(engine.id);
    if (backoff && backoffEnd(backoff, configHash, run.isRetry))
      throw new EngineError('skipped', checkedWording(backoff.message, backoff.phrase), { remedy: backoff.remedy });
  }

  function setBackoff(next: Backoff | undefined): void {
    backoff = next;
    // Full storage must not cost the user these results.
    services.backoffs.set(engine.id, next).catch(() => {});
  }

  async function attempt(route: Route, request: EngineRequest) {
    try {
      // All routes share the engine's time.
      const answer = await askEngine({ ...run, request }, route, started + run.timeoutMs, services, log);
      if (answer.backoffMs) setBackoff(requestedBackoff(answer.backoffMs, configHash));
      else if (backoff) setBackoff(undefined);
      const answeredAt = Date.now();
      // Waiting for other engines to confirm a page is not this engine's time.
      const checked = await checkAnswer(run, answer, log).finally(() => {
        started += Date.now() - answeredAt;
      });
      return { ...checked, route: request.route };
    } catch (thrown) {
      failures.set(thrown, { ...log, route: request.route });
      throw thrown;
    }
  }

  try {
    checkSettings(run);
    const [preference] = await Promise.all([engine.routes && services.routes.get(engine.id), checkBackoff()]);
    endTurn = await services.limiter.takeTurn(engine, run.timeoutMs, run.signal);
    // The provider may have blocked another tab meanwhile.
    await checkBackoff();
    started = Date.now();
    const answered = await answerByRoutes({ ...run, preference }, services.routes, attempt);
    return { ...answered, ms: Date.now() - started, response: log.response };
  } catch (thrown) {
    run.signal.throwIfAborted();
    const failed = failures.get(thrown);
    const explained = explain(thrown, run, failed ?? log);
    const error = (await services.conceal?.(explained)) ?? explained;
    // `backoff` was read before the request, so blocks that several tabs meet together count as one.
    if (error.outcome === 'blocked') setBackoff(backoffAfterBlock(backoff, error, configHash));
    else if (error.retryAfterMs) setBackoff(requestedBackoff(error.retryAfterMs, configHash));
    const { outcome, remedy } = error;
    const restsUntil = backoffEnd(backoff, configHash, false);
    return {
      outcome,
      ...toErrorData(error),
      remedy,
      restsUntil,
      results: log.emitted,
      ms: Date.now() - started,
      route: failed?.route,
      response: (failed ?? log).response,
    };
  } finally {
    endTurn?.();
  }
}

function checkSettings({ engine, request }: Run): void {
  const blank = blankRequiredFields(engine.settings, request.settings).map((field) => field.label);
  if (blank.length === 0) return;
  throw new EngineError('setup', phrase('Fill in its settings first: {fields}.', { fields: blank.join(', ') }), {
    remedy: { kind: 'configure', id: engine.id },
  });
}

/** Any failure as an `EngineError`. For a block, the remedy is to pass the check on the page last asked for. */
function explain(thrown: unknown, { engine }: Run, { request, response }: RunLog): EngineError {
  if (!(thrown instanceof EngineError))
    return new EngineError('failed', messageOf(thrown) ? phraseOf(thrown) : 'It failed without saying why.');
  if (thrown.outcome !== 'blocked' || thrown.remedy || !request) return thrown;
  const url = request.pageUrl ?? request.url;
  const sites = [url, response?.url ?? url].flatMap((address) => webUrl(address)?.hostname ?? []);
  const remedy: Remedy = { kind: 'pass-check', id: engine.id, url, ...(engine.plugin && { sites }) };
  return new EngineError('blocked', phraseOf(thrown), { remedy, retryAfterMs: thrown.retryAfterMs, wall: thrown.wall });
}
