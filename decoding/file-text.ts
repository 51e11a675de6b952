import isUtf8 from 'isutf8';
import { decodeText } from './response';

/** What editors on Windows save in, by the system's language, where that is not Windows-1252. */
const CODE_PAGES: [languages: RegExp, encoding: string][] = [
  [/^zh-(Hant|TW|HK|MO)\b/, 'big5'],
  [/^zh\b/, 'gbk'],
  [/^ja\b/, 'shift_jis'],
  [/^ko\b/, 'euc-kr'],
  [/^(ru|uk|be|bg|mk)\b/, 'windows-1251'],
  [/^el\b/, 'windows-1253'],
  [/^he\b/, 'windows-1255'],
  [/^(ar|fa|ur)\b/, 'windows-1256'],
  [/^th\b/, 'windows-874'],
];

/** The text of a file that a user brings, with any line ending turned into `\n`. */
export function fileText(bytes: Uint8Array, language = new Intl.DateTimeFormat().resolvedOptions().locale): string {
  const codePage = CODE_PAGES.find(([languages]) => languages.test(language))?.[1] ?? 'windows-1252';
  const text = decodeText(bytes, isUtf8(bytes) ? 'text/plain; charset=utf-8' : 'text/plain', codePage);
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}
