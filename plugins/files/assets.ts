import { fromBase64, toBase64 } from '@exodus/bytes/base64.js';
import { fileText } from '../../decoding/file-text';

const TEXT_TYPES: Record<string, string | undefined> = {
  js: 'text/javascript',
  mjs: 'text/javascript',
  cjs: 'text/javascript',
  ts: 'text/plain',
  json: 'application/json',
  html: 'text/html',
  css: 'text/css',
  svg: 'image/svg+xml',
  xml: 'application/xml',
  md: 'text/markdown',
  txt: 'text/plain',
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
};

const BINARY_TYPES: Record<string, string | undefined> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  avif: 'image/avif',
  ico: 'image/x-icon',
  woff: 'font/woff',
  woff2: 'font/woff2',
  ttf: 'font/ttf',
  otf: 'font/otf',
  mp3: 'audio/mpeg',
  m4a: 'audio/mp4',
  ogg: 'audio/ogg',
  wav: 'audio/wav',
};

const endingOf = (path: string) => /\.([a-z\d]{2,5})$/i.exec(path)?.[1]?.toLowerCase() ?? '';

/** Nothing for a file that a plugin does not keep. */
export const mediaTypeOf = (path: string) => TEXT_TYPES[endingOf(path)] ?? BINARY_TYPES[endingOf(path)];

export const isBinary = (path: string) => BINARY_TYPES[endingOf(path)] !== undefined;

/** A plugin's files are stored as text, so pictures, fonts and sounds are in Base64. */
export const storedForm = (path: string, bytes: Uint8Array) => (isBinary(path) ? toBase64(bytes) : fileText(bytes));

export const storedBytes = (path: string, stored: string) =>
  isBinary(path) ? fromBase64(stored) : new TextEncoder().encode(stored);

export const storedSize = (path: string, stored: string) =>
  isBinary(path) ? Math.floor(stored.length * 0.75) : new Blob([stored]).size;
