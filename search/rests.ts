import type { EngineError, Remedy } from '../engines/contract/outcome';

/** An engine that is leaving its provider alone. Times are milliseconds since 1970. */
export interface Rest {
  until: number;
  /** The provider itself asked for this much, so not even a retry cuts it short. */
  firmUntil: number;
  /** Blocks since the engine last answered. */
  strikes: number;
  /** How the engine was reaching its provider. Another way gets a fresh start. */
  way: string;
  message: string;
  remedy?: Remedy;
}

export interface RestBook {
  get(engineId: string): Promise<Rest | undefined>;
  set(engineId: string, rest: Rest | undefined): Promise<void>;
}

const MINUTE = 60_000;
const FIRST_REST_MS = { refusal: 3 * MINUTE, wall: 10 * MINUTE };
const LONGEST_REST_MS = 24 * 60 * MINUTE;

/** When the engine may run again, if it may not now. */
export function restEnd(rest: Rest | undefined, way: string, insists: boolean): number | undefined {
  const end = rest && (insists || rest.way !== way ? rest.firmUntil : rest.until);
  return end && end > Date.now() ? end : undefined;
}

/** The rest after a block: what the provider asked for the first time, and twice as long with each further one. */
export function restAfterBlock(earlier: Rest | undefined, block: EngineError, way: string): Rest {
  const now = Date.now();
  const isRecent = earlier?.way === way && now - earlier.until < LONGEST_REST_MS;
  const strikes = (isRecent ? earlier.strikes : 0) + 1;
  const asked = Math.min(block.retryAfterMs ?? 0, LONGEST_REST_MS);
  const first =
    block.retryAfterMs === undefined ? FIRST_REST_MS[block.wall ? 'wall' : 'refusal'] : Math.max(asked, 1000);
  const until = now + Math.min(first * 2 ** (strikes - 1), LONGEST_REST_MS);
  return { until, firmUntil: now + asked, strikes, way, message: block.message, remedy: block.remedy };
}

/** The pause that a provider asked for along with its answer or its error. It is no strike. */
export function restOnRequest(ms: number, way: string): Rest {
  const until = Date.now() + Math.min(ms, LONGEST_REST_MS);
  return { until, firmUntil: until, strikes: 0, way, message: 'The provider asked for a pause.' };
}
