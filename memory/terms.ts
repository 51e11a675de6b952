// To take a page out of the index, SQLite must be given the very terms that it was put in with, perhaps years later.
// So they come neither from `Intl.Segmenter`, whose dictionaries change with the browser, nor from articles/terms.ts,
// which uses it and is free to change. A change here needs a new `INDEX_VERSION` in database.ts.

/** The scripts that put no space between words: Thai, Lao, Myanmar, Khmer, kana and Han. Korean joins on its endings. */
const UNSPACED =
  '\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u3040-\\u30ff\\u3400-\\u9fff\\uac00-\\ud7af\\u{20000}-\\u{3ffff}';
const HAS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');
const UNSPACED_RUN = new RegExp(`[${UNSPACED}]+`, 'gu');
const UNSPACED_LETTER = new RegExp(`[${UNSPACED}]`, 'gu');
/** Thai and its neighbours spell with letters, so two of them say less than two Han characters do. */
const IS_SPELLED = /^[\u0e00-\u17ff]/;
/** Accents, the vowel signs of Hebrew and Arabic, soft hyphens and joiners, all of which people leave out in a query. */
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]|\u0640|\u00ad|\u200c|\u200d/g;
const SAME_LETTERS: Record<string, string> = { ß: 'ss', ς: 'σ', ı: 'i' };
const PIECE_LENGTH = 4;

/** The text's words in lower case and without accents, each between two underscores: `_sea_otter_`. */
export function fold(text: string): string {
  if (!/[^\n -~]/.test(text)) return ` ${text} `.toLowerCase().replace(/[^a-z\d]+/g, '_');
  return ` ${text} `
    .normalize('NFKD')
    .replace(OPTIONAL_MARKS, '')
    .normalize()
    .toLowerCase()
    .replace(/[ßςı]/g, (letter) => SAME_LETTERS[letter] ?? letter)
    .replace(UNSPACED_RUN, ' $& ')
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, '_');
}

export const wordsOf = (folded: string) => folded.split('_').filter(Boolean);

export const isUnspaced = (word: string) => HAS_UNSPACED.test(word);

/** For phrases. Each character of an unspaced script is a token, so that any run of them can be found. */
export const tokensOf = (folded: string) => folded.replace(UNSPACED_LETTER, ' $& ').replaceAll('_', ' ');

/** A word's runs of a few characters. They match its other forms and its compounds, with no stemmer for any language. */
function piecesOfWord(word: string): string[] {
  const letters = [...(isUnspaced(word) ? word : `_${word}_`)];
  const length = isUnspaced(word) ? (IS_SPELLED.test(word) ? 3 : 2) : PIECE_LENGTH;
  const pieces: string[] = [];
  for (let at = 0; at === 0 || at + length <= letters.length; at++)
    pieces.push(letters.slice(at, at + length).join(''));
  return pieces;
}

/** Each piece once. All of them are parts of the folded text. */
export const piecesOf = (folded: string) => [...new Set([...new Set(wordsOf(folded))].flatMap(piecesOfWord))];
