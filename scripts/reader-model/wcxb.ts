// The pages of WCXB (Murrough-Foley/web-content-extraction-benchmark, CC BY 4.0), and how it scores a reader.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export interface Page {
  id: string;
  url: string;
  kind: string;
  /** The reference text. */
  wanted: string;
  html(): string;
}

/** The pages of one split, such as `dev`. */
export function pagesIn(folder: string): Page[] {
  return readdirSync(join(folder, 'ground-truth')).map((name) => {
    const { url, _internal, ground_truth } = JSON.parse(readFileSync(join(folder, 'ground-truth', name), 'utf8'));
    const id = name.replace('.json', '');
    return {
      id,
      url: url || 'https://example.org/',
      kind: _internal?.page_type?.primary ?? _internal?.page_type ?? 'article',
      wanted: ground_truth.main_content ?? '',
      html: () => gunzipSync(readFileSync(join(folder, 'html', `${id}.html.gz`))).toString(),
    };
  });
}

export const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? [];

export function countsOf(words: Iterable<string>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** Markdown without its pictures, its links' addresses and its escapes. */
export const withoutTargets = (text: string) =>
  text
    .replace(/!\[(\\.|[^\]\\])*\]\([^)\s]*\)/g, '')
    .replace(/\]\([^)\s]*\)/g, ']')
    .replace(/\\(.)/g, '$1');

/** As WCXB's own script counts it, by words in any order. */
export function score(wanted: string, got: string) {
  const [truth, found] = [wordsOf(wanted), wordsOf(got)];
  if (truth.length === 0) return { f1: Number(found.length === 0), recall: 1 };
  const counts = countsOf(found);
  let shared = 0;
  for (const [word, count] of countsOf(truth)) shared += Math.min(count, counts.get(word) ?? 0);
  return { f1: (2 * shared) / (truth.length + found.length), recall: shared / truth.length };
}
