import { LIMITS } from '../../contract/limits';
import type { Result } from '../../contract/result';
import { webUrl } from '../../urls/hosts';
import { loadHtml } from '../html';
import { withoutAds } from './ads';
import { type Candidate, candidatesIn } from './candidates';
import { areResults } from './confidence';
import { hiddenLinksIn } from './hidden-forms';
import { type Outline, outlineOf } from './outline';
import { repeatedRows } from './repetition';
import { withoutSitelinks } from './sitelinks';
import { type LinkOptions, targetOf } from './targets';
import { mentionsAny, queryOf, termsOf } from './topic';

export interface RecoveryOptions extends LinkOptions {
  /** What was searched for, where the page's address may not show it. */
  query?: string;
  /** Gives each row the picture in its block. */
  pictures?: boolean;
}

const BASE_TAG = /<base\s[^<>]{0,200}?href=["']?([^"'\s>]{1,2000})/i;
const HEAD_CHARACTERS = 50_000;
const BOXES_NEAR_A_LINK = 80;

function pictureOf({ card }: Candidate, { boxes }: Outline, base: string): string | undefined {
  const near = boxes.slice(card.index, Math.min(card.last + 1, card.index + BOXES_NEAR_A_LINK));
  return near
    .map(({ element }) => element)
    .filter(({ name, attribs }) => name === 'img' && !(Number.parseInt(attribs.width ?? '', 10) <= 48))
    .flatMap(({ attribs }) => attribs['data-src'] ?? attribs.src ?? [])
    .flatMap((source) => (/icon|logo|avatar/i.test(source) ? [] : (webUrl(source, base)?.href ?? [])))[0];
}

/**
 * Reads a results page by its structure: the repeated block with a link to another site, a title and some text.
 * It gives no rows unless it is confident that they are results.
 */
export function recoverResults(html: string, pageUrl: string, options: RecoveryOptions = {}): Result[] {
  const page = webUrl(pageUrl);
  if (!page) return [];
  const outline = outlineOf(loadHtml(html));
  const base = webUrl(BASE_TAG.exec(html.slice(0, HEAD_CHARACTERS))?.[1] ?? '', pageUrl)?.href ?? pageUrl;
  const query = queryOf(outline, page, options.query);
  const terms = termsOf(query);
  const isHidden = hiddenLinksIn(outline, page, base, options);
  const candidates = candidatesIn(outline, (href) => targetOf(href, page, base, { ...options, isHidden }));
  const rows = repeatedRows(withoutSitelinks(withoutAds(candidates, outline)), (candidate) =>
    mentionsAny(candidate, terms),
  );
  if (!areResults(rows, outline, query, options.withinSite)) return [];
  return rows.slice(0, LIMITS.rowsPerAnswer).map((row) => ({
    url: row.target.url,
    title: row.title,
    snippet: row.snippet,
    ...(!row.target.host && { targetHost: '', ...row.address }),
    ...(options.pictures && { thumbnail: pictureOf(row, outline, base) }),
  }));
}
