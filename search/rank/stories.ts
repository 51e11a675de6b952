import { DAY_MS } from '../../contract/engine';
import type { Row } from '../../contract/search';
import { contentWords } from '../query/words';
import { timeOf } from './age';

const STORY_DAYS = 2;
const FEWEST_SHARED_WORDS = 3;
/** Of the two headlines' words. */
const SHARED_PART = 0.5;
/** Where a date is missing, the headlines alone must show it. */
const SHARED_PART_UNDATED = 0.8;
/** Each report is compared with the stories above it, and with this many at most. */
const MOST_STORIES = 100;

interface Report {
  row: Row;
  words: string[];
  numbers: string[];
}

const isNumber = (word: string) => /^\d+$/.test(word);

/** Every headline has the query's words, and some end with their publisher's name. Neither tells of the story. */
function reportOf(row: Row, asked: ReadonlySet<string>): Report {
  const publisher = contentWords(row.source ?? '');
  const telling = [...contentWords(row.title)].filter((word) => !asked.has(word) && !publisher.has(word));
  return { row, words: telling.filter((word) => !isNumber(word)), numbers: telling.filter(isNumber) };
}

function isSameStory(one: Report, other: Report): boolean {
  const daysApart = Math.abs(Number(timeOf(one.row)) - Number(timeOf(other.row))) / DAY_MS;
  if (daysApart > STORY_DAYS) return false;
  // "Episode 3" and "Episode 4" are two stories.
  const hasOwnNumber = (a: Report, b: Report) => a.numbers.some((number) => !b.numbers.includes(number));
  if (hasOwnNumber(one, other) && hasOwnNumber(other, one)) return false;
  const shared = one.words.filter((word) => other.words.includes(word)).length;
  const part = (2 * shared) / (one.words.length + other.words.length);
  return shared >= FEWEST_SHARED_WORDS && part >= (Number.isNaN(daysApart) ? SHARED_PART_UNDATED : SHARED_PART);
}

/** Marks each further report of a story as alike to its best ranked one. A row that the user has lifted stays unmarked. */
export function markStories(ranked: Row[], terms: readonly string[]): Row[] {
  const asked = contentWords(terms.join(' '));
  const stories: Report[] = [];
  return ranked.map((row) => {
    const report = reportOf(row, asked);
    const isLifted = row.rule?.action === 'pin' || row.rule?.action === 'raise';
    const story = isLifted ? undefined : stories.find((first) => isSameStory(first, report));
    if (story) return { ...row, alike: { to: story.row.id, as: 'report' } };
    if (stories.length < MOST_STORIES) stories.push(report);
    return row;
  });
}
