import type { Element } from 'domhandler';
import type { Declared } from '../declared';
import { childElements, contains, matching, outermost, parentOf } from '../html/tree';
import { removeClutter } from './clutter';
import { type Measure, type Measures, measure, weightOf } from './measure';
import { isDeclaredArticle, isProductPage, isReferencePage } from './page-kind';
import { removeSideSections } from './sections';
import { removeControls, removeLabelsAbove, removeLinkLists, removeOtherProducts, removeRepeats } from './trim';

const NO_CONTAINER = /^(p|pre|ul|ol|dl|blockquote|h\d)$/;
const isMarkedBody = matching(`[itemprop=articleBody], .entry-content, .post-content, .post-body, .article-body,
  .article-content, .article__body, .article__content, .elementor-widget-theme-post-content`);
/** In characters of prose. */
const SHORTEST_ARTICLE = 500;

/** A text may be cut into parts that are marked up alike, and a later one hold only short lines, as a timetable does. */
function goesOnAfter(element: Element, measures: Measures): boolean {
  const siblings = childElements(parentOf(element) ?? element);
  const isAlike = ({ name, attribs }: Element) => name === element.name && attribs.class === element.attribs.class;
  const later = siblings
    .slice(siblings.indexOf(element) + 1)
    .filter(isAlike)
    .map(measures);
  const text = later.reduce((sum, own) => sum + own.text - own.linked - own.listed, 0);
  return element.attribs.class !== undefined && text > SHORTEST_ARTICLE;
}

/** The smallest element that holds the given share of the text that `part` counts, and the heading if `start` holds it. */
function holderOf(
  start: Element,
  measures: Measures,
  part: (own: Measure) => number,
  share: number,
  heading?: Element,
): Element {
  const sizeOf = (element: Element) => part(measures(element));
  const least = sizeOf(start) * share;
  let root = start;
  for (;;) {
    const inner = childElements(root).find((child) => sizeOf(child) > least);
    if (!inner || NO_CONTAINER.test(inner.name)) return root;
    if (contains(root, heading) && !contains(inner, heading)) return root;
    if (goesOnAfter(inner, measures)) return root;
    root = inner;
  }
}

/** The most prose that stands side by side in one element. An article has much, and a page built of sections little. */
function longestRun(within: Element, measures: Measures): number {
  const runs = new Map<unknown, number>();
  let longest = 0;
  for (const block of outermost(within, ({ name }) => NO_CONTAINER.test(name))) {
    const run = (runs.get(block.parent) ?? 0) + measures(block).flow;
    runs.set(block.parent, run);
    longest = Math.max(longest, run);
  }
  return longest;
}

/** The element that the page marks as its article's body, if that has no other parts. */
function markedBody(area: Element, measures: Measures): Element | undefined {
  const [body, second] = outermost(area, isMarkedBody).sort((a, b) => measures(b).flow - measures(a).flow);
  const flow = body ? measures(body).flow : 0;
  const isAlone = !second || measures(second).flow < flow / 10;
  return isAlone && flow > Math.max(2 * SHORTEST_ARTICLE, measures(area).flow * 0.35) ? body : undefined;
}

export type Rule = 'clutter' | 'section' | 'label' | 'links' | 'product' | 'control' | 'repeat';

export interface Guess {
  /** The element that holds the main text. */
  root: Element;
  /** What was taken out of the page, and by which rule. */
  removed: Map<Element, Rule>;
  /** Of the page without its clutter and side sections, which measure as nothing. */
  measures: Measures;
  isProduct: boolean;
  isReference: boolean;
}

/** The part of the page that it is there for, as far as rules can tell. The tree is changed. */
export function firstGuess(page: Element, declared: Declared, heading?: Element): Guess {
  const removed = new Map<Element, Rule>();
  function note(rule: Rule, elements: Element[]): void {
    for (const element of elements) removed.set(element, rule);
  }
  const isProduct = isProductPage(page, declared, heading);
  const isReference = isReferencePage(page);
  note('clutter', removeClutter(page, measure(page), { isProduct, isReference, heading }));
  note('section', removeSideSections(page, measure(page), isProduct, heading));

  const measures = measure(page);
  const flowOf = (element: Element) => measures(element).flow;
  const sizeOf = (element: Element) => weightOf(measures(element));
  const mains = outermost(page, ({ name, attribs }) => name === 'main' || attribs.role === 'main');
  const area = mains.find((main) => sizeOf(main) >= sizeOf(page) * 0.4 && measures(main).text > 0) ?? page;

  const isDeclared = isDeclaredArticle(declared);
  const isProse = !isProduct && flowOf(area) > Math.max(SHORTEST_ARTICLE, sizeOf(area) * (isDeclared ? 0.4 : 0.7));
  const isRunning = isProse && longestRun(area, measures) > flowOf(area) * 0.4;
  const isArticle = isRunning || (isProse && isDeclared);
  // A page that declares no article keeps all that stands with its title: a short section may be the one that is wanted.
  const body = isProse && isDeclared ? markedBody(area, measures) : undefined;
  const root =
    body ??
    (isArticle && !isReference
      ? holderOf(area, measures, ({ flow }) => flow, isDeclared ? 0.85 : 0.95)
      : holderOf(area, measures, weightOf, isReference ? 0.97 : 0.9, heading));

  if (heading && contains(root, heading)) note('label', removeLabelsAbove(heading, root, measures));
  // An index is little but links, and keeps them.
  const isIndex = sizeOf(root) <= measures(root).text * 0.35;
  if (!isIndex) note('links', removeLinkLists(root, measures, !isRunning && !isProduct));
  if (isProduct) note('product', removeOtherProducts(root, measures));
  if (!isReference) {
    note('control', removeControls(root, measures, isProduct));
    note('repeat', removeRepeats(root, measures));
  }
  return { root, removed, measures, isProduct, isReference };
}
