import type { Row } from '../../contract/search';
import { timeOf } from './age';
import { siteKey } from './links';
import { titleKey } from './twins';

/** Titles are cut at different places, so only their starts are compared at first. */
const HEADLINE_START = 30;
const WORDS_IN_A_RUN = 4;
const FEWEST_SHARED_RUNS = 7;
/** Of the shorter snippet. Providers cut snippets differently, and a copy is often of an older version. */
const SHARED_PART = 0.4;
/** Under a title such as "Privacy policy", different documents share much of their wording. */
const SHARED_PART_UNDER_SHORT_TITLE = 0.8;
/** Each is compared with this many documents of the same title at most. */
const MOST_COMPARED = 20;

/** Their licences invite copying, so what another site shares with one of these nearly always came from it. */
const MUCH_COPIED =
  /(^|\.)(wik(ipedia|tionary|ibooks|ivoyage)\.org|(stackoverflow|stackexchange|superuser|serverfault|askubuntu|github|reddit|npmjs)\.com|developer\.mozilla\.org|arxiv\.org|rfc-editor\.org)$/;
/** Scripts without spaces give each character. */
const WORD = /[\u0e00-\u0e7f\u3040-\u9fff]|[^\s!-/:-@[-`{-~\u2000-\u206f\u3000-\u303f\u0e00-\u0e7f\u3040-\u9fff]+/g;

const wordsIn = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];
const siteOf = (row: Row) => siteKey(row.targetHost ?? new URL(row.originalUrl ?? row.url).hostname);

/** A title's longest part, leaving aside the site's name at its end. */
function headlineOf({ title }: Row): string {
  const parts = titleKey(title).split(' | ');
  const [longest = ''] = (parts.length > 1 ? parts.slice(0, -1) : parts).sort((a, b) => b.length - a.length);
  return wordsIn(longest).join(' ');
}

function runsIn({ snippet }: Row): Set<string> {
  const words = wordsIn(snippet);
  return new Set(words.slice(WORDS_IN_A_RUN - 1).map((_, at) => words.slice(at, at + WORDS_IN_A_RUN).join(' ')));
}

interface Listed {
  row: Row;
  headline: string;
  runs?: Set<string>;
}

function isSameDocument(one: Listed, other: Listed): boolean {
  const [shorter, longer] = one.headline < other.headline ? [one, other] : [other, one];
  if (!longer.headline.startsWith(shorter.headline)) return false;
  one.runs ??= runsIn(one.row);
  other.runs ??= runsIn(other.row);
  let shared = 0;
  for (const run of one.runs) if (other.runs.has(run)) shared++;
  if (shared < FEWEST_SHARED_RUNS) return false;
  const part = shorter.headline.split(' ').length < 3 ? SHARED_PART_UNDER_SHORT_TITLE : SHARED_PART;
  return shared >= part * Math.min(one.runs.size, other.runs.size);
}

/** In order of importance: not lowered by a rule, a site that others copy, found by more engines, older, better ranked. */
function likeliestOriginal(copies: Row[]): Row | undefined {
  const isLowered = (row: Row) => Number(row.rule?.action === 'lower');
  const isSource = (row: Row) => Number(MUCH_COPIED.test(siteOf(row)));
  const areDated = copies.every((row) => timeOf(row) !== undefined);
  return copies.toSorted(
    (a, b) =>
      isLowered(a) - isLowered(b) ||
      isSource(b) - isSource(a) ||
      b.engines.length - a.engines.length ||
      (areDated ? Number(timeOf(a)) - Number(timeOf(b)) : 0),
  )[0];
}

/** The documents that several sites hold, each as its rows in their ranked order. */
function copiedDocuments(rows: readonly Row[]): Row[][] {
  const byHeadline = new Map<string, Listed[][]>();
  for (const row of rows) {
    const listed = { row, headline: headlineOf(row) };
    const start = listed.headline.slice(0, HEADLINE_START);
    if (!start) continue;
    const documents = byHeadline.get(start) ?? [];
    const known = documents.slice(0, MOST_COMPARED).find(([first]) => first && isSameDocument(first, listed));
    if (known) known.push(listed);
    else documents.push([listed]);
    byHeadline.set(start, documents);
  }
  return [...byHeadline.values()]
    .flat()
    .map((copies) => copies.map(({ row }) => row))
    .filter((copies) => copies.length > 1 && new Set(copies.map(siteOf)).size > 1);
}

/**
 * Marks the copies of a document on several sites as alike to their likeliest original, which takes the best of their
 * places. A row that the user has lifted is left as it is.
 */
export function markCopies(ranked: Row[]): Row[] {
  const replaced = new Map<Row, Row>();
  for (const copies of copiedDocuments(ranked.filter(({ rule }) => !rule || rule.action === 'lower'))) {
    const original = likeliestOriginal(copies);
    if (!original) continue;
    const alike = { to: original.id, as: 'copy' } as const;
    const inOrder = [original, ...copies.filter((row) => row !== original).map((row) => ({ ...row, alike }))];
    for (const [at, row] of copies.entries()) replaced.set(row, inOrder[at] ?? row);
  }
  return ranked.map((row) => replaced.get(row) ?? row);
}
