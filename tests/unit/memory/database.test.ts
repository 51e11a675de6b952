import { describe, expect, test } from 'vitest';
import { mainText } from '../../../memory/main-text';
import { hasXquad, newMemory, xquadPages } from '../../support/memory';

const DAY = 86_400_000;
const page = (url, text, more = {}) => ({
  url: `https://${url}`,
  title: 'A page',
  snippet: '',
  text,
  visits: [{ at: 10 * DAY, query: '' }],
  ...more,
});

function memoryWith(...pages) {
  const memory = newMemory();
  memory.keep(pages);
  const find = (query, times = {}) => memory.search({ query, ...times }).map(({ url }) => url.slice('https://'.length));
  return { ...memory, find };
}

describe('in a large memory', () => {
  // The pages that are looked for are older than all that a search lists or ranks at first.
  const usual = Array.from({ length: 2000 }, (_, at) =>
    page(`a.test/${at}/b.test`, at % 4 ? 'The kelp of the sea, urchin urchin.' : 'The kelp of the sea.'),
  );
  const wanted = [
    page('b.test/', 'The otter of the sea.', { title: 'The', visits: [{ at: DAY, query: '' }] }),
    page('c.test/', 'An otter, sea of kelp.', { visits: [{ at: DAY, query: '' }] }),
    page('d.test/', 'The sea has an urchin of some size.', { visits: [{ at: 2 * DAY, query: '' }] }),
  ];
  // These were opened last and have no word of a query, so the latest pages cannot stand in for the index.
  const latest = Array.from({ length: 30 }, (_, at) =>
    page(`b.test/${at}`, 'Walrus.', { visits: [{ at: 20 * DAY, query: '' }] }),
  );
  const { find } = memoryWith(...wanted, ...usual, ...latest);

  test.each([
    ['the otter', ['b.test/']],
    ['otter "of the"', ['b.test/']],
    ['otter -"of the"', ['c.test/']],
    ['urchin -"of the"', ['d.test/']],
    ['sea -"of the"', ['c.test/', 'd.test/']],
    ['otter ("of the" OR site:c.test)', ['b.test/', 'c.test/']],
    ['otter -("of the" OR site:d.test)', ['c.test/']],
    ['sea site:b.test', ['b.test/']],
    ['sea -site:a.test -ot*', ['d.test/']],
    ['"of the" before:1970-01-05', ['b.test/']],
  ])('%s', (query, found) => expect(find(query).toSorted()).toEqual(found));

  test('a title with a common word is found among older pages', () => {
    expect(find('the')[0]).toBe('b.test/');
  });

  test('words that nearly every page has still find pages', () => expect(find('the kelp')).toHaveLength(30));
});

describe('searching', () => {
  const { find, search } = memoryWith(
    page('a.test/otter', `${'Kelp grows fast. '.repeat(200)}Sea otters hold hands. Café Straße.`, { title: 'Otters' }),
    page('docs.b.test/river.pdf', 'River otters hold stones at sea.', { visits: [{ at: 20 * DAY, query: 'lutra' }] }),
    page(
      'c.test/',
      '海獭睡觉时会手牵着手。ラッコは貝を割る。 นากทะเลจับมือกัน Выдры держатся за лапы. ثَعَالِب الماء 해달은 귀엽다',
    ),
  );
  const [sea, river, other] = ['a.test/otter', 'docs.b.test/river.pdf', 'c.test/'];

  test.each([
    ['otter', [sea, river]],
    ['cafe strasse', [sea]],
    ['lutra', [river]],
    ['otters walrus', []],
    ['why do otters hold hands?', [sea]],
    ['"sea otters"', [sea]],
    ['"otters sea"', []],
    ['otters -kelp', [river]],
    ['otters -"hold stones"', [sea]],
    ['kelp OR stones', [sea, river]],
    ['otters site:b.test', [river]],
    ['otters -site:b.test', [sea]],
    ['otters site:https://www.B.test./', [river]],
    ['otters site:*.b.test/river.pdf', [river]],
    ['otters site:docs.*.test', [river]],
    ['site:a.test site:c.test', [sea, other]],
    ['intitle:otters', [sea]],
    ['inurl:river', [river]],
    ['otters filetype:pdf', [river]],
    ['otters after:1970-01-15', [river]],
    ['otters before:1970-01-15', [sea]],
    ['sto*', [river]],
    ['ston*', [river]],
    ['otters -sea*', []],
    ['ВЫ*', [other]],
    ['海*', [other]],
    ['intitle:ot*', [sea]],
    ...['獭', '手牵着手', '"睡觉时"', 'ラッコ', 'ทะเล', 'выдра', 'ثعالب', '해달'].map((query) => [query, [other]]),
    ...['', '"', '***', "'; DROP TABLE visits; --", 'NEAR(x y) ^ {z}', '\0\ud800'].map((query) => [query, []]),
  ])('%j', (query, found) => {
    const urls = find(query);
    if (query.endsWith('?')) expect(urls[0]).toBe(found[0]);
    else expect(urls.toSorted()).toEqual(found.toSorted());
  });

  test('the time filter goes by when a page was opened', () => {
    expect(find('otters', { from: 15 * DAY, to: 25 * DAY })).toEqual([river]);
  });

  test('the snippet is the passage that matches', () => {
    expect(search({ query: 'hold hands' })[0].snippet).toBe('Sea otters hold hands. Café Straße.');
  });

  test('the snippet is found in a long text without spaces', () => {
    const { search } = memoryWith(page('a.test/', `${'海带长得很快。'.repeat(400)}水獭喜欢石头。`));
    expect(search({ query: '石头' })[0].snippet).toBe('水獭喜欢石头。');
  });

  test('an operator reaches a page that a hundred others outrank', () => {
    const many = Array.from({ length: 100 }, (_, at) => page(`many.test/${at}`, 'otter otter otter'));
    const memory = memoryWith(page('rare.test/', `otter ${'and kelp '.repeat(99)}`), ...many);
    expect(memory.find('otter site:rare.test')).toEqual(['rare.test/']);
  });
});

describe('keeping', () => {
  test('a page that is kept again has both visits and the newer text, in whichever order they come', () => {
    const older = page('a.test/x', 'walrus', { textAt: 1, saved: true, visits: [{ at: 1, query: 'one' }] });
    const newer = page('www.a.test/x', 'narwhal', { textAt: 2, title: 'New', visits: [{ at: 2, query: 'two' }] });
    for (const memory of [memoryWith(older, newer, older), memoryWith(newer, older)]) {
      expect(memory.list(0).pages).toEqual([{ ...newer, saved: true, visits: [...older.visits, ...newer.visits] }]);
      expect(memory.find('walrus')).toEqual([]);
      expect(memory.lookUp([{ url: 'https://go.test/1', title: 'New', targetHost: 'a.test' }])[0].query).toBe('two');
    }
  });

  const filler = (seed) => Array.from({ length: 1500 }, (_, at) => `w${(at * 7919 + seed) % 9973}`).join(' ');

  test('the cap drops the oldest text, and none that was saved', () => {
    const pages = Array.from({ length: 20 }, (_, at) =>
      page(`a.test/${at}`, filler(at), { textAt: at, saved: at === 0 }),
    );
    const memory = memoryWith(...pages);
    const bytes = memory.size(null).bytes * 0.8;
    memory.trim({ bytes, spared: ['https://a.test/1'] });
    expect(memory.size(null).bytes).toBeLessThanOrEqual(bytes);
    expect([1, 2, 3, 20].map((id) => Boolean(memory.read(id).text))).toEqual([true, true, false, true]);
    expect(memory.size(null).pages).toBe(20);
  });

  test('a write that fails loses that page alone', () => {
    const memory = memoryWith(page('a.test/', 'walrus'));
    memory.sql('PRAGMA max_page_count = 1');
    expect(() => memory.keep([page('b.test/', filler(1))])).toThrow(/full/i);
    expect(memory.list(0).pages).toHaveLength(1);
    expect(memory.find('walrus')).toEqual(['a.test/']);
  });

  test('a damaged index is rebuilt', () => {
    const memory = memoryWith(page('a.test/', 'walrus'));
    memory.sql("UPDATE words_data SET block = x'ffffffffffffffff'; INSERT INTO words_config VALUES ('x', 1)");
    expect(memory.find('walrus')).toEqual(['a.test/']);
  });

  test('the text is the main part of a page, with no markup', () => {
    const body = `<nav><a href="/">Menu</a></nav><article><h2>Sea</h2><p>An <b>otter</b> eats <a href="/k">2*3 clams</a>.</p></article>`;
    expect(mainText(`<title>Otters</title>${body}`, 'https://a.test/')).toBe('Sea\n\nAn otter eats 2*3 clams.');
  });
});

describe('forgetting', () => {
  // The index shares the first letters of neighbouring words, so these start like no other.
  const WORDS = /zsit|ypat|xtex|vtit|qsni|jque|獭/gi;
  const secret = page('www.zsite.test/ypath', 'xtext 海獭', {
    title: 'Vtitle',
    snippet: 'qsnippet',
    visits: [{ at: 20 * DAY, query: 'jquery' }],
  });

  test.each([
    { kind: 'pages', urls: ['http://zsite.test/ypath'] },
    { kind: 'site', host: 'zsite.test' },
    { kind: 'since', time: 15 * DAY },
  ])('by $kind leaves no word in the file, and can be undone', (what) => {
    const memory = memoryWith(page('a.test/', 'walrus'), secret);
    memory.keep([page('notsite.test/', 'narwhal')]);
    const traces = () => memory.bytes().toString().match(WORDS) ?? [];
    expect(traces()).not.toEqual([]);
    const before = memory.affectedBy(what);
    memory.forget(what);
    expect(traces()).toEqual([]);
    expect(memory.find('xtext')).toEqual([]);
    expect(memory.size(null).pages).toBe(2);
    memory.keep(before);
    expect(memory.find('xtext')).toHaveLength(1);
  });

  test('one page among many is overwritten in place', () => {
    const memory = memoryWith(secret, ...Array.from({ length: 300 }, (_, at) => page(`a.test/${at}`, '')));
    memory.forget({ kind: 'site', host: 'zsite.test' });
    expect(memory.bytes().toString().match(WORDS)).toBeNull();
  });

  test('the last hour leaves an earlier visit of the same page', () => {
    const memory = memoryWith({ ...secret, textAt: 20 * DAY, visits: [{ at: DAY, query: 'old' }, ...secret.visits] });
    memory.forget({ kind: 'since', time: 15 * DAY });
    expect(memory.trail(9).map(({ query }) => query)).toEqual(['old']);
    expect([...memory.find('xtext'), ...memory.find('jquery')]).toEqual([]);
  });

  test('a visit that merely grew old in the browser’s history stays', () => {
    const memory = memoryWith(secret);
    memory.forget({ kind: 'pages', urls: [secret.url], openedSince: 21 * DAY });
    expect(memory.find('xtext')).toHaveLength(1);
  });
});

// The benchmark asks every question, in each language.
test.skipIf(!hasXquad)(
  'people’s questions find their paragraph',
  () => {
    const paragraphs = xquadPages('de').slice(0, 80);
    const { search } = memoryWith(...paragraphs.map((one) => one.page));
    const found = paragraphs.filter(({ questions: [query], page: { url } }) =>
      search({ query })
        .slice(0, 3)
        .some((row) => row.url === url),
    );
    expect(found.length / paragraphs.length).toBeGreaterThanOrEqual(0.95);
  },
  60_000,
);
