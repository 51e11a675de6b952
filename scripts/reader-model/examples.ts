import { createHash } from 'node:crypto';
import { readArticle } from '../../articles/article';
import type { Evidence } from '../../articles/main/evidence';
import type { Judge } from '../../articles/main/model';
import { labelsOf } from './labels';
import { randomNumbers } from './random';
import { type Page, score, withoutTargets, wordsOf } from './wcxb';

/** A block to learn from. */
export interface Row {
  index: number;
  /** From 0 for clutter to 1 for main text. */
  label: number;
  weight: number;
}

export interface Example {
  site: number;
  evidence: Evidence;
  rows: Row[];
}

/** Most blocks weigh next to nothing. Lighter ones are drawn by lot and given this weight, which saves most of the time. */
const LEAST_WEIGHT = 1 / 30;
const MOST_PAGE_WEIGHT = 4;

/** A number that the pages of one site share. */
export function siteOf({ id, url }: Page): number {
  const host = new URL(url).hostname.replace(/^www\./, '');
  return (
    createHash('sha256')
      .update(host === 'example.org' ? id : host)
      .digest()
      .readUInt32BE() >>> 2
  );
}

/** It brings nothing back. */
const byRulesAlone: Judge = ({ blocks }) => new Float32Array(blocks.length);

export function readingOf(page: Page, judge: Judge) {
  const { title, content } = readArticle(page.html(), page.url, judge);
  const text = `${title} ${withoutTargets(content)}`;
  return { text, ...score(page.wanted, text) };
}

/** Each block weighs what a mistake about it would take from its page's F1. */
function rowsOf({ blocks }: Evidence, page: Page, reading: { text: string; f1: number }): Row[] {
  const [wanted, got] = [wordsOf(page.wanted).length, wordsOf(reading.text).length];
  const both = wanted + Math.max(wanted / 2, Math.min(got, 10 * wanted)) + 20;
  // One more wanted word raises F1 in proportion to 2 - F1, and one more unwanted word lowers it in proportion to F1.
  const cost = Math.max(0.3, reading.f1);
  const rows = labelsOf(blocks, page.wanted).map((share, index) => {
    const [gain, loss] = [share * (2 - cost), (1 - share) * cost];
    const words = wordsOf(blocks[index]?.text ?? '').length;
    return { index, label: gain / (gain + loss), weight: (2 * words * (gain + loss)) / both };
  });
  const scale = Math.min(1, MOST_PAGE_WEIGHT / rows.reduce((sum, { weight }) => sum + weight, 0));
  const random = randomNumbers(siteOf(page) + 1);
  return rows
    .filter(({ weight }) => random() < (weight * scale) / LEAST_WEIGHT)
    .map((row) => ({ ...row, weight: Math.max(LEAST_WEIGHT, row.weight * scale) }));
}

/** How the rules alone read the page, and what can be learned from it, unless the model is not asked about it. */
export function study(page: Page) {
  const asked: Evidence[] = [];
  const reading = readingOf(page, (evidence) => {
    // A copy, as the evidence itself would keep the page's whole tree in memory.
    const blocks = evidence.blocks.map(({ text, length, verdict }) => ({ text, length, verdict }));
    const scopes = JSON.parse(JSON.stringify(evidence.scopes, [...Object.keys(evidence.scopes), 'start', 'end']));
    if (page.wanted) asked.push(structuredClone({ ...evidence, blocks, scopes }));
    return byRulesAlone(evidence);
  });
  const examples = asked.map(
    (evidence): Example => ({ site: siteOf(page), evidence, rows: rowsOf(evidence, page, reading) }),
  );
  return { f1: reading.f1, recall: reading.recall, examples };
}
