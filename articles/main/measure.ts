import { type Element, isTag, isText } from 'domhandler';
import { BLOCKS, childElements, isHeading, parentOf } from '../html/tree';

/** An element's text, in characters. */
export interface Measure {
  text: number;
  /** The part that is in links. */
  linked: number;
  /** The part that is in sentences, code or a table's cells, and not in labels or links. */
  prose: number;
  /** The part of the prose that is outside cards. */
  flow: number;
  /** The part that is in cards and is not prose: their titles, prices and dates. */
  listed: number;
  /** It is one of several alike that each present a product, a story or the like, and link to it. */
  isCard: boolean;
  /** It has a picture or a heading, as a card has and a menu's item has not. */
  isIllustrated: boolean;
}

export type Measures = (element: Element) => Measure;

/** How much of its text may be what the page is there for. */
export const weightOf = ({ prose, listed }: Measure) => prose + listed;

/** A block with less text is a label. */
export const SHORTEST_PROSE = 60;
const SHORTEST_ROW = 10;
const CARD = { least: 25, most: 700, fewest: 3 };
const nothing = (): Measure => ({
  text: 0,
  linked: 0,
  prose: 0,
  flow: 0,
  listed: 0,
  isCard: false,
  isIllustrated: false,
});

export function lengthOf(text: string): number {
  let length = 0;
  let followsSpace = true;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const isSpace = code <= 32 || code === 0xa0;
    // A character of Chinese, Japanese or Korean says about as much as three letters.
    if (!isSpace || !followsSpace) length += code >= 0x3040 && code <= 0xd7af ? 3 : 1;
    followsSpace = isSpace;
  }
  return length;
}

/** Elements of one kind have the same tag and the same first class, apart from its numbers. */
export const kindOf = ({ name, attribs }: Element) => `${name} ${/^\s*([^\s\d]*)/.exec(attribs.class ?? '')?.[1]}`;

function markCards(children: [Element, Measure][]): void {
  const alike = new Map<string, Measure[]>();
  for (const [element, own] of children) {
    const fits = own.text >= CARD.least && own.text <= CARD.most && own.linked > 0 && own.isIllustrated;
    if (!fits || element.name === 'p' || isHeading(element)) continue;
    const kind = kindOf(element);
    if (!alike.get(kind)?.push(own)) alike.set(kind, [own]);
  }
  for (const cards of alike.values()) {
    if (cards.length < CARD.fewest) continue;
    for (const card of cards) Object.assign(card, { isCard: true, flow: 0, listed: card.text - card.prose });
  }
}

/** Measures every element in one pass, as the tree is now. */
export function measure(root: Element): Measures {
  const all = new Map<Element, Measure>();

  /** `run` collects the text that is directly in the nearest block. */
  function walk(element: Element, outerRun: { text: number; linked: number }, isInLink: boolean): Measure {
    const { name, attribs } = element;
    const isBlock = (BLOCKS.has(name) && name !== 'td' && name !== 'th') || element === root;
    const run = isBlock ? { text: 0, linked: 0 } : outerRun;
    const isLink = name === 'a' && attribs.href !== undefined;
    const isLinked = isInLink || isLink;
    const sum = nothing();
    const children: [Element, Measure][] = [];
    for (const child of element.children) {
      if (isTag(child)) children.push([child, walk(child, run, isLinked)]);
      else if (isText(child)) sum.text += lengthOf(child.data);
    }
    // A link that only covers a card, or holds only its picture, still counts.
    sum.linked = isLinked ? sum.text || Number(isLink) : 0;
    run.text += sum.text;
    run.linked += isLinked ? sum.text : 0;
    if (children.length >= CARD.fewest) markCards(children);
    sum.isIllustrated = name === 'img' || isHeading(element);
    for (const [, inner] of children) {
      sum.text += inner.text;
      sum.linked += inner.linked;
      sum.prose += inner.prose;
      sum.flow += inner.flow;
      sum.listed += inner.listed;
      sum.isIllustrated ||= inner.isIllustrated;
    }
    const unlinked = run.text - run.linked;
    const isSentence = unlinked >= (name === 'tr' ? SHORTEST_ROW : SHORTEST_PROSE) && unlinked > run.linked / 2;
    if (name === 'pre') Object.assign(sum, { prose: sum.text, flow: sum.text, linked: 0 });
    else if (isBlock && isSentence && !isHeading(element)) {
      sum.prose += run.text;
      sum.flow += run.text;
    }
    all.set(element, sum);
    return sum;
  }

  walk(root, { text: 0, linked: 0 }, false);
  return (element) => all.get(element) ?? nothing();
}

const parentsOfProse = new WeakMap<Element, boolean>();

/** Whether paragraphs of prose stand beside the element. */
export function isAmidProse(element: Element, measures: Measures): boolean {
  const parent = parentOf(element) ?? element;
  const isParagraph = (child: Element) => child.name === 'p' && measures(child).prose > 0;
  const found = parentsOfProse.get(parent) ?? childElements(parent).some(isParagraph);
  parentsOfProse.set(parent, found);
  return found;
}
