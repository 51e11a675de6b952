import { expect, test } from 'vitest';
import { outlineOf } from '../../../articles/outline';
import { passagesOf } from '../../../articles/passages';
import { bestPassages } from '../../../articles/rank';

const prose = (sentences) => 'This sentence only fills the page. '.repeat(sentences).trim();
const best = (content, query) => bestPassages(passagesOf({ content }), query, 2000)[0];

test('a passage has its headings, its offset and the nearest anchor', () => {
  const content =
    '# Tool\n\nIntro.\n\n## Flags\n\n```sh\n# no heading\n\nrun\n```\n\n## [Files](https://a.example/)\n\nThey are kept.';
  const page = { content, anchors: [{ id: 'files', offset: content.indexOf('## [Files') }] };
  expect(outlineOf(page).map(({ title, anchor }) => [title, anchor])).toEqual([
    ['Tool', undefined],
    ['Flags', undefined],
    ['Files', 'files'],
  ]);
  expect(passagesOf(page).at(-1)).toMatchObject({
    headings: ['Tool', 'Files'],
    offset: content.indexOf('They'),
    anchor: 'files',
  });
});

test('a definition stays with its term, and its later paragraphs name the term', () => {
  const content = `${prose(10)}\n\n\`--depth\`\n\n${prose(20)}\n\n${prose(5)} Zero means all.`;
  expect(passagesOf({ content })[1].text).toBe(`\`--depth\`\n\n${prose(20)}`);
  expect(best(content, 'zero').term).toBe('--depth');
});

test('terms that share a definition stay with it', () => {
  const content = '--all\n: Lists all.\n\n-q\n\n--quiet\n: Prints nothing.';
  expect(passagesOf({ content }).map(({ text }) => text)).toEqual([
    '--all\n: Lists all.',
    '-q\n\n--quiet\n: Prints nothing.',
  ]);
});

test("a heading with nothing under it is found, as are a script's comments", () => {
  const content = 'port = 1\n\n# The timeout is in seconds.\n# Zero means none.\n# Mind the proxy.\nwait = 5';
  expect(best(content, 'timeout').text).toContain('# The timeout is in seconds.\n# Zero means none.');
});

test('a listing stays with its lead-in', () => {
  const content = `${prose(17)} Install it so.\n\n\`\`\`\nmake world\n\`\`\``;
  expect(best(content, 'make world').text).toBe(content);
});

test('the rows of a long table keep their header', () => {
  const rows = Array.from({ length: 300 }, (_, n) => `| code${n} | meaning ${n} |`);
  const { text } = best(['| Code | Meaning |', '| --- | --- |', ...rows].join('\n'), 'code250');
  expect(text).toMatch(/^\| Code \| Meaning \|\n\| --- \| --- \|\n\| code/);
  expect(text).toContain('| code250 | meaning 250 |');
});

test.each([
  ['Verbindungen', 'Die Datenbankverbindung bleibt offen.'],
  ['缓存多久', '页面会缓存十分钟。'],
  ['кэширование', 'Страницы кэшируются.'],
  ['ภาษาไทย', 'ฉันเรียนภาษาไทยทุกวัน'],
  ['서울', '서울에서 만나요.'],
  ['كتب', 'كَتَبَ الولد.'],
  ['cafe', 'Le CAFÉ ferme.'],
])('%s finds its passage', (query, text) => {
  expect(best(`# A\n\n${prose(3)}\n\n# B\n\n${text}`, query).text).toBe(text);
});

test('the chosen passages fit the budget, and none is a repeat', () => {
  const passages = ['Owls hunt.', 'Owls  hunt!', `Owls. ${prose(9)}`, 'Owls sleep.', 'Cats.'].map((text) => ({ text }));
  expect(bestPassages(passages, 'owls hunt', 100).map(({ text }) => text)).toEqual(['Owls hunt.', 'Owls sleep.']);
});

const orderOf = (passages, query) => bestPassages(passages, query, 2000).map(({ text }) => text);

test('a synonym finds a passage, after the word itself', () => {
  const passages = ['Hums.', 'Abort jobs.', 'Cancel jobs.'].map((text) => ({ text, headings: [text.slice(-2)] }));
  expect(orderOf(passages, 'cancel')).toEqual(['Cancel jobs.', 'Abort jobs.']);
});

test('a name in camel case is found by its parts and whole', () => {
  const passages = [{ text: 'Hums.' }, { text: 'Call setTtlNow.' }];
  for (const query of ['ttl', 'setttlnow']) expect(orderOf(passages, query)).toEqual(['Call setTtlNow.']);
});

test('of two passages that match alike, the one whose section has the other words is first', () => {
  const passages = [
    { text: 'Its depth is five.', headings: ['A'] },
    { text: 'Voles dig.', headings: ['A'] },
    { text: 'Its depth is nine.', headings: ['B'] },
    { text: 'Moles dig.', headings: ['B'] },
  ];
  expect(orderOf(passages, 'depth mole').filter((text) => text.includes('depth'))[0]).toBe('Its depth is nine.');
});
