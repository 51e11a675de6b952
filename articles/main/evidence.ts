import type { Declared } from '../declared';
import { isHeading } from '../html/tree';
import type { Guess } from './first-guess';
import type { Block, Layout } from './layout';
import { SHORTEST_PROSE } from './measure';
import { isDeclaredArticle } from './page-kind';
import { headingsOf, type Place, placesOf, sectionsOf, sizesOf } from './places';
import { type Column, columnOf, type Span, type Sum, sumOf, sumsByKey } from './spans';
import { PRICE } from './trim';
import { type Words, wordsIn, wordsOf } from './words';

/** By the name that the model's trees know it by. After a change to any, the model must be trained again. */
export type Features = Record<string, Column>;

/** Each gives every block the blocks around it. `Place` and `sectionsOf` say what they are. */
export type Scopes = Record<'group' | 'box' | 'region' | 'part' | 'section' | 'near' | 'below', Span[]>;

/** All that the model is told of a page. */
export interface Evidence {
  blocks: Pick<Block, 'text' | 'length' | 'verdict'>[];
  features: Features;
  words: Words;
  scopes: Scopes;
  styles: number[];
}

const SENTENCE_END = /[.!?:。！？।؟]["”)]?$/;
/** In characters. */
const LONGEST_PRICED = 200;
const LONGEST_DESCRIPTION = 5000;

const isKept = ({ verdict }: Block) => verdict === 'kept';
const isProse = ({ length, linked, box }: Block) =>
  length - linked >= SHORTEST_PROSE && linked < (length * 2) / 3 && !isHeading(box.element);
const levelOf = (block?: Block) => (block && isHeading(block.box.element) ? Number(block.box.element.name[1]) : 7);

/** The sums that several features need. "Kept" is what the rules kept. */
function totalsOf(blocks: Block[]) {
  const proseLengths = columnOf(blocks, (block) => isProse(block) && block.length);
  const parents = blocks.map(({ box }) => box.parent);
  return {
    ...sizesOf(blocks),
    page: { start: 0, end: blocks.length },
    linked: sumOf(columnOf(blocks, ({ linked }) => linked)),
    prose: sumOf(proseLengths),
    keptProse: sumOf(columnOf(blocks, (block) => isProse(block) && isKept(block) && block.length)),
    headings: sumOf(columnOf(blocks, ({ box }) => isHeading(box.element))),
    prices: sumOf(columnOf(blocks, ({ text, length }) => length < LONGEST_PRICED && PRICE.test(text))),
    /** For each block, the prose that stands side by side with it in one element. */
    runs: sumsByKey(proseLengths, parents),
  };
}
type Totals = ReturnType<typeof totalsOf>;

function ofBlockItself(blocks: Block[]): Features {
  const each = (read: (block: Block) => number | boolean) => columnOf(blocks, read);
  const texts = blocks.map(({ text }) => text);
  const seen = new Map<string, number>();
  return {
    length: each(({ length }) => length),
    linked: each(({ linked, length }) => linked / length),
    bold: each(({ bold, length }) => bold / length),
    'ends sentence': each(({ text }) => SENTENCE_END.test(text.slice(-2))),
    'heading level': each(levelOf),
    paragraph: each(({ box }) => box.element.name === 'p'),
    'list item': each(({ box }) => box.element.name === 'li'),
    division: each(({ box }) => box.element.name === 'div'),
    kept: each(isKept),
    clutter: each(({ verdict }) => verdict === 'clutter'),
    outside: each(({ verdict }) => verdict === 'outside'),
    'link list': each(({ verdict }) => verdict === 'links'),
    copies: sumsByKey(
      each(() => 1),
      texts,
    ),
    'kept copies': sumsByKey(each(isKept), texts),
    'nth copy': each(({ text }) => seen.set(text, (seen.get(text) ?? 0) + 1).get(text) ?? 1),
  };
}

/** How many of a block's longer words are also in the page's title, or in the descriptions that it declares. */
function ofSubject({ blocks, titleAt }: Layout, words: Words, { title, meta, records }: Declared): Features {
  const descriptions = [meta.get('description'), meta.get('og:description'), ...records.map((one) => one.description)];
  const longWords = words.text.map((all) => all.filter(({ length }) => length > 3));
  function shareIn(known: string[]): Column {
    const set = new Set(known);
    return columnOf(longWords, (own) => own.filter((word) => set.has(word)).length / (own.length + 1));
  }
  const described = descriptions.filter((text) => typeof text === 'string').join(' ');
  return {
    'title words': shareIn([...wordsOf(title), ...wordsOf(blocks[titleAt]?.text ?? '')]),
    'described words': shareIn(wordsOf(described, LONGEST_DESCRIPTION)),
  };
}

function ofPlace({ titleAt }: Layout, places: Place[], totals: Totals): Features {
  const { size, kept, linked, prose, keptProse, page, runs } = totals;
  const each = (read: (place: Place, index: number) => number | boolean) => columnOf(places, read);
  const shareBefore = (sum: Sum) => each((_, end) => sum({ start: 0, end }) / (sum(page) + 1));
  return {
    'in main': each(({ isInMain }) => isInMain),
    'in frame': each(({ isInFrame }) => isInFrame),
    'in list': each(({ isInList }) => isInList),
    folded: each(({ isFolded }) => isFolded),
    'article share': each(({ article }) => (article ? size(article) / size(page) : 0)),
    items: each(({ items }) => items),
    'item size': each(({ item }) => (item ? size(item) : 0)),
    'item linked': each(({ item }) => (item ? linked(item) / size(item) : -1)),
    depth: each(({ depth }) => depth),
    'steps up from title': each(({ sharedDepth }) => (places[titleAt]?.depth ?? 0) - sharedDepth),
    'steps down': each(({ depth, sharedDepth }) => depth - sharedDepth),
    // These two stop counting, so that the end of a long text looks no different from its middle.
    'after title': each((_, index) => Math.min(50, index - titleAt)),
    'prose after title': each((_, end) => Math.min(3000, prose({ start: titleAt, end }))),
    'text before': shareBefore(size),
    'kept before': shareBefore(kept),
    'prose before': shareBefore(keptProse),
    run: runs,
    'run share': runs.map((run) => run / (prose(page) + 1)),
  };
}

/** Of all blocks that are marked up as this one is. */
function ofStyle(blocks: Block[], styles: number[], { kept, page }: Totals): Features {
  const total = (read: (block: Block) => number | boolean) => sumsByKey(columnOf(blocks, read), styles);
  const [counts, sizes] = [total(() => 1), total(({ length }) => length)];
  const per = (whole: Column, parts: Column) => parts.map((part, index) => part / (whole[index] ?? 1));
  return {
    'style count': counts,
    'style share': sizes.map((size) => size / (kept(page) + 1)),
    'style length': per(counts, sizes),
    'style kept': per(
      sizes,
      total((block) => isKept(block) && block.length),
    ),
    'style linked': per(
      sizes,
      total(({ linked }) => linked),
    ),
  };
}

function ofScopes(scopes: Scopes, { size, kept, linked, prose, headings, prices, page }: Totals): Features {
  const features: Features = {};
  for (const [scope, spans] of Object.entries(scopes)) {
    const sizes = columnOf(spans, size);
    for (const [name, sum] of Object.entries({ kept, linked, prose, headings, prices })) {
      features[`${scope} ${name}`] = columnOf(spans, (span, index) => sum(span) / ((sizes[index] ?? 0) + 1));
    }
    features[`${scope} length`] = columnOf(spans, (span) => size(span) / (span.end - span.start || 1));
    features[`${scope} share`] = sizes.map((own) => own / (kept(page) + 1));
  }
  return features;
}

/** These are the same for all blocks. They tell an article from a shop's page or a list. */
function ofPage(blocks: Block[], places: Place[], totals: Totals, guess: Guess, declared: Declared): Features {
  const { size, kept, prose, keptProse, prices, page, runs } = totals;
  const all = (value: number | boolean) => new Float32Array(blocks.length).fill(Number(value));
  const keptWhere = (test: (block: Block, place?: Place) => unknown) =>
    blocks.reduce((sum, block, index) => sum + (isKept(block) && test(block, places[index]) ? block.length : 0), 0);
  const { listed, text } = guess.measures(guess.root);
  const path = declared.base.split('/').slice(3).filter(Boolean);
  return {
    'page is product': all(guess.isProduct),
    'page kept': all(Math.min(kept(page), 15_000)),
    'page kept share': all(kept(page) / size(page)),
    'page prose': all(keptProse(page) / (kept(page) + 1)),
    'page kept prose': all(keptProse(page) / (prose(page) + 1)),
    'page prices': all(prices(page)),
    'page cards': all(listed / (text + 1)),
    'page items': all(keptWhere((_, place) => place?.item) / (kept(page) + 1)),
    'page flow': all(keptWhere((block, place) => isProse(block) && !place?.item)),
    'page run': all(runs.reduce((most, run) => Math.max(most, run), 0) / (prose(page) + 1)),
    'page path': all(path.length),
    'page is article': all(isDeclaredArticle(declared)),
    'page slug': all(path.at(-1)?.split('-').length ?? 0),
  };
}

export function evidenceOf(layout: Layout, guess: Guess, declared: Declared): Evidence {
  const { blocks } = layout;
  const places = placesOf(layout);
  const headings = headingsOf(blocks);
  const words = wordsIn(layout, places, headings);
  const totals = totalsOf(blocks);
  const styles = places.map(({ style }) => style);
  const around = (from: number, to: number) =>
    blocks.map((_, index) => ({ start: Math.max(0, index + from), end: Math.min(blocks.length, index + to + 1) }));
  const scopes = {
    group: places.map(({ group }) => group),
    box: places.map(({ box }) => box),
    region: places.map(({ region }) => region),
    part: places.map(({ part }, index) => part ?? { start: index, end: index + 1 }),
    section: sectionsOf(blocks),
    near: around(-2, 2),
    below: around(1, 8),
  };
  const features = {
    ...ofBlockItself(blocks),
    ...ofSubject(layout, words, declared),
    ...ofPlace(layout, places, totals),
    ...ofStyle(blocks, styles, totals),
    ...ofScopes(scopes, totals),
    ...ofPage(blocks, places, totals, guess, declared),
    'under level': columnOf(headings, (at) => levelOf(blocks[at])),
  };
  return { blocks, features, words, scopes, styles };
}
