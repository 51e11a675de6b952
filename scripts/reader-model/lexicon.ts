import { type Lexicon, logistic, scaleOf, type Weights } from '../../articles/main/model';
import type { Example } from './examples';
import { shuffled } from './random';

interface Case {
  words: string[];
  site: number;
  label: number;
  weight: number;
}

/** A word that fewer sites use gets no weight, so that nothing is learned about any one site. */
const FEWEST_SITES = 8;
const MOST_WORDS = 800;
const ROUNDS = 3;
const RATE = 0.3;

/** Logistic regression, by AdaGrad. Only the heaviest words are kept. */
function weightsFor(cases: Case[]): Weights {
  const entries = new Map<string, { weight: number; squares: number; sites: Set<number> }>();
  const known = shuffled(cases).map(({ words, site, label, weight }) => {
    const all = words.map((word) => {
      const entry = entries.get(word) ?? { weight: 0, squares: 0.02, sites: new Set() };
      if (entry.sites.size === 0) entries.set(word, entry);
      if (entry.sites.size < FEWEST_SITES) entry.sites.add(site);
      return entry;
    });
    return { all, label, weight, scale: scaleOf(words) };
  });
  for (const one of known) one.all = one.all.filter(({ sites }) => sites.size >= FEWEST_SITES);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { all, label, weight, scale } of known) {
      const score = scale * all.reduce((sum, entry) => sum + entry.weight, 0);
      const slope = weight * scale * (label - logistic(score));
      for (const entry of all) {
        entry.squares += slope * slope;
        entry.weight += (RATE * slope) / Math.sqrt(entry.squares);
      }
    }
  }
  return Object.fromEntries(
    [...entries]
      .sort(([, a], [, b]) => Math.abs(b.weight) - Math.abs(a.weight))
      .slice(0, MOST_WORDS)
      .sort(([, a], [, b]) => b.weight - a.weight)
      .map(([word, { weight }]) => [word, Number(weight.toFixed(1))]),
  );
}

export function lexiconFrom(examples: Example[]): Lexicon {
  function ofBlocks(vocabulary: keyof Lexicon): Weights {
    const cases = examples.flatMap(({ evidence, site, rows }) =>
      rows.map(({ index, label, weight }) => ({ words: evidence.words[vocabulary][index] ?? [], site, label, weight })),
    );
    return weightsFor(cases);
  }
  return { names: ofBlocks('names'), text: ofBlocks('text'), heading: ofBlocks('heading') };
}
