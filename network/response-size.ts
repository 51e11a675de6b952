import { LIMITS, megabytes } from '../engines/contract/limits';
import { EngineError } from '../engines/contract/outcome';

export function checkResponseSize(bytes: number): void {
  if (bytes <= LIMITS.responseBytes) return;
  throw new EngineError('failed', `The response is larger than the limit of ${megabytes(LIMITS.responseBytes)}.`);
}

/** Counts what is unpacked, and stops at the limit, so a small compressed body cannot fill the memory. */
export async function readBody(response: Response): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    checkResponseSize(Number(response.headers.get('content-length')) || 0);
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      size += read.value.length;
      checkResponseSize(size);
      chunks.push(read.value);
    }
  } finally {
    reader.cancel().catch(() => {});
  }
  const body = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    body.set(chunk, offset);
    offset += chunk.length;
  }
  return body;
}
