import type { Piece } from './candidates';
import { counterOf } from './counting';
import { labelsOf, type UndecodedPage } from './database';
import { bytesOf } from './fold-bytes';
import { passagesOf } from './passages';
import { isUnspaced } from './terms';

/** BM25's two constants. */
const SATURATION = 1.2;
const LENGTH_EFFECT = 0.75;
const MOST_TIMES = 20;

/** What a page has of a query. */
export interface Match {
  length: number;
  /** How often it has each piece, and then each word. */
  times: number[];
  /** Its best passage. */
  passage: Uint8Array;
  /** The weight of the pieces that its title has. */
  inTitle: number;
  /** The weight of the pieces that the best passage and the title have between them, and its share of the query's. */
  together: number;
  share: number;
  hasWords: boolean;
}

/** The word as it is, within a compound, or with another ending. */
function formsOf(word: string): string[] {
  if (isUnspaced(word)) return [word];
  if (word.length < 4 || /\d/.test(word)) return [`_${word}_`];
  const stem = word.slice(0, Math.max(4, word.length - (word.length > 6 ? 2 : 1)));
  return [word, `_${stem}_`, `_${stem}?_`, `_${stem}??_`];
}

/** Compares pages with a query's pieces, and with the `words` that it demands. */
export function matcherFor(pieces: Piece[], words: string[]) {
  const sought = [...pieces.map(({ text }) => [text]), ...words.map(formsOf)];
  const count = counterOf(sought);
  const total = pieces.reduce((sum, { weight }) => sum + weight, 0);

  function weightOf(times: number[], others = times): number {
    let sum = 0;
    for (let at = 0; at < pieces.length; at++) if (times[at] || others[at]) sum += pieces[at]?.weight ?? 0;
    return sum;
  }

  function match(page: UndecodedPage): Match {
    const passages = passagesOf(page);
    const texts = [bytesOf(page.title), bytesOf(labelsOf(page)), ...passages];
    const counts = texts.map(count);
    const [inTitle = [], , ...inPassages] = counts;
    const weights = inPassages.map((times) => weightOf(times));
    const best = weights.indexOf(Math.max(...weights));
    const together = weightOf(inTitle, inPassages[best]);
    const times = sought.map((_, at) => counts.reduce((sum, counted) => sum + (counted[at] ?? 0), 0));
    return {
      length: texts.reduce((sum, { length }) => sum + length, 0),
      times,
      // A copy, which does not hold on to the whole text.
      passage: new Uint8Array(passages[best] ?? []),
      inTitle: weightOf(inTitle),
      together,
      share: together / total,
      hasWords: times.slice(pieces.length).every(Boolean),
    };
  }

  function scoreOf({ length, times, together, inTitle }: Match, usualLength: number): number {
    const damping = SATURATION * (1 - LENGTH_EFFECT + (LENGTH_EFFECT * length) / usualLength);
    const bm25 = pieces.reduce((sum, { weight }, at) => {
      const counted = Math.min(times[at] ?? 0, MOST_TIMES);
      return sum + (weight * counted * (SATURATION + 1)) / (counted + damping);
    }, 0);
    return bm25 + together + inTitle / 2;
  }

  return { match, scoreOf, weightIn: (text: Uint8Array) => weightOf(count(text)) };
}
