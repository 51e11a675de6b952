import type { Result } from '../engines/contract/result';
import { contentWords } from './words';

/** On real pages half or more of the rows mention a later term, and on decoys a fifth at most. */
const LEAST_SHARE_ON_TOPIC = 0.35;
/** Enough of a word to find its other forms. */
const STEM_LENGTH = 5;

const fold = (text: string) =>
  text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '').replaceAll('đ', 'd').normalize();

/** One letter wrong, missing, added or swapped: providers correct such a query without being asked. */
function isOneSlipAway(a: string, b: string): boolean {
  if (Math.min(a.length, b.length) < 4) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return swapped || [a.slice(at), a.slice(at + 1)].includes(b.slice(at + 1)) || a.slice(at + 1) === b.slice(at);
}

/** Whether a normal-looking page is about something else. Decoys often match the query's first word alone. */
export function isDecoy(terms: readonly string[], results: readonly Result[]): boolean {
  const wanted = [...contentWords(fold(terms.join(' ')))];
  if (wanted.length === 0 || results.length === 0) return false;
  const texts = results.map(({ title, snippet, url }) => fold(`${title} ${snippet} ${url}`));
  function mentions(text: string, words: string[]): boolean {
    // A very short word turns up inside others by chance, so it has to stand alone.
    if (words.some((word) => (word.length > 3 || !/^[a-z]+$/.test(word)) && text.includes(word.slice(0, STEM_LENGTH))))
      return true;
    const found = [...contentWords(text)];
    return words.some((word) => found.some((other) => other === word || isOneSlipAway(word, other)));
  }

  if (wanted.length < 3 || results.length < 4) return !texts.some((text) => mentions(text, wanted));
  return texts.filter((text) => mentions(text, wanted.slice(1))).length / texts.length < LEAST_SHARE_ON_TOPIC;
}
