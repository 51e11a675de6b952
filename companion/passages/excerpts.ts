import { type Passage, passagesOf } from '../../articles/passages';
import { rankerOf, withinBudget } from '../../articles/rank';
import { markdownText } from '../clean-text';
import { partOf } from '../read/parts';
import type { ReadPage } from '../read/visit';
import { withBareLinks } from './bare-links';

/** Where a passage of an excerpt is in its page. */
export interface PassagePlace extends Pick<Passage, 'headings' | 'offset' | 'end'> {
  /** The page's address with the nearest anchor, if there is one. */
  url?: string;
}

/** What a caller is given of one page. Without `passages`, it is the whole page or its start. */
export interface Excerpt {
  content: string;
  passages?: PassagePlace[];
}

interface Located extends Passage {
  page: ReadPage;
  /** Among the passages of its page. A run has that of its last passage. */
  index: number;
  hasShortLabel?: boolean;
}

const GAP = '\n\n';
/** There is one candidate for every so many characters of the budget, and a few more to replace repeats. */
const LENGTH_PER_CANDIDATE = 50;
/** The others' labels have only the innermost title, which leaves room for more passages. */
const FULL_LABELS = 3;
const LONGEST_TITLE = 60;
const LONGEST_PATH = 140;

function linkOf({ page, anchor }: Located): string | undefined {
  const url = new URL(page.url);
  // In such an address the fragment chooses the page, and an anchor would replace it.
  if (anchor === undefined || /^#[/!]/.test(url.hash)) return undefined;
  url.hash = anchor;
  return url.href;
}

const shortened = (title = '') =>
  title.length > LONGEST_TITLE ? `${[...title].slice(0, LONGEST_TITLE).join('')}…` : title;

/** It has only the link's fragment, since the page's address would be paid for with every passage. */
function labelOf(passage: Located): string {
  const { headings, term, continuesTerm, offset, hasShortLabel } = passage;
  const titles = [...headings, ...(continuesTerm ? [term] : [])];
  const path = (hasShortLabel ? titles.slice(-1) : titles).map(shortened).join(' › ');
  const shortPath = path.length > LONGEST_PATH ? `…${[...path].slice(-LONGEST_PATH).join('')}` : path;
  const link = linkOf(passage);
  const shownLink = link && new URL(link).hash.replace(/[[\]]/g, encodeURIComponent);
  return `[${[markdownText(shortPath), `offset ${offset}`, shownLink].filter(Boolean).join(' · ')}]\n`;
}

const follows = (first: Located, second: Located) =>
  first.index + 1 === second.index &&
  first.page === second.page &&
  !first.page.content.slice(first.end, second.offset).trim();

/** What a passage adds to those that are chosen. Only the first of a run has a label. */
function addedLength(passage: Located, chosen: readonly Located[]): number {
  const label = chosen.some((other) => follows(other, passage)) ? '' : labelOf(passage);
  const next = chosen.find((other) => follows(passage, other));
  return label.length + passage.text.length + GAP.length - (next ? labelOf(next).length : 0);
}

/** Passages that follow each other in the page are joined. Each run stands where its best passage ranked. */
function runsOf(ranked: Located[]): Located[] {
  const runs: (Located & { rank: number })[] = [];
  const inPageOrder = ranked.map((passage, rank) => ({ ...passage, rank })).sort((a, b) => a.offset - b.offset);
  for (const passage of inPageOrder) {
    const last = runs.at(-1);
    if (!last || !follows(last, passage)) runs.push(passage);
    else
      Object.assign(last, {
        text: last.text + GAP + passage.text,
        end: passage.end,
        index: passage.index,
        rank: Math.min(last.rank, passage.rank),
      });
  }
  return runs.sort((a, b) => a.rank - b.rank);
}

function excerptOf(ranked: Located[]): Excerpt {
  const runs = runsOf(ranked);
  return {
    content: runs.map((run) => labelOf(run) + run.text).join(GAP),
    passages: runs.map((run) => ({ headings: run.headings, offset: run.offset, end: run.end, url: linkOf(run) })),
  };
}

/**
 * Returns a function that gives what best answers a query in each page, in `budget` characters for all of them
 * together. A page that fits its share comes whole. If nothing matches the query, each page gives its start.
 */
export function excerpter(pages: readonly ReadPage[], budget: number): (query: string) => Excerpt[] {
  const lengthOf = (some: readonly ReadPage[]) => some.reduce((sum, { content }) => sum + content.length, 0);
  const distinct = pages.filter((page, index) => pages.findIndex(({ content }) => content === page.content) === index);
  const share = lengthOf(distinct) <= budget ? budget : budget / distinct.length;
  const whole = distinct.filter(({ content }) => content.length <= share);
  const long = distinct.filter((page) => !whole.includes(page));
  const left = budget - lengthOf(whole);

  const cut = (page: ReadPage) => passagesOf(page, left / 2).map((passage, index) => ({ ...passage, page, index }));
  const rank = rankerOf(long.flatMap(cut));
  return (query) => {
    const candidates = rank(query)
      .slice(0, 20 + left / LENGTH_PER_CANDIDATE)
      .map(({ passage, score }, place) => ({
        score,
        passage: { ...passage, text: withBareLinks(passage.text, query), hasShortLabel: place >= FULL_LABELS },
      }));
    const best = withinBudget(candidates, left, addedLength, whole.flatMap(cut));
    return pages.map((page) => {
      if (whole.includes(page)) return { content: page.content };
      if (best.length > 0 || !long.includes(page)) return excerptOf(best.filter((passage) => passage.page === page));
      return { content: partOf(page, 0, Math.floor(left / long.length)).content };
    });
  };
}
