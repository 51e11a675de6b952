import type { Layout } from './layout';
import type { Place } from './places';

/** The words that the model weighs, with a list for each block. */
export interface Words {
  /** Of the tags and classes around it. */
  names: string[][];
  /** Of its start. */
  text: string[][];
  /** Of the heading over it, unless that is the title. */
  heading: string[][];
}

/** In characters. */
const START = 240;

/** The different words and telling signs of a text. Every number counts as 0. */
export function wordsOf(text: string, longest = START): string[] {
  const start = text.slice(0, longest).toLowerCase().replace(/\d+/g, '0');
  return [...new Set(start.match(/[\p{L}0]+|[\p{Sc}?!©%|:@]/gu))];
}

export function wordsIn({ blocks, titleAt }: Layout, places: Place[], headings: number[]): Words {
  const text = blocks.map((block) => wordsOf(block.text));
  const heading = headings.map((at) => (at === titleAt ? [] : (text[at] ?? [])));
  return { names: places.map(({ names }) => names), text, heading };
}
