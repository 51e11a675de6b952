import type { CheerioAPI } from 'cheerio/slim';
import type { Answer, Cursor } from '../contract/engine';
import type { HttpResponse } from '../contract/http';
import type { Result } from '../contract/result';
import { loadHtml } from './html';
import { checkStatus, unknownLayout, wall } from './status';

/** A selector, or a test of the page where no selector will do. */
type Marker = string | (($: CheerioAPI, response: HttpResponse) => boolean);

/** A row as it was found. One without a link or a title is dropped. */
export type FoundRow = Omit<Result, 'url'> & { url: string | undefined };

export interface PageLayout {
  rows($: CheerioAPI, pageUrl: string): FoundRow[];
  /** The cursor for the following page, where there is one. */
  next?($: CheerioAPI): Cursor | undefined;
  blocked: Marker;
  empty: Marker;
}

const CLOUDFLARE_WALL = 'input[name=cf-turnstile-response], #challenge-error-text';

/** Rows come first, since a user may search for the very words of a block page. No marker is never taken as empty. */
export function readResultsPage(response: HttpResponse, layout: PageLayout): Answer {
  const $ = loadHtml(response.text);
  const has = (marker: Marker) => (typeof marker === 'string' ? $(marker).length > 0 : marker($, response));
  const results = layout.rows($, response.url).filter((row): row is Result => Boolean(row.url && row.title));
  if (results.length > 0) return { results, next: layout.next?.($) };
  if (has(layout.blocked) || has(CLOUDFLARE_WALL)) throw wall(response);
  checkStatus(response);
  if (has(layout.empty)) return { results: [] };
  throw unknownLayout();
}
