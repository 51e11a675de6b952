import { type HttpResponse, header, retryAfterMs } from '../contract/http';
import { EngineError } from '../contract/outcome';

export function wall(response: HttpResponse, message = 'The provider wants a person to pass a check.'): EngineError {
  return new EngineError('blocked', message, { wall: true, retryAfterMs: retryAfterMs(response) });
}

export function unknownLayout(): EngineError {
  return new EngineError('changed', 'The answer had no rows that Sheaf could read.');
}

/** Throws the outcome that an HTTP status other than success stands for. */
export function checkStatus(response: HttpResponse): void {
  const { status } = response;
  if (status >= 200 && status < 300) return;
  if (header(response, 'cf-mitigated') === 'challenge') throw wall(response);
  const wait = { retryAfterMs: retryAfterMs(response) };
  if (status === 429)
    throw new EngineError('blocked', 'The provider says there were too many requests (HTTP 429).', wait);
  if (status === 403) throw new EngineError('blocked', 'The provider refused the request (HTTP 403).', wait);
  throw new EngineError('failed', `The provider answered with HTTP ${status}.`, wait);
}
