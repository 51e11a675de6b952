import { visibleText } from './blocks';
import type { Passage } from './passages';
import { synonymsOf } from './synonyms';
import { termsOfWord, wordsOf } from './terms';
import { addCount, type Counts, Scores, wordIndex } from './word-index';

export interface Ranked<P> {
  passage: P;
  /** It compares only within one ranking. */
  score: number;
}

type Rankable = Pick<Passage, 'text'> & Partial<Pick<Passage, 'headings' | 'term'>>;

/** What each of these counts for, beside a word of the query in the passage itself. */
const WEIGHTS = {
  /** Neighbouring words tell `work_mem` and "exit status" from a passage that has both words somewhere. */
  pair: 1.5,
  synonym: 0.5,
  /** The other words of a question are often in other paragraphs of the section or definition that answers it. */
  section: 0.7,
  /** A section's title and first sentence say what it is about. */
  opening: 0.4,
  /** As a share of the best score: being like the best passages, which use the page's own words for the subject. */
  likeness: 0.4,
};
/** In words. */
const OPENING_LENGTH = 30;
/** Likeness is to so many words of so many best passages. It reorders all but the very best. */
const LIKENESS = { words: 8, passages: 5, unmoved: 3 };
/** A word of five letters has this many terms. */
const USUAL_TERMS = 5;

/** A name such as `KeepAlive` is found whole, and by each of its parts. */
function searchedWords(text: string): string[] {
  const withParts = (name: string) => `${name} ${name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')}`;
  return wordsOf(text.replace(/(?<!\p{L})\p{L}{0,40}\p{Ll}\p{Lu}\p{L}{0,40}/gu, withParts));
}

/** Each term of a query with its weight, before its own rarity is counted. */
function weightedTerms(words: readonly string[], rarityOf: (term: string) => number): Map<string, number> {
  const weights = new Map<string, number>();
  function add(word: string, weight: number) {
    const terms = termsOfWord(word);
    // A long word has more pieces, but does not matter that much more.
    const share = weight * Math.sqrt(USUAL_TERMS / terms.length);
    for (const term of terms) if (!weights.has(term)) weights.set(term, share);
  }
  for (const word of words) add(word, 1);
  // A rare synonym of a common word must not count for more than that word.
  for (const word of new Set(words))
    for (const other of synonymsOf(word)) add(other, WEIGHTS.synonym * Math.min(1, rarityOf(word) / rarityOf(other)));
  for (const [index, word] of words.slice(1).entries()) weights.set(`${words[index]} ${word}`, WEIGHTS.pair);
  return weights;
}

/** Each passage's words, and its section: the run of passages under the same headings and term. */
function readPassages(passages: readonly Rankable[]) {
  const sectionLengths: number[] = [];
  let lastPlace: string | undefined;
  const texts = passages.map(({ text, headings = [], term }) => {
    const place = [...headings, term].join('\n');
    const own = searchedWords(visibleText(text));
    const words = [...searchedWords(place), ...own];
    const isFirst = place !== lastPlace;
    lastPlace = place;
    sectionLengths.push((isFirst ? 0 : (sectionLengths.pop() ?? 0)) + words.length);
    // A term is in the text already.
    const title = term ? [] : searchedWords(headings.at(-1) ?? '');
    const opening = isFirst ? [...title, ...own.slice(0, OPENING_LENGTH)] : [];
    return { words, opening, section: sectionLengths.length - 1 };
  });
  return { texts, sectionLengths };
}

/** The rarest words that several of these texts share. */
function sharedWords(texts: readonly string[][], rarityOf: (term: string) => number, known: string[]): string[] {
  const counts = new Map<string, number>();
  for (const words of texts) for (const word of new Set(words)) addCount(counts, word, 1);
  return [...counts]
    .filter(([word, count]) => count > 1 && !known.includes(word))
    .map(([word, count]) => ({ word, worth: count * rarityOf(word) }))
    .sort((a, b) => b.worth - a.worth)
    .slice(0, LIKENESS.words)
    .map(({ word }) => word);
}

const bestFirst = <Entry extends { score: number }>(entries: Entry[]) => entries.sort((a, b) => b.score - a.score);

/** Reads the passages once. The function that it returns ranks those that share a term with a query, the best first. */
export function rankerOf<P extends Rankable>(passages: readonly P[]): (query: string) => Ranked<P>[] {
  const { texts, sectionLengths } = readPassages(passages);
  const lengths = texts.map(({ words }) => words.length);
  const inPassages = wordIndex(texts.map(({ words }) => words));
  const inOpenings = wordIndex(texts.map(({ opening }) => opening));
  const rarity = ({ size }: Counts) => Math.log((passages.length + 1) / (size + 0.5));
  const rarityOf = (term: string) => rarity(inPassages(term));

  function bySection(counts: Counts): Counts {
    const sums: Counts = new Map();
    for (const [index, count] of counts) addCount(sums, texts[index]?.section ?? 0, count);
    return sums;
  }

  function matching(asked: string[]) {
    const own = new Scores(lengths);
    const sections = new Scores(sectionLengths);
    const openings = new Scores(texts.map(() => OPENING_LENGTH));
    for (const [term, share] of weightedTerms(asked, rarityOf)) {
      const counts = inPassages(term);
      const weight = share * rarity(counts);
      own.add(counts, weight);
      sections.add(bySection(counts), weight * WEIGHTS.section);
      openings.add(inOpenings(term), weight * WEIGHTS.opening);
    }
    return passages.flatMap((passage, index) => {
      const { words = [], section = 0 } = texts[index] ?? {};
      const score = own.of(index) + sections.of(section) + openings.of(index);
      return own.of(index) > 0 ? { passage, index, words, score } : [];
    });
  }

  return (query) => {
    const asked = searchedWords(query);
    const found = bestFirst(matching(asked));
    const best = found.slice(0, LIKENESS.passages).map(({ words }) => words);
    const likeness = new Scores(lengths);
    for (const word of sharedWords(best, rarityOf, asked)) likeness.add(inPassages(word), rarityOf(word));
    const most = found.reduce((most, { index }) => Math.max(most, likeness.of(index)), 0);
    const scale = most && (WEIGHTS.likeness * (found[0]?.score ?? 0)) / most;
    return bestFirst(
      found.map(({ passage, index, score }, place) => ({
        passage,
        score: score + scale * (place < LIKENESS.unmoved ? most : likeness.of(index)),
      })),
    );
  };
}

export const rankPassages = <P extends Rankable>(passages: readonly P[], query: string) => rankerOf(passages)(query);

/** A text of fewer characters, such as "Default: 5", says something else under each heading. */
const SHORT_TEXT = 80;

/** The words of each paragraph, by which a repeat is known however it is marked up or cut into passages. */
function wordingsOf({ text, headings = [], term }: Rankable): string[] {
  const about = text.length < SHORT_TEXT ? (term ?? headings.at(-1) ?? '') : '';
  return text.split(/\n\s*\n/).map((paragraph) => wordsOf(`${about} ${visibleText(paragraph)}`).join(' '));
}

/**
 * The first of the ranked passages that fit into `budget` characters together. None repeats another, or one that is
 * `shown` already. `lengthOf` lets a caller count the labels that it will add to those chosen before.
 */
export function withinBudget<P extends Rankable>(
  ranked: readonly Ranked<P>[],
  budget: number,
  lengthOf: (passage: P, chosen: readonly P[]) => number = (passage) => passage.text.length,
  shown: readonly Rankable[] = [],
): P[] {
  const seen = new Set(shown.flatMap(wordingsOf));
  const chosen: P[] = [];
  let left = budget;
  for (const { passage } of ranked) {
    const length = passage.text.length > left ? Infinity : lengthOf(passage, chosen);
    if (length > left) continue;
    const wordings = wordingsOf(passage);
    if (wordings.every((wording) => seen.has(wording))) continue;
    for (const wording of wordings) seen.add(wording);
    chosen.push(passage);
    left -= length;
  }
  return chosen;
}

/** The best passages for a query that fit into `budget` characters together, the best first. */
export function bestPassages<P extends Rankable>(
  passages: readonly P[],
  query: string,
  budget: number,
  lengthOf?: (passage: P) => number,
): P[] {
  return withinBudget(rankPassages(passages, query), budget, lengthOf);
}
