import { markedEncoding } from './response';

/** UTF-16 saved without a mark shows in its zero bytes, which text in other encodings does not have. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 1024);
  const zerosAt = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > head.length / 8) return 'utf-16le';
  return zerosAt(0) > head.length / 8 ? 'utf-16be' : undefined;
}

/** The text of a file that a user brings: UTF-8, UTF-16 or Windows-1252, with any line ending turned into `\n`. */
export function fileText(bytes: Uint8Array): string {
  let text: string;
  try {
    const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
    text = new TextDecoder(encoding ?? 'utf-8', { fatal: !encoding }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}
