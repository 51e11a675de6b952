import { isUtf8 } from 'node:buffer';
import { megabytes } from '../../contract/limits';
import { decodeText, encodingOf } from '../../decoding/response';
import type { Content } from './content';
import type { Fetched } from './guarded-request';
import { htmlContent } from './html-content';
import { READ_LIMITS } from './limits';

const SAMPLE_BYTES = 64 * 1024;
const UNSPECIFIC = /^$|octet-stream|unknown/;
const MEDIA_TYPE = /^[\w.+-]{1,40}\/[\w.+-]{1,100}$/;
const TEXTUAL = /^text\/|json|xml$|script|yaml|toml|x-sh$|x-tex|sql|csv/;

/** For a page that declares no encoding. Any script may turn up on the web, so only its bytes can tell. */
async function likelyEncoding(body: Uint8Array, isCut = false): Promise<string | undefined> {
  // A body that was cut may end inside a character, so its last one is left out.
  const end = isCut ? body.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0) : body.length;
  if (isUtf8(body.subarray(0, end))) return 'utf-8';
  return (await import('chardet')).detect(body.subarray(0, SAMPLE_BYTES)) ?? undefined;
}

/** The text of a response, whether it is a page, a PDF or plain text. */
export async function extract({ url, headers, body, isCut }: Fetched): Promise<Content> {
  const contentType = headers['content-type'] ?? '';
  const type = contentType.replace(/;.*/s, '').trim().toLowerCase();
  const start = Buffer.from(body.subarray(0, 1024)).toString('latin1');
  if (type === 'application/pdf' ? !/^\s*</.test(start) : start.startsWith('%PDF-')) {
    return (await import('./pdf-content')).pdfContent(body);
  }

  const isUnspecific = UNSPECIFIC.test(type) || type === 'application/pdf';
  const isBinary = start.includes('\0') && !encodingOf(body, contentType).startsWith('UTF-16');
  if (isUnspecific ? isBinary : !TEXTUAL.test(type)) {
    throw new Error(`It is ${MEDIA_TYPE.test(type) ? type : 'a binary file'}, which is not a page, a PDF or a text.`);
  }
  const text = decodeText(body, contentType, await likelyEncoding(body, isCut));
  const isHtml = isUnspecific ? /^\s*<(!doctype html|html|head|body)/i.test(text) : type.includes('html');
  if (!isHtml) return { title: '', text };
  if (body.length > READ_LIMITS.htmlBytes) {
    throw new Error(`The page is larger than the limit of ${megabytes(READ_LIMITS.htmlBytes)} for HTML.`);
  }
  return htmlContent(text, url);
}
