import type { Row, SearchState } from '../../../contract/search';
import { webUrl } from '../../../urls/hosts';

const MOST_FROM_ONE_SITE = 2;
/** With fewer, the search was for those sites. */
const FEWEST_SITES = 3;

/** By the id of a row: the rows that are folded under it. */
export type Folds = ReadonlyMap<number, readonly Row[]>;

export const NO_FOLDS: Folds = new Map();

/** Whether rows fold by site. Other types come from a few sites by nature. */
export const mayFold = ({ type, query }: Pick<SearchState, 'type' | 'query'>) =>
  type === 'web' && !/(^|[\s(])site:\S/i.test(query);

/** Blank where the provider does not say which site a row is from. */
function siteKey({ url, targetHost, opensApp }: Row): string {
  return opensApp ? new URL(url).protocol : (targetHost ?? webUrl(url)?.host ?? '').replace(/^www\./, '');
}

/** Each site's third and later rows, with the id of its first. */
function surplusOfSites(rows: readonly Row[]): [leader: number, row: Row][] {
  const bySite = new Map<string, Row[]>();
  for (const row of rows) {
    const site = siteKey(row);
    if (site) bySite.set(site, [...(bySite.get(site) ?? []), row]);
  }
  if (bySite.size < FEWEST_SITES) return [];
  return [...bySite.values()].flatMap((ofSite) =>
    ofSite.slice(MOST_FROM_ONE_SITE).map((row): [number, Row] => [ofSite[0]?.id ?? row.id, row]),
  );
}

/**
 * Folds the rows that repeat another and, with `bySite`, each site's third and later rows. Those that the user has
 * lifted, or has in view (`spared`), stay out.
 */
export function foldsOf(rows: readonly Row[], spared: readonly number[] = [], bySite = true): Folds {
  const staysOut = ({ id, rule }: Row) => spared.includes(id) || rule?.action === 'pin' || rule?.action === 'raise';
  const folds = new Map<number, Row[]>();
  const fold = (leader: number, row: Row) => folds.set(leader, [...(folds.get(leader) ?? []), row]);
  const listed = new Set(rows.map(({ id }) => id));
  const others: Row[] = [];
  for (const row of rows) {
    if (row.alike && listed.has(row.alike.to) && !staysOut(row)) fold(row.alike.to, row);
    else others.push(row);
  }
  // A row that has others under it stays in sight, or they could not be reached.
  const surplus = bySite ? surplusOfSites(others).filter(([, row]) => !staysOut(row) && !folds.has(row.id)) : [];
  for (const [leader, row] of surplus) fold(leader, row);
  return folds.size > 0 ? folds : NO_FOLDS;
}

export type FoldKind = 'site' | 'copy' | 'report' | 'mixed';

export function kindOfFold(folded: readonly Row[]): FoldKind {
  const [kind = 'site', ...others] = new Set<FoldKind>(folded.map(({ alike }) => alike?.as ?? 'site'));
  return others.length > 0 ? 'mixed' : kind;
}

export interface PlacedRow {
  row: Row;
  fold?: 'open' | 'closed';
}

/** The rows of an open fold follow its first row. Those of a closed one keep their ranked places, unseen. */
export function placeRows(rows: readonly Row[], folds: Folds, openIds: readonly number[]): PlacedRow[] {
  const leaders = new Map([...folds].flatMap(([leader, folded]) => folded.map((row) => [row.id, leader] as const)));
  return rows.flatMap((row): PlacedRow[] => {
    const leader = leaders.get(row.id);
    if (leader !== undefined) return openIds.includes(leader) ? [] : [{ row, fold: 'closed' }];
    const opened = openIds.includes(row.id) ? (folds.get(row.id) ?? []) : [];
    return [{ row }, ...opened.map((row): PlacedRow => ({ row, fold: 'open' }))];
  });
}
