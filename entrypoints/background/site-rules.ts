import type { Row, SiftedRows } from '../../search/types';

export function startSiteRules(): void {}

/** The function that applies today's site rules to a ranked list. */
export async function loadSifter(): Promise<(rows: Row[]) => SiftedRows> {
  return (rows) => ({ rows, hidden: [] });
}

/** Calls back when the rules have changed. Returns the function that stops it. */
export function watchSiteRules(_onChange: () => void): () => void {
  return () => {};
}
