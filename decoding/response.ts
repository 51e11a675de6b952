// In a browser this is the browser's own decoder. Node 20's takes Windows-1252 for Latin-1.
import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';
import { getEncoding } from 'encoding-sniffer/sniffer';
import { type HttpResponse, header } from '../contract/http';

/** The encoding that a browser would use: the one in the byte-order mark, the header or the markup, or else the default. */
export function encodingOf(body: Uint8Array, contentType = '', defaultEncoding = 'utf-8'): string {
  return getEncoding(body, {
    transportLayerEncodingLabel: /charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1],
    defaultEncoding,
    // A tag that is quoted in JSON or in a script says nothing about the text around it.
    maxBytes: /json|script/i.test(contentType) ? 0 : 2048,
  });
}

export function decodeText(body: Uint8Array, contentType?: string, defaultEncoding?: string): string {
  return legacyHookDecode(body, encodingOf(body, contentType, defaultEncoding));
}

/** Bytes are decoded when the text is first read. A string is taken as the text itself. */
export function createResponse(
  parts: Pick<HttpResponse, 'url' | 'status' | 'headers'> & { body: Uint8Array | string },
): HttpResponse {
  const { url, status, headers, body } = parts;
  let text = typeof body === 'string' ? body : undefined;
  const bytes = typeof body === 'string' ? new TextEncoder().encode(body) : body;
  return {
    url,
    status,
    headers,
    body: bytes,
    get text() {
      text ??= decodeText(bytes, header({ headers }, 'content-type'));
      return text;
    },
  };
}

/** Counts what is unpacked, and stops when `checkSize` throws, so a small compressed body cannot fill the memory. */
export async function readChecked(response: Response, checkSize: (bytes: number) => void): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    checkSize(Number(response.headers.get('content-length')) || 0);
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      size += read.value.length;
      checkSize(size);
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
