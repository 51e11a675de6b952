import type { Features } from '../../articles/main/evidence';
import { logistic, moveToFront, type Tree } from '../../articles/main/model';
import type { Column } from '../../articles/main/spans';
import { randomNumbers } from './random';

export interface Table {
  features: Features;
  /** From 0 to 1. */
  labels: Column;
  weights: Column;
  /** The number of each row's page. */
  pages: Column;
}

const TREES = 120;
const DEPTH = 4;
const RATE = 0.09;
/** Each tree sees only these shares, drawn by lot, so that the trees differ and learn no page by heart. */
const SHARE = { features: 0.2, pages: 0.6 };
/** These keep a tree from a split or a leaf that rests on little. */
const DAMPING = 3;
const LEAST = { gain: 0.1, curve: 0.5 };
const BINS = 32;

/** Round limits that part the values into bins of about the same size, and each value's bin. */
function binned(name: string, values: Column) {
  const sorted = values.toSorted();
  const quantiles = Array.from(
    { length: BINS - 1 },
    (_, bin) => sorted[Math.floor(((bin + 1) * sorted.length) / BINS)] ?? 0,
  );
  const limits = [...new Set(quantiles.map((value) => Number(value.toPrecision(2))))];
  const bins = new Uint8Array(values.length);
  for (let row = 0; row < values.length; row++) {
    let bin = 0;
    while ((values[row] ?? 0) > (limits[bin] ?? Infinity)) bin++;
    bins[row] = bin;
  }
  return { name, limits, bins };
}
type Binned = ReturnType<typeof binned>;

/** The loss's first and second derivatives at each row. */
type Errors = Record<'slopes' | 'curves', Column>;

const totalOf = (values: Column, rows: Int32Array) => rows.reduce((sum, row) => sum + (values[row] ?? 0), 0);
const merit = (slope: number, curve: number) => (slope * slope) / (curve + DAMPING);

function bestSplit(columns: Binned[], rows: Int32Array, { slopes, curves }: Errors) {
  const [slope, curve] = [totalOf(slopes, rows), totalOf(curves, rows)];
  let best: { column: Binned; bin: number } | undefined;
  let bestMerit = merit(slope, curve) + LEAST.gain;
  const [binSlopes, binCurves] = [new Float64Array(BINS), new Float64Array(BINS)];
  for (const column of columns) {
    binSlopes.fill(0);
    binCurves.fill(0);
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] ?? 0;
      const bin = column.bins[row] ?? 0;
      binSlopes[bin] = (binSlopes[bin] ?? 0) + (slopes[row] ?? 0);
      binCurves[bin] = (binCurves[bin] ?? 0) + (curves[row] ?? 0);
    }
    for (let bin = 0, lowSlope = 0, lowCurve = 0; bin < column.limits.length; bin++) {
      lowSlope += binSlopes[bin] ?? 0;
      lowCurve += binCurves[bin] ?? 0;
      const both = merit(lowSlope, lowCurve) + merit(slope - lowSlope, curve - lowCurve);
      if (both <= bestMerit || Math.min(lowCurve, curve - lowCurve) < LEAST.curve) continue;
      best = { column, bin };
      bestMerit = both;
    }
  }
  return best;
}

/** Gradient boosting with the logistic loss: each tree corrects what those before it got wrong. */
export function boostedTrees({ features, labels, weights, pages }: Table): Tree[] {
  const random = randomNumbers();
  const columns = Object.entries(features).map(([name, values]) => binned(name, values));
  const scores = new Float32Array(labels.length);

  function grow(rows: Int32Array, usable: Binned[], errors: Errors, depth: number): Tree {
    const split = depth < DEPTH && bestSplit(usable, rows, errors);
    if (!split) {
      const step = totalOf(errors.slopes, rows) / (totalOf(errors.curves, rows) + DAMPING);
      const leaf = Number((RATE * step).toFixed(2));
      for (const row of rows) scores[row] = (scores[row] ?? 0) + leaf;
      return leaf;
    }
    const { column, bin } = split;
    const count = moveToFront(rows, column.bins, bin);
    const branch = (part: Int32Array) => grow(part, usable, errors, depth + 1);
    return [column.name, column.limits[bin] ?? 0, branch(rows.subarray(0, count)), branch(rows.subarray(count))];
  }

  const rows = Int32Array.from(labels.keys());
  return Array.from({ length: TREES }, () => {
    const isDrawn = Array.from({ length: (pages.at(-1) ?? 0) + 1 }, () => random() < SHARE.pages);
    const drawn = weights.map((weight, row) => (isDrawn[pages[row] ?? 0] ? weight : 0));
    const chances = scores.map(logistic);
    const slopes = chances.map((chance, row) => (drawn[row] ?? 0) * ((labels[row] ?? 0) - chance));
    const curves = chances.map((chance, row) => (drawn[row] ?? 0) * chance * (1 - chance));
    const usable = columns.filter(() => random() < SHARE.features);
    return grow(rows.slice(), usable, { slopes, curves }, 0);
  });
}
