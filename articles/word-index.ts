import { termsOfWord } from './terms';

/** How often each text has something, by the text's index. Texts that lack it are left out. */
export type Counts = Map<number, number>;

function addTo<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export const addCount = <Key>(counts: Map<Key, number>, key: Key, count: number) =>
  counts.set(key, (counts.get(key) ?? 0) + count);

/** Reads texts, each given as its words. The function that it returns counts a term, or two words with a space between. */
export function wordIndex(texts: readonly (readonly string[])[]): (term: string) => Counts {
  /** For each word, the index of the text that each of its occurrences is in. */
  const places = new Map<string, number[]>();
  for (const [index, words] of texts.entries()) for (const word of words) addTo(places, word, index);
  // Most words occur many times, so each is cut into pieces once.
  const placesOfTerm = new Map<string, number[][]>();
  for (const [word, indexes] of places) for (const term of termsOfWord(word)) addTo(placesOfTerm, term, indexes);

  return (term) => {
    const counts: Counts = new Map();
    const [first = '', second] = term.split(' ');
    if (second === undefined) {
      for (const indexes of placesOfTerm.get(term) ?? []) for (const index of indexes) addCount(counts, index, 1);
      return counts;
    }
    const withSecond = new Set(places.get(second));
    for (const index of new Set(places.get(first))) {
      if (!withSecond.has(index)) continue;
      texts[index]?.forEach((word, at, words) => {
        if (word === first && words[at + 1] === second) addCount(counts, index, 1);
      });
    }
    return counts;
  };
}

/** BM25's constants: how soon repeats stop counting, and how much length counts against a text. */
const K1 = 1.6;
const B = 0.75;

/** The BM25 scores of texts of these lengths, added up one term at a time. */
export class Scores {
  private readonly sums: Float64Array;
  private readonly meanLength: number;

  constructor(private readonly lengths: readonly number[]) {
    this.sums = new Float64Array(lengths.length);
    this.meanLength = lengths.reduce((sum, length) => sum + length, 0) / lengths.length;
  }

  add(counts: Counts, weight: number): void {
    for (const [index, count] of counts) {
      const damping = K1 * (1 - B + (B * (this.lengths[index] ?? 0)) / this.meanLength);
      this.sums[index] = this.of(index) + (weight * count * (K1 + 1)) / (count + damping);
    }
  }

  of(index: number): number {
    return this.sums[index] ?? 0;
  }
}
