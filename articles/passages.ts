import { visibleText } from './blocks';
import { type AnchoredBlock, anchoredBlocks, type Heading, headingOf, type MarkdownText, titleOf } from './outline';
import { splitBlock } from './split-block';

/** A stretch of a page that can be understood alone. */
export interface Passage {
  /** Markdown. A passage that starts inside a table or a listing repeats the header or the fence. */
  text: string;
  /** The titles of the headings above it, from the outermost. */
  headings: string[];
  /** The term whose definition it starts or continues. */
  term?: string;
  /** The term itself is in an earlier passage. */
  continuesTerm?: boolean;
  /** Where it starts and ends in the page's text. */
  offset: number;
  end: number;
  /** The nearest fragment at or above it in its section, without "#". */
  anchor?: string;
}

/** In characters. Neighbouring blocks are joined up to a fifth of this, and a block of over two thirds is split. */
const MAX_PASSAGE = 1800;
const MIN_BLOCK = 60;
const MAX_TERM = 200;

type Part = AnchoredBlock & { text: string };

/** The lines of a definition before the one that starts with a colon. */
const definedTerm = ({ kind, text }: Part) => (kind === 'text' ? /^(.+?)\n *: /s.exec(text)?.[1] : undefined);

/** A short line that is no sentence, no list item and no lead-in, such as a caption or a function's signature. */
function isTerm({ kind, text, anchor }: Part): boolean {
  const seen = visibleText(text);
  if (kind !== 'text' || /\n *: /.test(text) || seen.length > MAX_TERM || /^\s*([-*+]|\d+[.)]) /.test(seen))
    return false;
  if (/[\p{L}\p{M}\p{N}\p{Pe}\p{Pf}`*_"][\p{Sentence_Terminal}:：][*_"')”]*$/u.test(seen)) return false;
  return anchor !== undefined || seen.length <= MAX_TERM / 2;
}

/** Whether `part` makes no sense without `before`: a definition, a listing, or what a colon announces. */
function belongsTo(before: Part, part: Part): boolean {
  return isTerm(before) || /[:：]$/.test(before.text) || (part.kind === 'code' && before.kind === 'text');
}

/** Several terms may share a definition. Each but the last is a paragraph of its own, which is joined to it here. */
function withSharedTerms(content: string, blocks: AnchoredBlock[]): AnchoredBlock[] {
  const partOf = (block: AnchoredBlock) => ({ ...block, text: content.slice(block.start, block.end) });
  const joined: AnchoredBlock[] = [];
  for (let block of blocks) {
    const earliest = definedTerm(partOf(block)) === undefined ? Infinity : block.start - MAX_TERM;
    for (let last = joined.at(-1); last && last.start >= earliest && isTerm(partOf(last)); last = joined.at(-1)) {
      block = { ...block, start: last.start, anchor: last.anchor ?? block.anchor };
      joined.pop();
    }
    joined.push(block);
  }
  return joined;
}

/**
 * Cuts a page's Markdown along its structure. The passages are in the page's order, and do not overlap.
 * A caller with little room gives the `longest` that it can use.
 */
export function passagesOf(page: MarkdownText, longest = MAX_PASSAGE): Passage[] {
  const most = Math.min(longest, MAX_PASSAGE);
  const passages: Passage[] = [];
  let path: Heading[] = [];
  let term: { title: string; isSure: boolean } | undefined;
  let anchor: string | undefined;
  let before: Part | undefined;

  function add(part: Part) {
    const followsTerm = before !== undefined && isTerm(before);
    const defined = definedTerm(part);
    const title = defined ?? (isTerm(part) && !followsTerm ? part.text : undefined);
    // A short line with no anchor may be a mere label, such as "Note", so it does not end a definition.
    const isSure = defined !== undefined || part.anchor !== undefined;
    const isNewTerm = title !== undefined && (isSure || !term?.isSure);
    if (isNewTerm) term = { title: titleOf(title), isSure };
    anchor = part.anchor ?? anchor;
    const last = before && passages.at(-1);
    const room = before && belongsTo(before, part) ? most : most / 5;
    if (last && !isNewTerm && last.text.length + part.text.length <= room) {
      const gap = page.content.slice(last.end, part.start);
      last.text += (gap.length > 4 ? '\n\n' : gap) + part.text;
      last.end = part.end;
    } else {
      const headings = path.map((heading) => heading.title);
      const defines = term && { term: term.title, continuesTerm: !isNewTerm };
      passages.push({ text: part.text, headings, ...defines, offset: part.start, end: part.end, anchor });
    }
    before = part;
  }

  /** Returns whether it heads any text. One that does not, as in a list of titles or a script's comments, is text itself. */
  function enter(block: AnchoredBlock, next?: AnchoredBlock): boolean {
    const heading = headingOf(page.content, block);
    const hasText =
      next !== undefined && (next.kind !== 'heading' || headingOf(page.content, next).level > heading.level);
    const above = path.filter(({ level }) => level < heading.level);
    if (hasText || above.length < path.length) before = term = undefined;
    path = hasText ? [...above, heading] : above;
    anchor = path.findLast((one) => one.anchor !== undefined)?.anchor;
    return hasText;
  }

  const blocks = withSharedTerms(page.content, anchoredBlocks(page));
  for (const [at, block] of blocks.entries()) {
    if (block.kind === 'heading' && enter(block, blocks[at + 1])) continue;
    for (const [index, piece] of splitBlock(page.content, block, Math.max((2 * most) / 3, MIN_BLOCK)).entries()) {
      if (index > 0) before = undefined;
      add({ ...block, ...piece, anchor: index === 0 ? block.anchor : undefined });
    }
  }
  return passages;
}
