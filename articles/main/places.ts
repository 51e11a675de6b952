import type { Element } from 'domhandler';
import { isHeading } from '../html/tree';
import type { Block, Box, Layout } from './layout';
import { kindOf } from './measure';
import { wordsOfNames } from './names';
import { columnOf, type Span, type Sum, sumOf } from './spans';

/** What the elements around a block say about it. */
export interface Place {
  /** The tags, and the words of the classes, ids and roles, of the nearest elements. */
  names: string[];
  /** The same for all blocks whose elements and classes are alike, from the page's top down. */
  style: number;
  /** Elements that only wrap another are not counted. */
  depth: number;
  /** The depth of the nearest element that also holds the title. */
  sharedDepth: number;
  isInMain: boolean;
  isInFrame: boolean;
  isInList: boolean;
  isFolded: boolean;
  article?: Span;
  /** The nearest element that is one of several alike, as a card or a review is, and how many those are. */
  item?: Span;
  items: number;
  /** The smallest elements that hold another block, some paragraphs' worth of text, and a section's worth. */
  group: Span;
  box: Span;
  region: Span;
  /** The largest element that is only a part of the page, and no wrapper around most of it. */
  part?: Span;
}

/** In characters. */
const LEAST = { box: 400, region: 2000, underHeading: 100 };
const FEWEST_ITEMS = 3;
const MOST_NAMES = 30;
const LONGEST_NAMES = 200;

export const sizesOf = (blocks: Block[]): Record<'size' | 'kept', Sum> => ({
  size: sumOf(columnOf(blocks, ({ length }) => length)),
  kept: sumOf(columnOf(blocks, ({ length, verdict }) => (verdict === 'kept' ? length : 0))),
});

function numbering(): (key: string) => number {
  const numbers = new Map<string, number>();
  return (key) => numbers.get(key) ?? numbers.set(key, numbers.size + 1).size;
}

/** The place of each block. */
export function placesOf({ blocks, boxes, titleAt }: Layout): Place[] {
  const { size, kept } = sizesOf(blocks);
  const page = { start: 0, end: blocks.length };
  const outside: Place = {
    names: [],
    style: 0,
    depth: 0,
    sharedDepth: 0,
    items: 0,
    group: page,
    box: page,
    region: page,
    isInMain: false,
    isInFrame: false,
    isInList: false,
    isFolded: false,
  };
  const filled = boxes.filter(({ start, end }) => end > start).map((box) => ({ box, kind: kindOf(box.element) }));
  const alike = new Map<Box | undefined, Map<string, number>>();
  for (const { box, kind } of filled) {
    const counts = alike.get(box.parent) ?? new Map<string, number>();
    alike.set(box.parent, counts.set(kind, (counts.get(kind) ?? 0) + 1));
  }

  const knownNames = new Map<string, string[]>();
  function namesOf({ name, attribs }: Element): string[] {
    const all = [attribs.class, attribs.id, attribs.role, attribs.itemprop, attribs['data-testid']].join(' ');
    const words = knownNames.get(all) ?? wordsOfNames(all.slice(0, LONGEST_NAMES)).match(/[a-z]{3,}/g) ?? [];
    knownNames.set(all, words);
    return [`<${name}>`, ...words];
  }

  const numberOf = numbering();
  const places = new Map<Box | undefined, Place>();
  for (const { box, kind } of filled) {
    const { element, parent = page, start, end } = box;
    const outer = places.get(box.parent) ?? outside;
    const [share, keptShare] = [size(box) / size(page), kept(box) / (kept(page) + 1)];
    const holdsSeveral = end - start > 1;
    const holdsTitle = start <= titleAt && titleAt < end;
    // The names of what wraps most of the page say nothing about one block.
    const isWrapper = holdsSeveral && keptShare > 0.6 && share > 0.3;
    const isPart = (!holdsTitle && share < 0.5 && keptShare <= 0.6) || (share < 0.15 && keptShare < 0.3);
    const names = namesOf(element).filter((name) => !outer.names.includes(name));
    const items = alike.get(box.parent)?.get(kind) ?? 1;
    const isItem = holdsSeveral && items >= FEWEST_ITEMS;
    const depth = outer.depth + Number(parent.end - parent.start > end - start);
    places.set(box, {
      names: isWrapper || names.length === 0 ? outer.names : [...outer.names, ...names].slice(-MOST_NAMES),
      style: numberOf(`${outer.style} ${kind}`),
      depth,
      sharedDepth: holdsTitle ? depth : outer.sharedDepth,
      isInMain: outer.isInMain || element.name === 'main' || element.attribs.role === 'main',
      isInFrame: outer.isInFrame || /^(nav|footer|aside|dialog)$/.test(element.name),
      isInList: outer.isInList || element.name === 'li',
      isFolded: outer.isFolded || element.attribs['aria-hidden'] === 'true' || 'hidden' in element.attribs,
      article: element.name === 'article' ? box : outer.article,
      item: isItem ? box : outer.item,
      items: isItem ? items : outer.items,
      group: holdsSeveral ? box : outer.group,
      box: holdsSeveral && size(box) >= LEAST.box ? box : outer.box,
      region: holdsSeveral && size(box) >= LEAST.region ? box : outer.region,
      part: outer.part ?? (isPart ? box : undefined),
    });
  }
  return blocks.map(({ box }) => places.get(box) ?? outside);
}

/** For each block, the span from the last heading to the next. */
export function sectionsOf(blocks: Block[]): Span[] {
  let section = { start: 0, end: 0 };
  return blocks.map(({ box }, index) => {
    if (isHeading(box.element)) section = { start: index, end: index };
    section.end = index + 1;
    return section;
  });
}

/** For each block, the number of the heading that it stands under, or -1. A heading's reach ends with its element. */
export function headingsOf(blocks: Block[]): number[] {
  const { size } = sizesOf(blocks);
  const open: Span[] = [];
  return blocks.map(({ box, length }, index) => {
    while ((open.at(-1)?.end ?? Infinity) <= index) open.pop();
    if (isHeading(box.element)) {
      let around = box;
      while (around.parent && size(around) < length + LEAST.underHeading) around = around.parent;
      open.push({ start: index, end: around.end });
    }
    return open.at(-1)?.start ?? -1;
  });
}
