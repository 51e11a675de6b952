const UNSPACED = '\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';
/** A run in a script that puts no spaces between words, or a word in any other. */
const RUN = new RegExp(
  `((?:(?=[${UNSPACED}])[\\p{L}\\p{M}\\p{N}]){1,200})|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}]){1,60}`,
  'gu',
);
/** In these scripts a character is a syllable or a word. */
const SYLLABIC = /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}]/u;
/** Accents, and the vowel points of Hebrew and Arabic, which people often leave out when they type. */
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]|\u0640|\u00ad/g;

let segmenter: Intl.Segmenter | undefined;

/** The words of a text in any script, in lower case and without accents. */
export function wordsOf(text: string): string[] {
  const folded = text.normalize('NFKD').toLowerCase().replace(OPTIONAL_MARKS, '').normalize('NFC');
  const words: string[] = [];
  for (const [run, unspaced] of folded.matchAll(RUN)) {
    // The segmenter is slow, so it gets only the text that needs its dictionaries.
    if (unspaced) {
      segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
      for (const { segment } of segmenter.segment(run)) words.push(segment);
    } else words.push(run);
  }
  return words;
}

/**
 * A word, and each of its runs of four characters (two in Han, kana and Hangul). The pieces let inflected forms and
 * compounds match in every language, with no stemmer. They start with "#", so that none is taken for a word.
 */
export function termsOfWord(word: string): string[] {
  const syllabic = SYLLABIC.test(word);
  const size = syllabic ? 2 : 4;
  const characters = [...(syllabic ? word : `<${word}>`)];
  const terms = [word];
  for (let at = 0; at + size <= characters.length; at++) terms.push(`#${characters.slice(at, at + size).join('')}`);
  return terms;
}
