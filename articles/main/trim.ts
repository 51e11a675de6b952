import { type Element, isTag } from 'domhandler';
import { BLOCKS, closest, contains, first, isHeading, outermost, parentOf, removeAll, textOf } from '../html/tree';
import { isAmidProse, type Measures, weightOf } from './measure';

/** Whole lines that are a control's label. */
const CONTROL = new RegExp(
  `^(${[
    '(skip|jump) to .{0,30}|back to \\w+|(read|learn|see|show|view|load|find out) (more|less|all|details)',
    '(shop|buy|apply|order) now|add to (cart|bag|basket|wish ?list|compare)|quick (view|shop|add)|compare|sort( by)?',
    'share( this)?( \\w+)?|copy( link| code)?|copied|close|next|previous|print|reply|play|pause',
    'advertisement|sponsored|\\d+ min(ute)?s? read',
  ].join('|')})\\W{0,3}$`,
  'i',
);
const LEGAL = /^(copyright )?©|all rights reserved\W*$/i;
/** In characters. */
const LONGEST_LABEL = 200;
const REPEAT = { least: 50, leastInCard: 15, most: 3000 };
export const PRICE = /\p{Sc} ?\d|\d ?\p{Sc}/u;
const MOST_OTHER_PRODUCTS = 20;
const LONGEST_MENU_ITEM = 60;
const MOSTLY = 0.7;

/** What is inside these is never trimmed. */
const isText = ({ name }: Element) => /^(pre|code|table|dl|p|h\d)$/.test(name);
const isLink = ({ name }: Element) => name === 'a';

/** Above the title there are breadcrumbs, banners and menus. */
export function removeLabelsAbove(title: Element, root: Element, measures: Measures): Element[] {
  const isLabel = (element: Element) => measures(element).text > 0 && weightOf(measures(element)) === 0;
  const removed: Element[] = [];
  for (let at = title, parent = parentOf(at); parent && at !== root; at = parent, parent = parentOf(at)) {
    const index = parent.children.indexOf(at);
    parent.children = parent.children.filter(
      (child, place) => !(place < index && isTag(child) && isLabel(child) && removed.push(child)),
    );
  }
  return removed;
}

/** Takes out forms, the labels of controls, and notices of copyright. */
export function removeControls(root: Element, measures: Measures, isProduct: boolean): Element[] {
  return removeAll(root, (element) => {
    const own = measures(element);
    // The form that buys a product may hold its description too.
    const isKeptForm = (isProduct && weightOf(own) > own.text * 0.6) || own.text > measures(root).text * 0.3;
    if (element.name === 'form') return !isKeptForm;
    if (own.text === 0 || own.text > LONGEST_LABEL || isHeading(element)) return false;
    if (!(BLOCKS.has(element.name) || isLink(element)) || closest(parentOf(element), isText)) return false;
    const parent = parentOf(element);
    // A link in a sentence, or an item of a list of steps, may say the same as a control.
    const isInText = isLink(element)
      ? parent && measures(parent).prose > 0 && parent.children.some((node) => !isTag(node) && textOf(node))
      : /^(li|dt|dd)$/.test(element.name) && own.linked === 0;
    const text = textOf(element);
    return (!isInText && CONTROL.test(text)) || LEGAL.test(text);
  });
}

/** Takes out the second copies that carousels, and layouts for two sizes of screen, hold. */
export function removeRepeats(root: Element, measures: Measures): Element[] {
  const seen = new Map<string, Element>();
  return removeAll(root, (element) => {
    const { text } = measures(element);
    if (text < REPEAT.leastInCard || text > REPEAT.most || !element.attribs.class) return false;
    const card = closest(parentOf(element), (at) => measures(at).isCard);
    const isBox = card ? true : text >= REPEAT.least && BLOCKS.has(element.name) && !/^(p|table)$/.test(element.name);
    if (!isBox || closest(parentOf(element), isText)) return false;
    const words = textOf(element);
    const earlier = seen.get(words);
    // A wrapper has the same text as what it wraps, and different cards of a list may share a line.
    const isOwnLine = card && measures(card).text > text * 1.5 && !contains(card, earlier);
    if (earlier && !contains(earlier, element) && !isOwnLine) return true;
    seen.set(words, element);
    return false;
  });
}

/** Takes out blocks that are little but links. */
export function removeLinkLists(root: Element, measures: Measures, keepsCards: boolean): Element[] {
  return removeAll(root, (element) => {
    if (!/^(div|section|ul|ol|header|center)$/.test(element.name)) return false;
    const { text, linked, prose, listed } = measures(element);
    if (text === 0 || linked <= text * MOSTLY || prose > text * (1 - MOSTLY)) return false;
    if (keepsCards && (listed > text / 2 || closest(element, (at) => measures(at).isCard))) return false;
    // A teaser that is a link as a whole is no menu.
    if (keepsCards && linked > outermost(element, isLink).length * LONGEST_MENU_ITEM) return false;
    if (closest(element, isText) || first(element, ({ name }) => /^(h1|pre|code|table)$/.test(name))) return false;
    if (/^(ul|ol)$/.test(element.name)) return parentOf(element)?.name !== 'li' && !isAmidProse(element, measures);
    // A heading that is a link is no list of them.
    return !first(element, isHeading) || outermost(element, isLink).length > 1;
  });
}

/** On a product's page, a few cards with prices are other products. Many of them are a catalogue, and stay. */
export function removeOtherProducts(root: Element, measures: Measures): Element[] {
  const cards = outermost(root, (element) => measures(element).isCard && PRICE.test(textOf(element)));
  const unwanted = new Set(cards.length <= MOST_OTHER_PRODUCTS && measures(root).flow > 0 ? cards : []);
  return removeAll(root, (element) => unwanted.has(element));
}
