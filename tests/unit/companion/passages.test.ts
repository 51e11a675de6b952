import { expect, test } from 'vitest';
import { readArticle } from '../../../articles/article';
import { fetchTool } from '../../../companion/mcp/fetch-tool';
import { excerpter } from '../../../companion/passages/excerpts';
import { partOf } from '../../../companion/read/parts';

const ADDRESS = 'https://docs.example.org/tool';
const filler = (topic, n) => `<p>${`The ${topic} part number ${n} only fills the page. `.repeat(12)}</p>`;
const section = (n) =>
  `<h2 id="s${n}">Chapter ${n}</h2>${filler('first', n)}<h3>Detail ${n}</h3>${filler('second', n)}`;
const DEFINITION = '<h2 id="größe">Limits</h2><dl><dt id="depth">--depth</dt><dd>Stops after seven levels.</dd></dl>';

function pageOf(body, url = ADDRESS) {
  return { url, ...readArticle(`<title>Tool</title><main>${body}</main>`, url) };
}
const chapters = Array.from({ length: 30 }, (_, n) => section(n));
const manual = pageOf(chapters.toSpliced(20, 0, DEFINITION).join(''));

async function fetched(input, page = manual) {
  const read = async ({ offset, maxLength }) => partOf(page, offset, maxLength);
  const reply = await fetchTool({ read }).call({ url: ADDRESS, ...input }, new AbortController().signal);
  return reply.structuredContent;
}

test('a query gives the passage with its headings, offset and link', async () => {
  const { content, passages, anchors } = await fetched({ query: 'how many levels', offset: 0 });
  const offset = manual.content.indexOf('--depth');
  expect(content).toContain(`[Limits · offset ${offset} · #depth]\n--depth\n: Stops after seven levels.`);
  expect(passages[0]).toMatchObject({ headings: ['Limits'], offset, url: `${ADDRESS}#depth` });
  expect(anchors).toBeUndefined();
});

test.each([1, 50, 200, 1000, 4000])('passages and an outline stay within %i characters', async (maxLength) => {
  for (const input of [{ query: 'second part' }, { outline: true }, { query: 'second part', outline: true }])
    expect((await fetched({ ...input, maxLength })).content.length).toBeLessThanOrEqual(maxLength);
});

test('with little room, a long paragraph is cut to fit', async () => {
  const page = pageOf(
    `${filler('first', 1)}<p>${'Filler goes here. '.repeat(25)}Zebras graze. ${'More of it. '.repeat(25)}</p>`,
  );
  expect((await fetched({ query: 'zebras', maxLength: 250 }, page)).content).toContain('Zebras graze.');
});

test('a query that matches nothing gives the start, and says so', async () => {
  expect(await fetched({ query: 'xylophone' })).toMatchObject({
    content: expect.stringMatching(/^## Chapter 0/),
    note: expect.stringContaining('No passage matches'),
  });
});

test('a query past the limit is refused', async () => {
  await expect(fetched({ query: 'a '.repeat(2000) })).rejects.toThrow('limit of 2048');
});

test('a link keeps its address only if the query names it, and code is left alone', async () => {
  const links = '<a href="/get">Download</a> it, or see <a href="/faq">questions</a> and <code>[a](#b)</code>.';
  const { content } = await fetched({ query: 'download' }, pageOf(`${chapters.join('')}<h2>End</h2><p>${links}`));
  expect(content).toContain('[Download](https://docs.example.org/get) it, or see questions and `[a](#b)`.');
});

test('an offset goes before a query and a fragment', async () => {
  const { content } = await fetched({ url: `${ADDRESS}#depth`, query: 'levels', offset: 3, maxLength: 9 });
  expect(content).toBe('Chapter 0');
});

test.each([
  ['#depth', '--depth'],
  ['#gr%C3%B6%C3%9Fe', '## Limits'],
  ['#detail-7', '### Detail 7'],
  ['#:~:text=seven%20levels', ': Stops after'],
])('%s starts at %s', async (fragment, start) => {
  const { content, offset } = await fetched({ url: ADDRESS + fragment });
  expect([content.slice(0, start.length), offset]).toEqual([start, manual.content.indexOf(start)]);
});

test('a fragment that the text lacks is named', async () => {
  expect((await fetched({ url: `${ADDRESS}#gone%` })).note).toContain('no #gone%');
});

test('an outline loses its deepest level first, and then goes on from nextOffset', async () => {
  expect((await fetched({ outline: true })).content).toMatch(/^- Chapter 0 \(offset 0\)\n {2}- Detail 0/);
  const shallow = await fetched({ outline: true, maxLength: 1000 });
  expect([shallow.outline.length, shallow.note]).toEqual([31, expect.stringContaining('30 of 61')]);
  const first = await fetched({ outline: true, maxLength: 100 });
  const next = await fetched({ outline: true, maxLength: 100, offset: first.nextOffset });
  expect(next.outline[0].title).toBe(`Chapter ${first.outline.length}`);
});

test('pages share one budget: a short one comes whole, and a mirror repeats nothing', () => {
  const short = pageOf('<p>A short note on something else.</p>', 'https://note.example/');
  const mirror = pageOf(DEFINITION + chapters.join(''), 'https://mirror.example/');
  const contents = excerpter(
    [manual, short, mirror, { ...short }],
    3000,
  )('seven levels of part 7').map(({ content }) => content);
  expect([contents[1], contents[3]]).toEqual([short.content, '']);
  expect(contents.join('').length).toBeLessThanOrEqual(3000);
  expect(contents.join('').match(/Stops after seven levels/g)).toHaveLength(1);
});

test('a run of passages pays for one label, and so fills the budget', () => {
  const paragraphs = Array.from({ length: 60 }, (_, n) => `<p>Otter ${n} ${'swims '.repeat(35)}</p>`);
  const page = pageOf(`<h2 id="${'long-'.repeat(20)}">Otters</h2>${paragraphs.join('')}`);
  const [{ content }] = excerpter([page], 4000)('swims');
  expect(content.length).toBeGreaterThan(3700);
  expect(content.length).toBeLessThanOrEqual(4000);
});
