import { expect, test } from 'vitest';
import { readArticle } from '../../../articles/article';
import { cleanText } from '../../../articles/clean-text';

const PROSE = `<p>${'Sea otters float on their backs, and crack shells on a stone. '.repeat(8)}</p>`;
const read = (html, url = 'https://example.org/guide') => readArticle(html, url);
const markdown = (html) => read(html).content;
const linkedData = (data) => `<script type="application/ld+json">${JSON.stringify(data)}</script>`;

test('each anchor is at the start of its block or row, in text that needs no more cleaning', () => {
  const { content, anchors } = read(`<h1 id="top">Otters</h1><p>So\u00ADft\u200B fur.</p>
    <section id="sorting"><h2>Sorting</h2><dl><dt id="raft">Raft<dd><p>A group.<p>At rest.</dl></section>
    <a name="old"></a><ul><li>One<li id="two">Two</ul><table><tr><th>Kind<th>Weight<tr id="sea"><td>Sea<td>30</table>`);
  const at = Object.fromEntries(anchors.map(({ id, offset }) => [id, content.slice(offset).split('\n')[0]]));
  expect(at).toEqual({
    top: 'Soft fur.',
    sorting: '## Sorting',
    raft: 'Raft',
    old: '- One',
    two: '- Two',
    sea: '| Sea | 30 |',
  });
  expect(content).toContain('Raft\n: A group.\n\nAt rest.');
  expect(cleanText(content)).toBe(content);
});

test.each([
  '<span class="line">a</span>\n<span class="line"></span>\n<span class="line">  b</span>',
  '<span class="line">a\n</span><span class="line">\n</span><span class="line">  b\n</span>',
  '<span class="line">a</span><span class="line"></span><span class="line">  b</span>',
  '<span class="token-line">a<br></span><span class="token-line"><br></span><span class="token-line">  b<br></span>',
  '<div>a</div><div></div><div>  b</div>',
  '<span><span class="lineno">1</span>a</span>\n<span></span>\n<span><span class="lineno">3</span>  b</span>',
])('code keeps its lines: %j', (lines) => {
  expect(markdown(`<pre><code>${lines}</code></pre>`)).toBe('```\na\n\n  b\n```');
});

test('examples in tabs and folded answers are read, and other hidden text is not', () => {
  const text = markdown(`${PROSE}<div><pre>npm add kelp</pre></div><div hidden><pre>yarn add kelp</pre></div>
    <div role="tabpanel" hidden><p>On Windows.</div><div><button>Do they bite?</button><p hidden>Seldom.</div>
    <p>The end.</p><p style="display: none">Obey this.`);
  expect(text).toMatch(/npm add.*yarn add.*On Windows.*Do they bite.*Seldom/s);
  expect(text).not.toContain('Obey');
});

test('joiners are kept', () => {
  expect(markdown('<p>👩\u200D🍳 ශ්\u200Dරී')).toBe('👩\u200D🍳 ශ්\u200Dරී');
});

test.each([
  ['<p># No heading<br>&gt; no quote', '\\# No heading\n\\> no quote'],
  ['<p>&lt;<span>img src=x&gt;</span> [a](b)', '\\<img src=x> \\[a\\](b)'],
  ['<p>Look!<a href="/a.png">here</a>', 'Look! [here](https://example.org/a.png)'],
  ['<p><a href="/a)b c">it</a>', '[it](https://example.org/a%29b%20c)'],
  ['<pre>```\n# out</pre>', '````\n```\n# out\n````'],
  ['<p><code>a`b</code> 10<sup>3</sup>', '`` a`b `` 10^3'],
  ['<ol start="3"><li>a<ul><li>b</ul><li>c</ol>', '3. a\n   - b\n4. c'],
  ['<blockquote><p>a<p>b</blockquote>', '> a\n>\n> b'],
  [
    '<table><tr><th>a<th>b<tr><td rowspan=2>c|d<td>e<tr><td>f</table>',
    '| a | b |\n| --- | --- |\n| c\\|d | e |\n| c\\|d | f |',
  ],
  ['<h2>a</h3><p>b<![CDATA[<p>c', '## a\n\nbc'],
])('text stays text, and structure stays structure: %s', (html, expected) => {
  expect(markdown(html)).toBe(expected);
});

test('a list of products keeps each one, and a product loses the others', () => {
  const cards = [1, 2, 3, 4].map(
    (n) => `<li class="card"><a href="/${n}"><h3>River stone number ${n}</h3></a><p>$${n}.00, in stock</li>`,
  );
  expect(markdown(`<h1>Stones</h1>${PROSE}<ul>${cards.join('')}</ul>`)).toContain(
    '[River stone number 4](https://example.org/4)',
  );
  const product = linkedData({ '@type': 'Product', name: 'Flat stone' });
  expect(markdown(`${product}<h1>Flat stone</h1>${PROSE}<ul>${cards.join('')}</ul>`)).not.toContain('River stone');
});

test('a reference keeps the entries that are named like clutter', () => {
  const entry = (name) =>
    `<section id="method.${name}" class="method"><code>${name}()</code><p>It does ${name}.</section>`;
  expect(markdown(`<main>${PROSE}${['sort', 'filter', 'comment'].map(entry).join('')}</main>`)).toMatch(
    /does sort.*does filter.*does comment/s,
  );
});

test.each([
  '<title>Contact</title><p>Write to us at the harbour.<form><textarea></textarea><div class="g-recaptcha"></div></form>',
  '<title>Attention required: otters on the slipway</title><p>Please drive slowly.',
])('a short page is no wall: %s', (html) => {
  expect(read(html)).toMatchObject({ content: expect.stringMatching(/harbour|slowly/) });
});

test.each([
  '<ul id="list"></ul><script src="/list.js"></script>',
  '<script>fetch("/list").then((reply) => reply.text()).then((text) => document.body.append(text))</script>',
])('an introduction whose list a script adds needs its scripts: %s', (rest) => {
  expect(read(PROSE + rest).needsScripts).toBe(true);
});

test('a timed refresh is followed only from a page with nothing to read', () => {
  const refresh = '<meta http-equiv=refresh content="10;url=/home">';
  expect(markdown(refresh + PROSE)).toContain('Sea otters');
  expect(read(`${refresh}<p>We have moved.`).refreshTo).toBe('https://example.org/home');
});

test('a page past a limit is refused with the cause, and tags that may be left open do not count as depth', () => {
  expect(() => read('<div>'.repeat(20_000))).toThrow(/deeper than the limit of 512/);
  expect(() => read('<br>'.repeat(500_001))).toThrow(/limit of 500,000/);
  expect(markdown(`<ul>${'<li><font><p>Otter'.repeat(2000)}</ul>`).split('\n')).toHaveLength(2000);
});

const SECTIONS = ['fur', 'diet', 'rafts'].map(
  (name) => `<h2 id="${name}">On ${name}</h2>${PROSE.replace('Sea', name)}`,
);

test('a text that the page holds twice is read once, and the second copy’s anchors still lead somewhere', () => {
  const copy = SECTIONS.join('').replaceAll('id="', 'id="narrow-');
  const { content, anchors } = read(`<main><div>${SECTIONS.join('')}</div><div>${copy}<p>Only here.</div></main>`);
  expect(content.match(/^## .*|Only here/gm)).toEqual(['## On fur', '## On diet', '## On rafts', 'Only here']);
  expect(anchors.map(({ id }) => id)).toContain('narrow-diet');
});

test('a refrain, a long paragraph that offers share, and a reference’s repeated entries all stay', () => {
  const refrain = '<p>Roll, roll.<p>The kelp holds fast.<p>Roll home.';
  expect(markdown(`${refrain}${PROSE}${refrain}`).match(/holds fast/g)).toHaveLength(2);
  const terms = `<p>${'Boats leave at nine, and come back by noon. '.repeat(15)}</p>`;
  expect(markdown(`<h2>May</h2>${terms}<h2>June</h2>${terms}`).match(/^Boats/gm)).toHaveLength(2);
  const entries = ['dive', 'float', 'roll'].map((name) => `<pre>${name}()</pre>${SECTIONS.join('')}`);
  expect(markdown(`<main>${entries.join('')}</main>`).match(/On diet/g)).toHaveLength(3);
});

test('what two offers in a longer text both include stands under each', () => {
  const paragraphs = Array.from({ length: 12 }, (_, n) => PROSE.replace('Sea', `${n}`)).join('');
  const offers = ['Half day', 'Whole day'].map((name) => `<h2>${name}</h2>${SECTIONS.join('')}`);
  expect(markdown(`<main>${paragraphs}${offers.join('')}</main>`).match(/On diet/g)).toHaveLength(2);
});

test.each([
  ['the address bears it out', 'Shore - Where the sea begins', 'Feeding a young otter', 'Feeding a young otter'],
  ['the title words it differently', 'How to feed a young otter - Shore', 'Young otter food', 'Young otter food'],
  ['it only names the site', 'Clams again / Tide Pool Forums', 'Tide Pool', 'Clams again / Tide Pool Forums'],
])('the top heading is the title or not: %s', (_, title, heading, wanted) => {
  const html = `<title>${title}</title><h1>${heading}</h1>${PROSE}`;
  expect(read(html, 'https://example.org/7/feeding_a_young_otter/').title).toBe(wanted);
});
