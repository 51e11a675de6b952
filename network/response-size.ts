import { LIMITS, megabytes } from '../engines/contract/limits';
import { EngineError } from '../engines/contract/outcome';
import { readChecked } from '../engines/contract/response';

export function checkResponseSize(bytes: number): void {
  if (bytes <= LIMITS.responseBytes) return;
  throw new EngineError('failed', `The response is larger than the limit of ${megabytes(LIMITS.responseBytes)}.`);
}

export const readBody = (response: Response) => readChecked(response, checkResponseSize);
