import { type Model, wordFeaturesBy } from '../../articles/main/model';
import { columnOf } from '../../articles/main/spans';
import { boostedTrees } from './boosting';
import type { Example } from './examples';
import { lexiconFrom } from './lexicon';

const PARTS = 4;

export function modelFrom(examples: Example[]): Model {
  // The trees must learn how far words can be trusted on a new site, so each page's are weighed without its own site.
  const rows = Array.from({ length: PARTS }).flatMap((_, part) => {
    const wordFeaturesOf = wordFeaturesBy(lexiconFrom(examples.filter(({ site }) => site % PARTS !== part)));
    return examples.flatMap(({ site, evidence, rows }, page) => {
      if (site % PARTS !== part) return [];
      const features = { ...evidence.features, ...wordFeaturesOf(evidence) };
      return rows.map((row) => ({ ...row, features, page }));
    });
  });
  rows.sort((a, b) => a.page - b.page);
  const column = (name: string) => columnOf(rows, ({ features, index }) => features[name]?.[index] ?? 0);
  const trees = boostedTrees({
    features: Object.fromEntries(Object.keys(rows[0]?.features ?? {}).map((name) => [name, column(name)])),
    labels: columnOf(rows, ({ label }) => label),
    weights: columnOf(rows, ({ weight }) => weight),
    pages: columnOf(rows, ({ page }) => page),
  });
  return { words: lexiconFrom(examples), trees };
}
