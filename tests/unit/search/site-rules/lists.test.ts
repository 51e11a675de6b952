import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileText } from '../../../../decoding/file-text';
import { parseList } from '../../../../search/site-rules/parse-list';
import { buildIndex, listText } from '../../../../search/site-rules/rule-index';
import { hides, sift } from './sifting';

const titled = (title: string) => ({ url: 'https://a.test/', title });

test.each([
  ['*://*.a.test/*', 'http://x.y.a.test/p', 'https://ba.test/'],
  ['*://a.test/*', 'https://a.test/p', 'https://www.a.test/'],
  ['https://a.test/*', 'https://a.test/', 'http://a.test/'],
  ['*://a.test/docs/*/old', 'https://a.test/Docs/1/2/old', 'https://a.test/docs/old'],
  ['*://a.test:8080/*', 'https://a.test:8080/', 'https://a.test/'],
  ['*://*/*?ref=spam*', 'https://b.test/p?ref=spam1', 'https://b.test/p'],
  ['*://*.xyz/*', 'https://b.xyz/', 'https://xyz.test/'],
  ['.a.test # why', 'https://a.test/', 'https://b.test/'],
  ['a.test/café', 'https://www.a.test/caf%C3%A9/menu', 'https://a.test/'],
  ['BÜCHER.test.', 'https://xn--bcher-kva.test/', 'https://bucher.test/'],
  ['0.0.0.0 b.test\ta.test # ads\n127.0.0.1 localhost', 'https://a.test/', 'http://localhost/'],
  ['! Title: ads\n||a.test^', 'https://a.test/', 'https://b.test/'],
  [String.raw`/^https?:\/\/([a-z]+\.)*spam\.(net|org)\//`, 'https://w.spam.net/', 'https://spam.test/'],
  ['/casino|poker/', 'https://poker.test/', 'https://a.test/'],
  ['title/free gift/i', titled('FREE Gift!'), titled('Free')],
  ['title =~ /Gift/', titled('Gift'), titled('gift')],
  ['title *= "广告"', titled('一个广告'), titled('一个')],
  ['title ^= "buy" i & !(host $= ".org")', titled('Buy it'), { url: 'https://a.org/', title: 'Buy it' }],
  ['path = "/a" | path = "/b" & scheme = "http"', 'https://a.test/a', 'https://a.test/b'],
  ['*://*.a.test/* @if(title *= "ad")', titled('An ad'), titled('News')],
  ['a.test @if($site = "google")', { url: 'https://a.test/', engines: ['google'] }, 'https://a.test/'],
  ['\n---\nname: Mine\nhomepage: https://b.test/\n---\na.test', 'https://a.test/', 'https://b.test/'],
])('%j', (list, hidden, shown) => {
  expect(parseList(list).problems).toEqual([]);
  expect([hides(list, hidden), hides(list, shown)]).toEqual([true, false]);
});

test('unusable lines are listed by number with the reason, and the rest are kept', () => {
  const lines = ['---', 'name: "Mine"', '---', '', 'a.test', 'not a rule', '/(/', '*://a.*.test/*', 'word'];
  const more = [String.raw`/(a)\1/`, 'colour = "red"', '/(a{999}){999}/', 'ftp://c.test/*', '*', 'b.test', 'A.test'];
  const { name, rules, problems } = parseList([...lines, ...more].join('\n'));
  expect([name, ...rules.map(({ text }) => text)]).toEqual(['Mine', 'a.test', 'b.test']);
  expect(problems.map(({ line }) => line)).toEqual([6, 7, 8, 9, 10, 11, 12, 13, 14]);
  expect(problems.slice(4, 7).map(({ reason }) => reason)).toEqual([
    'Back-references are not supported.',
    'Results have no property "colour".',
    'The regular expression is too complex.',
  ]);
});

const CLEAN = '# Cafés\ncafé.test\n*://*.a.test/*\n*://b.test/ads/*\n@*://ok.a.test/*\n0.0.0.0 c.test\n';

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${CLEAN}`)],
  ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['CRLF, blank lines and stray spaces', Buffer.from(CLEAN.replaceAll('\n', ' \r\n\r\n\t '))],
  ['capitals', Buffer.from(CLEAN.toUpperCase())],
])('a list saved with %s gives the same rules', (_, bytes) => {
  expect(parseList(CLEAN).rules).toHaveLength(5);
  expect(parseList(fileText(bytes))).toEqual(parseList(CLEAN));
});

const host = fc
  .array(fc.constantFrom('a', 'b', 'a-b', 'ab', '0a'), { minLength: 2, maxLength: 4 })
  .map((labels) => labels.join('.'));

test('the index finds exactly what a walk through every rule would', () => {
  fc.assert(
    fc.property(fc.array(host), host, (blocked, one) => {
      const expected = blocked.some((domain) => `.${one}`.endsWith(`.${domain}`));
      expect(hides(blocked.join('\n'), `https://${one}/`)).toBe(expected);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test('any text is read without throwing, survives being stored, and loses no row', () => {
  const pieces = [
    ...'/@!()|&*.#"\\[ \n',
    '*://',
    'a.test',
    'title',
    '*=',
    '"x"',
    '@1',
    ' @if(',
    '0.0.0.0 ',
    'é',
    '\ud800',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { size: 'medium' }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, (list) => {
      const index = buildIndex(parseList(list).rules);
      expect(buildIndex(parseList(listText(index)).rules)).toEqual(index);
      const { rows, hidden } = sift(['https://a.test/x', 'https://b.test/'], { lists: [list] });
      expect([...rows, ...hidden].map(({ id }) => id).sort()).toEqual([0, 1]);
    }),
    { seed: 5, numRuns: 2000 },
  );
});
