import { compile } from 'css-select';
import { type AnyNode, type ChildNode, Element, isTag, isText, Text } from 'domhandler';

export type Test = (element: Element) => boolean;

export const tags = (names: string) => new Set(names.split(/\s+/));

export const BLOCKS = tags(`address article aside blockquote body caption center dd details dialog div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre section summary table
  tbody td tfoot th thead tr ul`);

export const isHeading: Test = ({ name }) => /^h[1-6]$/.test(name);
export const isCode: Test = ({ name }) => name === 'pre' || name === 'code';

/** A test for a selector, compiled at its first use. The tree has no links between siblings for `+` and `~`. */
export function matching(selector: string): Test {
  let test: Test | undefined;
  return (element) => {
    test ??= compile<AnyNode, Element>(selector, { cacheResults: false });
    return test(element);
  };
}

export const childElements = (element: Element) => element.children.filter(isTag);

/** The matches in the page's order, without looking inside any of them. */
export function outermost(within: Element, test: Test, found: Element[] = []): Element[] {
  for (const child of within.children) {
    if (!isTag(child)) continue;
    if (test(child)) found.push(child);
    else outermost(child, test, found);
  }
  return found;
}

export function descendants(within: Element, found: Element[] = []): Element[] {
  for (const child of within.children) {
    if (!isTag(child)) continue;
    found.push(child);
    descendants(child, found);
  }
  return found;
}

export function first(within: Element, test: Test): Element | undefined {
  for (const child of within.children) {
    const found = isTag(child) && (test(child) ? child : first(child, test));
    if (found) return found;
  }
  return undefined;
}

export const parentOf = ({ parent }: AnyNode) => (parent && isTag(parent) ? parent : undefined);

/** The element itself, or its nearest ancestor that passes. */
export function closest(element: Element | undefined, test: Test): Element | undefined {
  let at = element;
  while (at && !test(at)) at = parentOf(at);
  return at;
}

export const contains = (outer: Element, inner?: Element) => closest(inner, (at) => at === outer) !== undefined;

/** Takes the matches out in one pass, and returns them. */
export function removeAll(within: Element, test: Test, removed: Element[] = []): Element[] {
  within.children = within.children.filter((child) => !(isTag(child) && test(child) && removed.push(child)));
  for (const child of within.children) if (isTag(child)) removeAll(child, test, removed);
  return removed;
}

export function create(name: string, content: string | ChildNode[], attributes = {}): Element {
  const element = new Element(name, attributes, typeof content === 'string' ? [new Text(content)] : content);
  for (const child of element.children) child.parent = element;
  return element;
}

/** As the page wrote it, with a space around each block. */
export function rawText(node: AnyNode): string {
  if (!isTag(node)) return isText(node) ? node.data : '';
  let text = '';
  for (const child of node.children) text += rawText(child);
  return BLOCKS.has(node.name) || node.name === 'br' ? ` ${text} ` : text;
}

/** Runs of white space become one space. Single spaces are not matched, as replacing each would be slow on prose. */
export const collapsed = (text: string) => text.replace(/\s{2,}|[^\S ]/g, ' ');

export const textOf = (node?: AnyNode) => (node ? collapsed(rawText(node)).trim() : '');
