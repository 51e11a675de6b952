// A search reads dozens of pages, and makes no string of them. Chromium keeps what `TextDecoder` returns until a full
// garbage collection, and `fold` copies it several times more, which together took over 70 MB.
import { fold, isUnspaced } from './terms';

/** A character with its accents and other marks, and what `fold` makes of it. */
interface Letter {
  text: string;
  folded: string;
  /** It may change the letter before it, or stand for nothing, so the two are folded together. */
  isMark: boolean;
  /** `fold` puts an underscore around a whole run of unspaced letters, not around each. */
  startsRun: boolean;
  endsRun: boolean;
  marked?: Map<Letter, Letter>;
}

/** Marks, and the vowels and final consonants from which Hangul syllables are composed. */
const IS_MARK = /^[\p{M}\u1160-\u11ff\u00ad\u0640]|^\u200c|^\u200d/u;
const MOST_LETTER_LENGTH = 8;
const MOST_KNOWN_LETTERS = 20_000;
/** In UTF-16 units, with room to spare. One Arabic ligature stands for eighteen letters. */
const MOST_FOLDED_PER_BYTE = 8;
const UNDERSCORE = 95;

const [encoder, decoder] = [new TextEncoder(), new TextDecoder('utf-8', { ignoreBOM: true })];
export const bytesOf = (text: string) => encoder.encode(text);
export const textOf = (bytes: Uint8Array) => decoder.decode(bytes);

/** In UTF-8, every byte of a character but the first starts with the bits 10. */
export const isWithinCharacter = (byte = 0) => byte >> 6 === 0b10;

const ASCII = Uint8Array.from(
  { length: 128 },
  (_, code) => fold(String.fromCharCode(code)).charCodeAt(1) || UNDERSCORE,
);

const known = new Map<number, Letter>();
let knownCount = 0;

function letterOf(text: string): Letter {
  if (++knownCount % MOST_KNOWN_LETTERS === 0) known.clear();
  // The digits keep `fold` from merging the letter's own underscores with those at the ends.
  const folded = fold(`0${text}0`).slice(2, -2);
  const parts = folded.split('_');
  return {
    text,
    folded,
    isMark: IS_MARK.test(text.normalize('NFKD')),
    startsRun: parts[0] === '' && isUnspaced(parts[1] ?? ''),
    endsRun: parts.at(-1) === '' && isUnspaced(parts.at(-2) ?? ''),
  };
}

function letterIn(bytes: Uint8Array, start: number, end: number): Letter {
  let key = 0;
  for (let at = start; at < end; at++) key = (key << 8) | (bytes[at] ?? 0);
  let letter = known.get(key);
  if (!letter) {
    letter = letterOf(textOf(bytes.subarray(start, end)));
    known.set(key, letter);
  }
  return letter;
}

function withMark(letter: Letter, mark: Letter): Letter {
  letter.marked ??= new Map();
  const marked = letter.marked.get(mark) ?? letterOf(letter.text + mark.text);
  letter.marked.set(mark, marked);
  return marked;
}

let units = new Uint16Array();

/** The UTF-16 units of `fold(text)`, though with underscores repeated. The next call overwrites them. */
export function foldBytes(bytes: Uint8Array): Uint16Array {
  const room = (bytes.length + 1) * MOST_FOLDED_PER_BYTE;
  if (units.length < room) units = new Uint16Array(2 * room);
  const folded = units;
  let length = 0;
  let isInRun = false;
  folded[length++] = UNDERSCORE;
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at] ?? 0;
    if (byte < ASCII.length) {
      folded[length++] = ASCII[byte] ?? UNDERSCORE;
      isInRun = false;
      at++;
      continue;
    }
    let letter: Letter | undefined;
    do {
      let end = at + 1;
      while (isWithinCharacter(bytes[end])) end++;
      const next = letterIn(bytes, at, end);
      if (letter && !(next.isMark && letter.text.length < MOST_LETTER_LENGTH)) break;
      letter = letter ? withMark(letter, next) : next;
      at = end;
    } while ((bytes[at] ?? 0) >= ASCII.length);
    const joinsRun = isInRun && letter.startsRun;
    if (joinsRun) length--;
    for (let unit = joinsRun ? 1 : 0; unit < letter.folded.length; unit++)
      folded[length++] = letter.folded.charCodeAt(unit);
    isInRun = letter.endsRun;
  }
  folded[length++] = UNDERSCORE;
  return folded.subarray(0, length);
}
