import { isOwnEngine } from '../../contract/local';
import type { Excerpt } from '../../contract/preview';
import type { Row, SearchState } from '../../contract/search';
import { AccessNeeded } from '../preview/fetch-page';
import { readPage, wordsOf } from '../preview/read-page';

/** A passage that the model is given, and can cite. */
export interface Source {
  title: string;
  host: string;
  excerpt: Excerpt;
}

export interface Sources {
  sources: Source[];
  /** Some come from the user's own data. */
  local: boolean;
  /** Pages could not be read without the browser's permission, so their snippets stand in. */
  lacksAccess: boolean;
}

const MOST_ROWS = 4;
/** In characters. Together they leave room for the answer in a context of 4,096 tokens, which is Ollama's usual one. */
const BUDGET_FOR_A_PAGE = 1500;
/** One slow site does not hold the answer up. */
const PATIENCE_MS = 5000;

function snippetOf({ url, snippet, title }: Row): Excerpt {
  const text = (snippet || title).slice(0, BUDGET_FOR_A_PAGE);
  return { url, text, headings: [], blocks: [{ kind: 'paragraph', spans: [{ text }] }] };
}

/** The top rows' best passages. `mayBeLocal` says that the model runs on this machine. */
export async function readSources(
  search: SearchState,
  shown: readonly Row[],
  mayBeLocal: boolean,
  stop: AbortSignal,
): Promise<Sources> {
  const isOwn = (row: Row) => search.local === true || row.engines.some(isOwnEngine);
  const rows = shown.filter((row) => !row.opensApp && (mayBeLocal || !isOwn(row))).slice(0, MOST_ROWS);
  const signal = AbortSignal.any([stop, AbortSignal.timeout(PATIENCE_MS)]);
  let lacksAccess = false;

  async function excerptsOf(row: Row): Promise<Excerpt[]> {
    // Hidden links are never opened in bulk, and the user's own pages are not made known to their sites.
    if (row.targetHost !== undefined || isOwn(row)) return [snippetOf(row)];
    try {
      const page = await readPage(row, { query: wordsOf(search), budget: BUDGET_FOR_A_PAGE, signal });
      return page.isOpening ? [snippetOf(row)] : page.excerpts.slice(0, 3);
    } catch (error) {
      lacksAccess ||= error instanceof AccessNeeded;
      return [snippetOf(row)];
    }
  }

  const found = await Promise.all(
    rows.map(async (row) => {
      const host = row.targetHost || new URL(row.url).hostname;
      return (await excerptsOf(row)).map((excerpt) => ({ title: row.title, host, excerpt }));
    }),
  );
  stop.throwIfAborted();
  return { sources: found.flat(), local: rows.some(isOwn), lacksAccess };
}
