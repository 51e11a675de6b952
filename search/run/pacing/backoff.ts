import type { EngineError, Remedy } from '../../../contract/outcome';
import { type Phrase, toErrorData } from '../../../contract/phrase';

/** A time during which an engine is not asked, since its provider blocked it or asked for a pause. Times are milliseconds since 1970. */
export interface Backoff {
  /** When it began. Back-offs from earlier releases lack it. */
  since?: number;
  until: number;
  /** The provider itself asked for this much, so not even a retry cuts it short. 0 where it asked for nothing. */
  firmUntil: number;
  /** Blocks since the engine last answered. */
  strikes: number;
  /** The run's `configHash`, under its stored name. An engine that is configured anew gets a fresh start. */
  way: string;
  message: string;
  phrase?: Phrase;
  remedy?: Remedy;
}

export interface BackoffStore {
  get(engineId: string): Promise<Backoff | undefined>;
  set(engineId: string, backoff: Backoff | undefined): Promise<void>;
}

const MINUTE = 60_000;
export const FIRST_BACKOFF_MS = { refusal: 3 * MINUTE, wall: 10 * MINUTE };
const LONGEST_BACKOFF_MS = 24 * 60 * MINUTE;

/** A clock is often corrected by this much, which is no reason to end a back-off. */
const CLOCK_DRIFT_MS = MINUTE;

/** A back-off that began in the future was timed by a clock that has since been set back, so its end means nothing. */
function isMistimed({ until, since = until - LONGEST_BACKOFF_MS }: Backoff): boolean {
  return since > Date.now() + CLOCK_DRIFT_MS;
}

/** When the engine may run again, if it may not now. */
export function backoffEnd(backoff: Backoff | undefined, configHash: string, isRetry: boolean): number | undefined {
  if (!backoff || isMistimed(backoff)) return undefined;
  const end = isRetry || backoff.way !== configHash ? backoff.firmUntil : backoff.until;
  return end > Date.now() ? end : undefined;
}

/**
 * The back-off after a block: what the provider asked for the first time, and twice as long with each further one. A block
 * that a retry meets during a back-off is the same block, and no strike.
 */
export function backoffAfterBlock(earlier: Backoff | undefined, block: EngineError, configHash: string): Backoff {
  const now = Date.now();
  const isRecent = earlier?.way === configHash && !isMistimed(earlier) && now - earlier.until < LONGEST_BACKOFF_MS;
  const asked = Math.min(block.retryAfterMs ?? 0, LONGEST_BACKOFF_MS);
  const backoff = {
    since: now,
    firmUntil: asked && now + asked,
    way: configHash,
    ...toErrorData(block),
    remedy: block.remedy,
  };
  if (isRecent && earlier.until > now)
    return { ...backoff, until: Math.max(earlier.until, backoff.firmUntil), strikes: earlier.strikes };
  const strikes = (isRecent ? earlier.strikes : 0) + 1;
  const first =
    block.retryAfterMs === undefined ? FIRST_BACKOFF_MS[block.wall ? 'wall' : 'refusal'] : Math.max(asked, 1000);
  const until = now + Math.min(first * 2 ** (strikes - 1), LONGEST_BACKOFF_MS);
  return { ...backoff, until, strikes };
}

/** The pause that a provider asked for along with its answer or its error. It is no strike. */
export function requestedBackoff(ms: number, configHash: string): Backoff {
  const since = Date.now();
  const until = since + Math.min(ms, LONGEST_BACKOFF_MS);
  return { since, until, firmUntil: until, strikes: 0, way: configHash, message: 'The provider asked for a pause.' };
}
