import { asPhrase, type Condition, pagesMatching } from './conditions';
import { type Database, idsOf, rowsOf } from './database';
import { piecesOf } from './terms';

// The index finds the few pages that are worth reading. No step scores more than a fixed number of pages, so a query
// takes little longer in a large memory than in a small one.

/** A piece that more pages have than this says little about any of them. */
const MOST_PAGES_OF_PIECE = 1000;
const MOST_SCORED = 1000;
const MOST_BY_PIECES = 20;
const MOST_BY_WORDS = 25;
const MOST_BY_TITLE = 10;
/** Among very few pages every piece would look common. */
const IMAGINED_PAGES = 4;
const USUAL_LENGTH = 10_000;
/** Whole numbers add up and sort without making garbage. No query's points reach 2 ** 16. */
const POINTS_PER_WEIGHT = 25;
/** The weight of a piece that four pages in five have. */
const LEAST_TELLING_WEIGHT = Math.log(5 / 4);

export interface Piece {
  text: string;
  /** The rarer, the more. */
  weight: number;
  /** The newest of the pages that have it. */
  pages: number[];
}

export function weighPieces(db: Database, pieces: string[]): Piece[] {
  const count = Number(db.selectValue('SELECT count(*) FROM pages'));
  const newest = Number(db.selectValue('SELECT max(id) FROM pages'));
  const sql = 'SELECT rowid AS id FROM pieces WHERE pieces MATCH ? ORDER BY rowid DESC LIMIT ?';
  return pieces.map((text) => {
    const pages = idsOf(db, sql, `"${text}"`, MOST_PAGES_OF_PIECE);
    // Where the list is cut, its share of the newest pages stands for its share of all.
    const estimate = (count * pages.length) / (newest - (pages.at(-1) ?? 0) + 1);
    const having = pages.length < MOST_PAGES_OF_PIECE ? pages.length : Math.max(pages.length, estimate);
    return { text, pages, weight: Math.log(1 + (count + IMAGINED_PAGES - having) / (having + 0.5)) };
  });
}

/** Goes no further through `ids` than it must. */
function firstOf(ids: Iterable<number>, most: number, isWanted: (id: number) => boolean): number[] {
  const found = new Set<number>();
  for (const id of ids) if (isWanted(id) && found.add(id).size === most) break;
  return [...found];
}

interface Choice {
  /** The pages to choose from, the likeliest first. */
  listed(): Iterable<number>;
  mostRanked: number;
  ranked(ids: number[]): number[];
  mostChosen: number;
}

/** Ranks first and checks afterwards, so that few pages need the costly checks. If too many fail, it checks first. */
function bestAllowed({ listed, mostRanked, ranked, mostChosen }: Choice, isAllowed: Condition): number[] {
  const likely = firstOf(listed(), mostRanked, (id) => isAllowed(id, true));
  const chosen = firstOf(likely.length > mostChosen ? ranked(likely) : likely, mostChosen, isAllowed);
  if (chosen.length === mostChosen || likely.length < mostRanked) return chosen;
  return ranked(firstOf(listed(), mostRanked, isAllowed)).slice(0, mostChosen);
}

function byPieces(db: Database, pieces: Piece[], isAllowed: Condition): number[] {
  const scores = new Uint16Array(Math.max(0, ...pieces.map(({ pages }) => pages[0] ?? 0)) + 1);
  const scoreOf = (id: number) => scores[id] ?? 0;
  const found: number[] = [];
  for (const { pages, weight } of pieces)
    for (const id of pages) {
      if (scoreOf(id) === 0) found.push(id);
      scores[id] = scoreOf(id) + Math.ceil(weight * POINTS_PER_WEIGHT);
    }
  found.sort((a, b) => scoreOf(b) - scoreOf(a));
  const sql = 'SELECT id, textLength FROM pages WHERE id IN (SELECT value FROM json_each(?))';
  // A very long page has most pieces by chance.
  const ranked = (ids: number[]) =>
    rowsOf<{ id: number; textLength: number }>(db, sql, JSON.stringify(ids))
      .map(({ id, textLength }) => ({ id, score: scoreOf(id) / (1 + textLength / USUAL_LENGTH) ** 0.2 }))
      .sort((a, b) => b.score - a.score)
      .map(({ id }) => id);
  const choice = { listed: () => found, mostRanked: 5 * MOST_BY_PIECES, ranked, mostChosen: MOST_BY_PIECES };
  return bestAllowed(choice, isAllowed);
}

/** Asks the index for `atFirst` pages, and for older ones only if they are wanted. */
function* newestMatching(db: Database, expression: string, atFirst: number): Generator<number> {
  let before: number | undefined;
  for (let most = atFirst; ; most *= 5) {
    const ids = pagesMatching(db, expression, most, before);
    yield* ids;
    if (ids.length < most) return;
    before = ids.at(-1);
  }
}

function bestMatching(db: Database, expression: string, mostChosen: number, isAllowed: Condition): number[] {
  const sql = `SELECT rowid AS id FROM words WHERE words MATCH ? AND rowid >= ?
    AND +rowid IN (SELECT value FROM json_each(?)) ORDER BY bm25(words, 5, 1)`;
  const listed = () => newestMatching(db, expression, MOST_SCORED);
  const ranked = (ids: number[]) => idsOf(db, sql, expression, ids.at(-1) ?? 0, JSON.stringify(ids));
  return bestAllowed({ listed, mostRanked: MOST_SCORED, ranked, mostChosen }, isAllowed);
}

/**
 * Leaves out the words that nearly every page of a large memory has. They narrow nothing, and SQLite would read each of
 * their occurrences to rank by them. The pages that are found are still checked for them.
 */
function tellingWords(words: string[], pieces: Piece[]): string[] {
  const common = pieces.filter(
    ({ pages, weight }) => pages.length === MOST_PAGES_OF_PIECE && weight < LEAST_TELLING_WEIGHT,
  );
  const isCommon = (piece: string) => common.some(({ text }) => text === piece);
  return words.filter((word) => !piecesOf(word).every(isCommon));
}

/** Pages that have all the words, and pages that have the rarest pieces. If every word is common, the newest. */
export function candidatesFor(db: Database, words: string[], pieces: Piece[], isAllowed: Condition): number[] {
  const telling = tellingWords(words, pieces);
  const all = [...new Set(telling.length > 0 ? telling : words)].map(asPhrase).join(' AND ');
  const matching = (expression: string, most: number) =>
    telling.length > 0
      ? bestMatching(db, expression, most, isAllowed)
      : firstOf(newestMatching(db, expression, most), most, isAllowed);
  const byWords = matching(all, MOST_BY_WORDS);
  // A shorter list is complete, so it has the pages with all the words in their title too.
  const byTitle = byWords.length < MOST_BY_WORDS ? [] : matching(`title : (${all})`, MOST_BY_TITLE);
  return [...new Set([...byTitle, ...byWords, ...byPieces(db, pieces, isAllowed)])];
}

export const lastOpened = (db: Database, most: number, isAllowed: Condition) =>
  firstOf(idsOf(db, 'SELECT page AS id FROM visits ORDER BY at DESC'), most, isAllowed);
