import { LIMITS, megabytes } from '../contract/limits';
import { EngineError } from '../contract/outcome';
import { phrase } from '../contract/phrase';
import { readChecked } from '../decoding/response';

export function checkResponseSize(bytes: number): void {
  if (bytes <= LIMITS.responseBytes) return;
  throw new EngineError(
    'failed',
    phrase('The response is larger than the limit of {limit}.', { limit: megabytes(LIMITS.responseBytes) }),
  );
}

export const readBody = (response: Response) => readChecked(response, checkResponseSize);
