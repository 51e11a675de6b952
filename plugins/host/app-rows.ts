import type { Result } from '../../contract/result';
import { appScheme } from '../../urls/app-links';

/** Marks the rows whose links open a program that the user approved, and takes out those for any other. */
export function sortAppRows(rows: readonly Result[], approved: readonly string[] = []) {
  const unapproved = new Set<string>();
  const results = rows.flatMap((row): Result | [] => {
    const scheme = appScheme(row.url);
    if (!scheme) return row;
    if (approved.includes(scheme)) return { ...row, opensApp: true };
    unapproved.add(scheme);
    return [];
  });
  return { results, unapproved: [...unapproved] };
}
