/** The blocks from `start` up to, but not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A number for each block of a page. */
export type Column = Float32Array;

export function columnOf<Item>(items: Item[], read: (item: Item, index: number) => number | boolean): Column {
  const column = new Float32Array(items.length);
  for (let index = 0; index < items.length; index++) column[index] = Number(read(items[index] as Item, index));
  return column;
}

export type Sum = (span: Span) => number;

/** Adds the column up once, so that the sum over any span then takes one step. */
export function sumOf(column: Column): Sum {
  const totals = new Float64Array(column.length + 1);
  for (let index = 0; index < column.length; index++) totals[index + 1] = (totals[index] ?? 0) + (column[index] ?? 0);
  return ({ start, end }) => (totals[end] ?? 0) - (totals[start] ?? 0);
}

/** For each block, the column's sum over all blocks that have the same key. */
export function sumsByKey(column: Column, keys: unknown[]): Column {
  const totals = new Map<unknown, number>();
  for (const [index, key] of keys.entries()) totals.set(key, (totals.get(key) ?? 0) + (column[index] ?? 0));
  return columnOf(keys, (key) => totals.get(key) ?? 0);
}
