import { expect, test } from 'vitest';
import { readArticle } from '../../../articles/article';
import { judgeBy } from '../../../articles/main/model';
import { columnOf } from '../../../articles/main/spans';
import { boostedTrees } from '../../../scripts/reader-model/boosting';
import { labelsOf } from '../../../scripts/reader-model/labels';

const URL = 'https://example.org/otters';
const paragraph = (number) =>
  `<p>Fact ${number}. ${'Sea otters float on their backs, and crack shells on a stone. '.repeat(6)}</p>`;
/** It is in two halves, so that the rules keep all that stands beside them. */
const ARTICLE = `<h1>Otters</h1><div>${paragraph(1)}${paragraph(2)}</div><div>${paragraph(3)}${paragraph(4)}</div>`;

/** Reads the page with a judge that wants only the blocks that match. */
const readWanting = (wanted, html) =>
  readArticle(html, URL, ({ blocks }) => columnOf(blocks, ({ text }) => wanted.test(text)));
const NOTHING = /^$/;

test('the judge takes nothing that the rules kept, and the anchors follow what it adds', () => {
  const end = '<div><img alt="Badge" src="/badge.png"></div><div id="end"><nav>Menu</nav></div><div>$12</div>';
  const html = `<aside>Fed daily</aside><main>${ARTICLE}${end}</main>`;
  const { content, anchors } = readWanting(/Fed/, html);
  expect(content).toMatch(/^Fed daily\n\nFact 1.*Fact 4.*Badge/s);
  expect(content.slice(anchors.find(({ id }) => id === 'end').offset)).toBe('$12');
});

test('the judge brings back what the rules took, in its place and with its heading, but nothing hidden', () => {
  const aside = '<aside><h2>Care</h2><p>Rinse the stone.</p><p hidden>Rinse nothing.</p><p>Follow us</p></aside>';
  const html = `${aside}<main>${ARTICLE}</main>`;
  expect(readWanting(NOTHING, html).content).toMatch(/^Fact 1/);
  expect(readWanting(/Rinse/, html).content).toMatch(/^## Care\n\nRinse the stone.\n\nFact 1/);
});

test('what the rules took from inside a block stays out', () => {
  const heading = '<h2>Diet<span class="mw-editsection">[edit]</span></h2>';
  expect(readWanting(/./, `<main>${ARTICLE}${heading}${paragraph(5)}</main>`).content).toContain('## Diet\n');
});

test('a second copy and the label of a control do not come back', () => {
  const slide = '<div class="slide">The otters of the bay are fed at noon, on every day of the year.</div>';
  const { content } = readWanting(/./, `<main>${ARTICLE}${slide}${slide}<div>Read more</div></main>`);
  expect(content.match(/at noon|Read more/g)).toEqual(['at noon']);
});

test.each([
  ['examples', `${ARTICLE}<p><code>a</code> <code>b</code> <code>c</code>`],
  ['a very long text', paragraph(0).repeat(140)],
  ['very many elements', ARTICLE + '<br>'.repeat(20_000)],
])('a page with %s is left to the rules', (_, html) => {
  expect(readWanting(/./, `<nav>Home</nav><main>${html}</main>`).content).not.toContain('Home');
});

test('the trained model brings back a section that is named like clutter, and not the menu or the footer', () => {
  const section = (name, number) =>
    `<section class="${name}"><div class="text"><h2>Step ${number}</h2>${paragraph(number)}</div></section>`;
  const sections = ['intro', 'feature', 'feature social', 'feature', 'feature'].map(section).join('');
  const html = `<nav><a href="/">Home</a></nav><main><h1>Otters</h1>${sections}</main><footer><p>Privacy</footer>`;
  expect(readWanting(NOTHING, html).content).not.toContain('Fact 2');
  const { content } = readArticle(html, URL);
  expect(content).toMatch(/Fact 1.*## Step 2\n\nFact 2.*Fact 3/s);
  expect(content).not.toMatch(/Home|Privacy/);
});

test('a block is labelled by the share of its words that the reference has, and a second copy gets none', () => {
  const texts = ['Otters float on their backs', 'They eat clams: buy now!', 'Home page', 'Otters float on their backs'];
  const blocks = texts.map((text) => ({ text, length: text.length, verdict: 'kept' }));
  expect(labelsOf(blocks, 'Otters float on their backs. They eat clams.')).toEqual([1, 0.6, 0, 0]);
});

test('trained trees tell apart what needs two features together', () => {
  const rows = Array.from({ length: 600 }, (_, row) => ({ length: row % 3, linked: row % 2, page: row >> 3 }));
  const features = { length: columnOf(rows, (row) => row.length), linked: columnOf(rows, (row) => row.linked) };
  const labels = columnOf(rows, ({ length, linked }) => length > 0 && !linked);
  const weights = columnOf(rows, () => 1);
  const trees = boostedTrees({ features, labels, weights, pages: columnOf(rows, ({ page }) => page) });
  const none = { names: [], text: [], heading: [] };
  const scopes = { box: [], part: [], section: [], near: [] };
  const judge = judgeBy({ words: { names: {}, text: {}, heading: {} }, trees });
  expect(judge({ blocks: rows, features, words: none, scopes, styles: [] }).map(Math.round)).toEqual(labels);
});

test('the rules keep a later part that has only short lines, and a table under a heading that leads elsewhere', () => {
  const article = '<meta property="og:type" content="article"><h1>Otters</h1>';
  const prose = `<p>${'Sea otters float on their backs, and crack shells on a stone. '.repeat(30)}</p>`;
  const meals = Array.from({ length: 30 }, (_, day) => `<p>Day ${day + 1}: clams and urchins`).join('');
  const parts = `<div class="part">${prose}</div><div class="part">${meals}</div>`;
  expect(readArticle(article + parts, URL, ({ blocks }) => columnOf(blocks, () => 0)).content).toContain('Day 30');

  const table = '<table><tr><th>Kind<th>Weight<tr><td>Sea<td>30<tr><td>River<td>9</table>';
  const related = `<h2>Related resources</h2><ul><li><a href="/seals">Seals</a></ul>${table}`;
  const { content } = readArticle(`${article}<div>${prose}${related}</div>`, URL, ({ blocks }) =>
    columnOf(blocks, () => 0),
  );
  expect(content).toContain('| River | 9 |');
});
