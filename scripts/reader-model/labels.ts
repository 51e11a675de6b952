import type { Evidence } from '../../articles/main/evidence';
import { countsOf, wordsOf } from './wcxb';

/** In words. Long runs are matched first, so that a phrase goes to the place that it was taken from. */
const RUNS = [12, 6, 3];

/** The share of each block's words that are in the reference text. Each word of that text is given out once. */
export function labelsOf(blocks: Evidence['blocks'], reference: string): number[] {
  const wanted = wordsOf(reference);
  const isTaken = wanted.map(() => false);
  const byBlock = blocks.map(({ text, verdict }) => wordsOf(text).map((word) => ({ word, verdict, credit: 0 })));
  const all = byBlock.flat();
  type Words = typeof all;

  const indexes = new Map<number, Map<string, number[]>>();
  function placesOf(run: Words): number[] {
    let index = indexes.get(run.length);
    if (!index) {
      index = new Map();
      for (const at of wanted.keys()) {
        const key = wanted.slice(at, at + run.length).join(' ');
        if (!isTaken[at] && !index.get(key)?.push(at)) index.set(key, [at]);
      }
      indexes.set(run.length, index);
    }
    return index.get(run.map(({ word }) => word).join(' ')) ?? [];
  }

  function match(words: Words, start: number, length: number): void {
    if (words[start]?.credit) return;
    const run = words.slice(start, start + length);
    if (run.length < length || run.some(({ credit }) => credit)) return;
    const place = placesOf(run).find((at) => !isTaken.slice(at, at + length).includes(true));
    if (place === undefined) return;
    for (let at = place, own = words[start]; own && !own.credit && !isTaken[at] && own.word === wanted[at]; ) {
      own.credit = 1;
      isTaken[at++] = true;
      own = words[start + at - place];
    }
  }

  // Of two copies, the one that the rules kept gets the credit.
  const kept = all.filter(({ verdict }) => verdict === 'kept');
  for (const length of RUNS) for (const words of [kept, all]) for (const at of words.keys()) match(words, at, length);
  for (const words of byBlock) if (words.length < 3 && words[0]?.verdict === 'kept') match(words, 0, words.length);

  // The score ignores order, so what is left of the reference is shared among the same words anywhere.
  const [left, unmatched] = [countsOf(wanted.filter((_, at) => !isTaken[at])), all.filter(({ credit }) => !credit)];
  const takers = countsOf(unmatched.map(({ word }) => word));
  for (const one of unmatched) one.credit = Math.min(1, (left.get(one.word) ?? 0) / (takers.get(one.word) ?? 1));
  return byBlock.map((words) => words.reduce((sum, { credit }) => sum + credit, 0) / (words.length || 1));
}
