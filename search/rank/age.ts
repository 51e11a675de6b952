import { DAY_MS } from '../../contract/engine';
import type { Result } from '../../contract/result';
import { sortByScore } from './scores';

/** With this, a story keeps three quarters of its score for a week, a half for a month, and a fifth for a year. */
const FADING = 0.42;
const UNDATED_DAYS = 30;

export const timeOf = ({ published, roughDate }: Result) => published ?? roughDate?.time;

function daysOld(row: Result, now: number): number {
  const days = (now - (timeOf(row) ?? Number.NaN)) / DAY_MS;
  // Time zones can put a date one day ahead. Any later one is wrong, and must not lead the list.
  return days >= -1 ? Math.max(0, days) : UNDATED_DAYS;
}

/** Ranks news again, with less for each row the older it is. A query that names a past year is not after the latest. */
export function weighAge<Story extends Result & { score: number }>(
  ranked: Story[],
  terms: readonly string[],
  now: number,
): Story[] {
  const thisYear = new Date(now).getUTCFullYear();
  if (terms.some((term) => /^(19|20)\d\d$/.test(term) && Number(term) < thisYear)) return ranked;
  return sortByScore(ranked.map((row) => ({ ...row, score: row.score / (1 + daysOld(row, now) / 7) ** FADING })));
}
