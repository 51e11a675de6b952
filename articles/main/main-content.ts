import { type ChildNode, type Element, isTag } from 'domhandler';
import type { Declared } from '../declared';
import { descendants, isHeading, removeAll } from '../html/tree';
import { evidenceOf } from './evidence';
import { firstGuess, type Guess } from './first-guess';
import { type Block, type Layout, layoutOf } from './layout';
import { type Judge, judgeBy, type Model } from './model';
import model from './model.json';
import { type Column, columnOf, sumsByKey } from './spans';

/** The model has seen no longer text, in characters, and hardly a page with more elements. */
const LONGEST_TEXT = 50_000;
const MOST_ELEMENTS = 20_000;
/** It is under a half, as losing text is worse than keeping a teaser. */
const LEAST_CHANCE = 0.45;

let trained: Judge | undefined;
const byTrainedModel: Judge = (evidence) => {
  trained ??= judgeBy(model as unknown as Model);
  return trained(evidence);
};

/** Links that are marked up alike share one chance, or the first few of a long list would come back alone. */
function evenedOverLinks(chances: Column, blocks: Block[], styles: number[]): Column {
  const keys = blocks.map((block, index) =>
    block.linked === block.length ? `${styles[index]} ${block.verdict}` : block,
  );
  const counts = sumsByKey(
    columnOf(blocks, () => 1),
    keys,
  );
  return sumsByKey(chances, keys).map((sum, index) => sum / (counts[index] ?? 1));
}

/**
 * The model only brings blocks back. Many of the texts that it learned from leave out prices, measures and whole
 * sections, so it would drop those too.
 */
function choose(blocks: Block[], chances: Column): boolean[] {
  const kept = blocks.map(({ verdict }, index) => {
    if (verdict === 'repeat' || verdict === 'control') return false;
    return verdict === 'kept' || (chances[index] ?? 0) > LEAST_CHANCE;
  });
  // What comes back has its headings.
  for (const [index, { box, verdict }] of [...blocks.entries()].reverse()) {
    if (isHeading(box.element) && kept[index + 1] && verdict === blocks[index + 1]?.verdict) kept[index] = true;
  }
  return kept;
}

/** Leaves only the kept blocks in the tree, with the pictures and anchors that the rules kept. */
function prune({ blocks, boxes, fillers }: Layout, { removed }: Guess, kept: boolean[]): void {
  const wanted = new Set<ChildNode>();
  function keep(node: ChildNode, isTrimmed: boolean): void {
    if (isTrimmed && isTag(node)) {
      if (removed.has(node)) return;
      removeAll(node, (inner) => removed.has(inner));
    }
    for (let at: ChildNode | null = node; at && !wanted.has(at); at = at.parent) wanted.add(at);
  }
  for (const { nodes, isTrimmed } of blocks.filter((_, index) => kept[index])) {
    for (const node of nodes) keep(node, isTrimmed);
  }
  for (const node of fillers) keep(node, true);
  // An element that is left empty may still be an anchor.
  for (const { element, verdict } of boxes) if (verdict === 'kept') keep(element, false);
  for (const { element } of boxes) element.children = element.children.filter((child) => wanted.has(child));
}

/** The part of the page that it is there for: the rules' guess, and what the judge adds to it. The tree is changed. */
export function mainContent(page: Element, declared: Declared, heading?: Element, judge = byTrainedModel): Element {
  const before = descendants(page, [page]).map((element) => ({ element, children: element.children }));
  const guess = firstGuess(page, declared, heading);
  const { root, measures, isReference } = guess;
  // On pages with code, the model does no better than the rules.
  if (isReference || measures(root).text > LONGEST_TEXT || before.length > MOST_ELEMENTS) return root;

  // What the rules took out is put back, as the judge may want it.
  for (const { element, children } of before) element.children = children;
  const layout = layoutOf(page, guess, heading);
  const evidence = evidenceOf(layout, guess, declared);
  const kept = choose(layout.blocks, evenedOverLinks(judge(evidence), layout.blocks, evidence.styles));
  prune(layout, guess, kept);

  const [first, last] = [kept.indexOf(true), kept.lastIndexOf(true)];
  let box = layout.boxes.find(({ element }) => element === root);
  while (box?.parent && first >= 0 && (first < box.start || last >= box.end)) box = box.parent;
  return box?.element ?? root;
}
