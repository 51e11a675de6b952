import type { Cheerio, CheerioAPI } from 'cheerio/slim';
import { compile } from 'css-select';
import { type AnyNode, type Element, isTag } from 'domhandler';
import * as DomUtils from 'domutils';

// Cheerio compiles a selector anew each time it is used, which is a third of the work of reading a results page.

type Test = (node: AnyNode) => boolean;

/** Without pseudo-classes and siblings, whose meaning in cheerio depends on where the search starts. */
const PLAIN = /^(?!\s*(>|$))(?!.*,\s*>)([^:+~<]|~=)*$/s;
const MOST_KEPT = 500;

/** The element being searched. What lies above it is hidden from the selector, as cheerio has it. */
let scope: AnyNode | undefined;
const adapter = { ...DomUtils, getParent: (node: AnyNode) => (node === scope ? null : node.parent) };
const tests = new Map<string, Test | undefined>();

/** Nothing for a selector that only cheerio can judge. */
export function compiled(selector: string): Test | undefined {
  if (!tests.has(selector)) {
    if (tests.size >= MOST_KEPT) tests.clear();
    const isPlain = PLAIN.test(selector);
    tests.set(selector, isPlain ? compile<AnyNode, Element>(selector, { adapter, cacheResults: false }) : undefined);
  }
  return tests.get(selector);
}

function collect(parent: AnyNode, test: Test, found: Element[]): Element[] {
  if (!('children' in parent)) return found;
  for (const child of parent.children) {
    if (!isTag(child)) continue;
    if (test(child)) found.push(child);
    collect(child, test, found);
  }
  return found;
}

function matchesBelow(within: AnyNode, test: Test): Element[] {
  scope = within;
  try {
    return collect(within, test, []);
  } finally {
    scope = undefined;
  }
}

/** Has `find` use the compiled selectors in this one document. Cheerio gives each document a prototype of its own. */
export function withCompiledFind($: CheerioAPI): CheerioAPI {
  const { find } = $.prototype;
  $.prototype.find = function (this: Cheerio<AnyNode>, selector: unknown) {
    const only = this.length === 1 ? this[0] : undefined;
    const test = only && typeof selector === 'string' ? compiled(selector) : undefined;
    return only && test ? this._make(matchesBelow(only, test)) : find.call(this, selector);
  };
  return $;
}
