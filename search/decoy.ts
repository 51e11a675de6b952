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
  // A shorter word is one slip from too many others.
  if (Math.min(a.length, b.length) < 5) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return swapped || [a.slice(at), a.slice(at + 1)].includes(b.slice(at + 1)) || a.slice(at + 1) === b.slice(at);
}

function mentions(text: string, word: string): boolean {
  // A very short word turns up inside others by chance, so it has to stand alone.
  return /^[a-z]{1,3}$/.test(word) ? contentWords(text).has(word) : text.includes(word.slice(0, STEM_LENGTH));
}

/** Whether a normal-looking page is about something else. Decoys often match the query's first word alone. */
export function isDecoy(terms: readonly string[], results: readonly Result[]): boolean {
  const wanted = [...contentWords(fold(terms.join(' ')))];
  if (wanted.length === 0 || results.length === 0) return false;
  const texts = results.map(({ title, snippet, url }) => fold(`${title} ${snippet} ${url}`));
  const share = (isOnTopic: (text: string) => boolean) => texts.filter(isOnTopic).length / texts.length;
  const isShort = wanted.length < 3 || results.length < 4;
  const telling = isShort ? wanted : wanted.slice(1);

  const mentioning = share((text) => telling.some((word) => mentions(text, word)));
  if (isShort ? mentioning > 0 : mentioning >= LEAST_SHARE_ON_TOPIC) return false;
  // A near miss in a row or two is chance. In most rows, it is the word that the user meant.
  const isCorrected = (word: string) =>
    share((text) => [...contentWords(text)].some((other) => isOneSlipAway(word, other))) > 0.5;
  return !telling.some(isCorrected);
}
