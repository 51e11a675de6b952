import { type ChildNode, type Element, isTag, isText } from 'domhandler';
import { BLOCKS, collapsed, contains, isHeading } from '../html/tree';
import type { Guess, Rule } from './first-guess';
import { lengthOf } from './measure';
import { isExampleOrTable } from './sections';
import type { Span } from './spans';

/** An element that holds blocks. */
export interface Box extends Span {
  element: Element;
  parent?: Box;
  verdict: Verdict;
}

export type Verdict = Rule | 'outside' | 'kept';

/** What is kept or dropped as one: a paragraph, a heading, a label, a table of data or an example of code. */
export interface Block {
  box: Box;
  nodes: ChildNode[];
  text: string;
  length: number;
  /** How much of that length is in links, and how much is bold. */
  linked: number;
  bold: number;
  /** What the rules made of it. */
  verdict: Verdict;
  /** The rules took something from inside it, such as a heading's link to its editor. That stays out. */
  isTrimmed: boolean;
}

export interface Layout {
  blocks: Block[];
  /** The number of the title's block, or else of the first that the rules kept. */
  titleAt: number;
  /** Each comes before those inside it. */
  boxes: Box[];
  /** What the rules kept and has no text, such as a picture or an anchor. */
  fillers: ChildNode[];
}

const isWhole = (element: Element) => isHeading(element) || isExampleOrTable(element);
const isLink = ({ name, attribs }: Element) => name === 'a' && attribs.href !== undefined;

/** The elements that are blocks in HTML or hold one, as the Markdown's writer sees them too. */
function findHolders(element: Element, root: Element, holders = new Set<ChildNode>()): Set<ChildNode> {
  for (const child of element.children) {
    if (isTag(child) && findHolders(child, root, holders).has(child)) holders.add(element);
  }
  return BLOCKS.has(element.name) || element === root ? holders.add(element) : holders;
}

/** The text of the nodes, without what `skipped` has. `rule` is the one that took the first skipped element. */
function readRun(nodes: ChildNode[], isInLink: boolean, skipped?: Guess['removed']) {
  const run = { text: '', length: 0, linked: 0, bold: 0, rule: undefined as Rule | undefined };
  function read(node: ChildNode, isLinked: boolean, isBold: boolean): void {
    if (isText(node)) {
      const length = lengthOf(node.data);
      run.text += node.data;
      run.length += length;
      if (isLinked) run.linked += length;
      if (isBold) run.bold += length;
    } else if (isTag(node) && skipped?.has(node)) run.rule ??= skipped.get(node);
    else if (isTag(node)) {
      const { name, children } = node;
      if (BLOCKS.has(name) || name === 'br' || name === 'a') run.text += ' ';
      for (const child of children) read(child, isLinked || isLink(node), isBold || name === 'b' || name === 'strong');
    }
  }
  for (const node of nodes) read(node, isInLink, false);
  return run;
}

/** Cuts the whole page into blocks, in its order. */
export function layoutOf(page: Element, { root, removed }: Pick<Guess, 'root' | 'removed'>, title?: Element): Layout {
  const { blocks, boxes, fillers }: Omit<Layout, 'titleAt'> = { blocks: [], boxes: [], fillers: [] };
  const holders = findHolders(page, root);

  function add(box: Box, nodes: ChildNode[], verdict: Verdict, isInLink: boolean): void {
    if (nodes.length === 0) return;
    const left = readRun(nodes, isInLink, removed);
    if (left.length === 0 && verdict === 'kept') for (const node of nodes) fillers.push(node);
    // Where a rule took all of the text, its verdict is on the block itself.
    const rule = left.length === 0 ? left.rule : undefined;
    const { text, length, linked, bold } = rule ? readRun(nodes, isInLink) : left;
    if (length === 0) return;
    const isTrimmed = !rule && left.rule !== undefined;
    blocks.push({
      box,
      nodes,
      text: collapsed(text).trim(),
      length,
      linked,
      bold,
      verdict: rule ?? verdict,
      isTrimmed,
    });
  }

  function walk(element: Element, parent: Box | undefined, outer: Verdict, isInLink: boolean): void {
    const verdict = element === root ? 'kept' : (removed.get(element) ?? outer);
    const box = { element, parent, verdict, start: blocks.length, end: 0 };
    const isLinked = isInLink || isLink(element);
    const isOneBlock = isWhole(element) && (element === root || !contains(element, root));
    boxes.push(box);
    let run: ChildNode[] = [];
    for (const child of element.children) {
      if (!isOneBlock && isTag(child) && holders.has(child)) {
        add(box, run, verdict, isLinked);
        run = [];
        walk(child, box, verdict, isLinked);
      } else run.push(child);
    }
    add(box, run, verdict, isLinked);
    box.end = blocks.length;
  }

  walk(page, undefined, 'outside', false);
  const firstKept = blocks.findIndex(({ verdict }) => verdict === 'kept');
  const titleAt = boxes.find(({ element }) => element === title)?.start ?? Math.max(0, firstKept);
  return { blocks, boxes, fillers, titleAt };
}

export const blocksIn = (root: Element) => layoutOf(root, { root, removed: new Map() }).blocks;

export const sizeOf = (blocks: Block[]) => blocks.reduce((sum, { length }) => sum + length, 0);

/** Their elements stay, empty, for their anchors. */
export function removeBlocks(blocks: Block[]): void {
  const unwanted = new Set(blocks.flatMap(({ nodes }) => nodes));
  for (const { element } of new Set(blocks.map(({ box }) => box))) {
    element.children = element.children.filter((child) => !unwanted.has(child));
  }
}
