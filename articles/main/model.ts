import type { Evidence, Features } from './evidence';
import { type Column, columnOf, sumOf, sumsByKey } from './spans';
import type { Words } from './words';

/** A leaf is what it adds to a block's score. */
export type Tree = number | [feature: string, limit: number, upToLimit: Tree, aboveLimit: Tree];

/** What each word adds to a score. */
export type Weights = Record<string, number>;

const VOCABULARIES = ['names', 'text', 'heading'] as const;

/** How much each word speaks for a block's being main text. */
export type Lexicon = Record<keyof Words, Weights>;

export interface Model {
  words: Lexicon;
  trees: Tree[];
}

/** Gives each block's chance of being main text, from 0 to 1. */
export type Judge = (evidence: Evidence) => Column;

export const logistic = (score: number) => 1 / (1 + Math.exp(-score));

/** Many words say more than a few, but not in proportion. */
export const scaleOf = (words: unknown[]) => 1 / Math.sqrt(words.length + 2);

function scorer(weights: Weights): (words: string[]) => number {
  const byWord = new Map(Object.entries(weights));
  return (words) => words.reduce((sum, word) => sum + (byWord.get(word) ?? 0), 0) * scaleOf(words);
}

/** Turns words into features: each block's scores, and their means around it, in which long blocks count for more. */
export function wordFeaturesBy(lexicon: Lexicon): (evidence: Evidence) => Features {
  const vocabularies = VOCABULARIES.map((name) => ({ name, scoreOf: scorer(lexicon[name]) }));
  return ({ blocks, words, scopes, styles }) => {
    const features: Features = {};
    const lengths = columnOf(blocks, ({ length }) => length);
    const [size, styleSizes] = [sumOf(lengths), sumsByKey(lengths, styles)];
    for (const { name, scoreOf } of vocabularies) {
      const scores = columnOf(words[name], scoreOf);
      const weighted = scores.map((score, index) => score * (lengths[index] ?? 0));
      const sum = sumOf(weighted);
      features[name] = scores;
      features[`style ${name}`] = sumsByKey(weighted, styles).map((total, index) => total / (styleSizes[index] ?? 1));
      for (const scope of ['box', 'part', 'section', 'near'] as const) {
        features[`${scope} ${name}`] = columnOf(scopes[scope], (span) => sum(span) / size(span));
      }
    }
    return features;
  };
}

/** Adds each block's leaf to its score. The blocks are sorted into the branches together, in place. */
function addLeaves(tree: Tree, features: Features, indexes: Int32Array, scores: Column): void {
  if (indexes.length === 0) return;
  if (typeof tree === 'number') {
    for (const index of indexes) scores[index] = (scores[index] ?? 0) + tree;
    return;
  }
  const [name, limit, upToLimit, aboveLimit] = tree;
  const column = features[name];
  if (!column) throw new Error(`The reader's model needs the feature "${name}". Train it again.`);
  const count = moveToFront(indexes, column, limit);
  addLeaves(upToLimit, features, indexes.subarray(0, count), scores);
  addLeaves(aboveLimit, features, indexes.subarray(count), scores);
}

/** Puts the indexes whose values are up to the limit before the others, and says how many they are. */
export function moveToFront(indexes: Int32Array, values: Column | Uint8Array, limit: number): number {
  let count = 0;
  for (let at = 0; at < indexes.length; at++) {
    const index = indexes[at] ?? 0;
    if ((values[index] ?? 0) > limit) continue;
    indexes[at] = indexes[count] ?? 0;
    indexes[count++] = index;
  }
  return count;
}

export function judgeBy(model: Model): Judge {
  const wordFeaturesOf = wordFeaturesBy(model.words);
  return (evidence) => {
    const features = { ...evidence.features, ...wordFeaturesOf(evidence) };
    const indexes = Int32Array.from(evidence.blocks.keys());
    const scores = new Float32Array(indexes.length);
    for (const tree of model.trees) addLeaves(tree, features, indexes, scores);
    return scores.map(logistic);
  };
}
