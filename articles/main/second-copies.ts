import type { Element } from 'domhandler';
import { type Block, blocksIn, removeBlocks, sizeOf } from './layout';
import { isReferencePage } from './page-kind';

/** Less than this may be repeated on purpose, as a refrain is, or the terms that several offers share. */
const LEAST_COPY = { blocks: 3, characters: 500 };
/** Of the whole text, for all copies together. */
const LEAST_SHARE = 0.25;

/** The blocks from `start` on that say the same as those from `original` on. */
function copyAt(blocks: Block[], start: number, original: number): Block[] {
  let count = 0;
  while (original + count < start && blocks[original + count]?.text === blocks[start + count]?.text) count++;
  return blocks.slice(start, start + count);
}

/** Each text counts once, as a long list of a few values also repeats itself. */
function isLong(copy: Block[]): boolean {
  const texts = [...new Set(copy.map(({ text }) => text))];
  return texts.length >= LEAST_COPY.blocks && texts.join('').length >= LEAST_COPY.characters;
}

/** Some pages hold their whole text twice, once for each size of screen. A reference repeats its entries on purpose. */
export function removeSecondCopies(main: Element): void {
  if (isReferencePage(main)) return;
  const blocks = blocksIn(main);
  const firstPlaces = new Map<string, number>();
  const copies: Block[][] = [];
  let next = 0;
  for (const [index, { text }] of blocks.entries()) {
    if (index < next) continue;
    const original = firstPlaces.get(text) ?? index;
    firstPlaces.set(text, original);
    const copy = copyAt(blocks, index, original);
    if (isLong(copy)) copies.push(copy);
    next = index + copy.length;
  }
  const repeated = copies.flat();
  if (sizeOf(repeated) >= sizeOf(blocks) * LEAST_SHARE) removeBlocks(repeated);
}
