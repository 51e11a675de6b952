import { load } from 'cheerio/slim';
import { Element } from 'domhandler';

function seeded(seed: number) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Gives each name a new one, the same every time. */
function renamer(random: () => number) {
  const names = new Map<string, string>();
  return (name: string) => {
    if (!names.has(name)) names.set(name, `x${random().toString(36).slice(2, 8)}`);
    return names.get(name);
  };
}

function classes(elements, random) {
  const rename = renamer(random);
  for (const { attribs } of elements) if (attribs.class) attribs.class = attribs.class.replace(/\S+/g, rename);
}

function names(elements, random) {
  const rename = renamer(random);
  classes(elements, random);
  for (const element of elements) {
    element.attribs = Object.fromEntries(
      Object.entries(element.attribs).map(([name, value]) => {
        if (name.startsWith('data-')) return [`data-${rename(name)}`, rename(value)];
        return [name, name === 'id' ? rename(value) : value];
      }),
    );
  }
}

function bare(elements) {
  for (const element of elements) {
    const kept = Object.entries(element.attribs).filter(([name]) => /^(href|src|name|value|type)$/.test(name));
    element.attribs = Object.fromEntries(kept);
  }
}

function unrelatedClasses(elements, random) {
  for (const { attribs } of elements) attribs.class = `x${random().toString(36).slice(2, 8)}`;
}

const retag = (table) => (elements) => {
  for (const element of elements) element.name = table[element.name] ?? element.name;
};
const allTo = (tag: string, tags: string) => Object.fromEntries(tags.split(' ').map((name) => [name, tag]));

const swapTags = retag({
  ...allTo('div', 'ol ul p table tbody tr td article section'),
  ...{ div: 'section', li: 'article', h2: 'h4', h3: 'h2', cite: 'span', b: 'mark', strong: 'mark' },
});

function noHeadings(elements) {
  retag(allTo('div', 'h1 h2 h3 h4 h5 h6'))(elements);
  for (const { attribs } of elements) if (attribs.role === 'heading') delete attribs.role;
}

/** Puts a new `div` around the content of this share of the blocks. */
const wrap = (share: number) => (elements, random) => {
  for (const element of elements) {
    if (!/^(div|li|article|section|td)$/.test(element.name) || random() >= share) continue;
    element.children = [new Element('div', {}, element.children)];
  }
};

const STEPS = {
  'class names': [classes],
  'classes, ids and data attributes': [names],
  'a different class on every element': [names, unrelatedClasses],
  'no classes, ids, roles or styles': [bare],
  'tags swapped': [names, swapTags],
  'wrappers everywhere': [names, wrap(1)],
  'wrappers at random': [names, wrap(0.3)],
  'headings turned into divs': [names, noHeadings],
  'all at once': [names, noHeadings, wrap(0.3), swapTags],
};

export const REDESIGNS = Object.keys(STEPS);

/** The page as it might be after a redesign: the same text and links in other markup. */
export function redesign(html: string, kind: string, seed = 1): string {
  const $ = load(html, { xml: { xmlMode: false, decodeEntities: false } });
  const random = seeded(seed);
  const elements = $('*').toArray();
  for (const step of STEPS[kind]) step(elements, random);
  return $.html();
}
