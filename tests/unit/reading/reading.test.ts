import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createResponse } from '../../../decoding/response';
import { bing } from '../../../engines/web/bing';
import { htmlToText, loadHtml, textOf } from '../../../reading/html';
import { linkFrom } from '../../../reading/link';
import { readLiteral } from '../../../reading/script-literal';
import { askWith } from '../engines/stand-in';

const bingRow = (title) => `<li class="b_algo"><h2><a href="https://example.org/">${title}</a></h2></li>`;

describe('text', () => {
  const TITLE = '<b>Using</b> &lt;math.h&gt; &amp; &amp;nbsp;';

  test.each([
    ['bing', bingRow(TITLE)],
    ['duckduckgo-news', { results: [{ url: 'https://example.org/', title: TITLE }] }],
  ])('%s removes markup, and decodes entities once', async (id, body) => {
    expect((await askWith(id, { body })).results[0].title).toBe('Using <math.h> & &nbsp;');
  });

  test('a page is decoded by its charset', async () => {
    const headers = [['content-type', 'text/html; charset=ISO-8859-1']];
    const fetch = async ({ url }) =>
      createResponse({ url, status: 200, headers, body: Buffer.from(bingRow('café'), 'latin1') });
    const { results } = await bing.search({ query: 'café', type: 'web', page: 1, time: 'any', safe: 'off' }, { fetch });
    expect(results[0].title).toBe('café');
  });

  test('blocks are kept apart, and code is left out', () => {
    expect(htmlToText('<p>One</p><p>T<b>w</b>o<script>three()</script><!-- four --></p>')).toBe('One Two');
  });

  test.each(['<script>', 'what is <!-- for', '<b> <style> <script src>'])(
    '%s in an attribute does not swallow the rows',
    (query) => {
      const $ = loadHtml(
        `<input value="${query}"><p>Row</p><i nonce="YQ=="><script>a("<p>")</script><style></style><!-- -->`,
      );
      expect([$('input').attr('value'), textOf($.root())]).toEqual([query, 'Row']);
    },
  );
});

test.each([
  ['https://www.bing.com/ck/a?!&&p=0&u=a1aHR0cHM6Ly9leGFtcGxlLm9yZy9hYmM_aWQ9Nw&ntb=1', 'https://example.org/abc?id=7'],
  [
    `https://www.bing.com/ck/a?u=a1${Buffer.from('https://example.org/ねこ').toString('base64url')}`,
    'https://example.org/ねこ',
  ],
  [
    '//duckduckgo.com/l/?uddg=https%3A%2F%2Fexample.org%2Fc%2B%2B%3Fq%3Da%2520b&rut=1',
    'https://example.org/c++?q=a%20b',
  ],
  ['/url?q=https://example.org/a+b&sa=U', 'https://example.org/a+b'],
  ['https://r.search.yahoo.com/_ylt=A/RU=https%3a%2f%2fexample.org%2f/RK=2/RS=a-', 'https://example.org/'],
  ['https://www.bing.com/ck/a?u=a1%%%', 'https://www.bing.com/ck/a?u=a1%%%'],
  ['https://example.org/l/?uddg=https%3A%2F%2Fexample.net', 'https://example.org/l/?uddg=https%3A%2F%2Fexample.net'],
  ['javascript:alert(1)', undefined],
  ['#top', undefined],
])('the link %s leads to %s', (href, expected) =>
  expect(linkFrom(href, 'https://www.google.com/search')).toBe(expected),
);

describe('script literals', () => {
  test('bare keys, constants, either quote and escapes are read, and nothing is run', () => {
    const source = String.raw`x = { a: void 0, b: [!0, -.5, 1e3, null,], 'c d': 'it\'s', e: "\u003Cb\x3E\\", f: new Date(1), __proto__: {g: 1} };`;
    expect(readLiteral('{a:{c:1,d:2},c:3,d:"', 0, ['a', 'c'])).toStrictEqual({ a: { c: 1, d: 2 }, c: 3 });
    expect(readLiteral(source, 4)).toStrictEqual({ b: [true, -0.5, 1000, undefined], 'c d': "it's", e: '<b>\\' });
  });

  test.each(['{a:"open', '{a:[1,2}', '{a:1', '[', '['.repeat(100_000)])(
    'a damaged one gives nothing (%#)',
    (source) => {
      expect(readLiteral(source, 0)).toBeUndefined();
    },
  );

  test('JSON is read as JSON.parse reads it', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.string({ unit: 'binary' }),
        fc.integer(),
        fc.boolean(),
        fc.array(tie('value')),
        fc.dictionary(
          fc.string().map((key) => `k${key}`),
          tie('value'),
        ),
      ),
    }));
    fc.assert(
      fc.property(value, (data) => {
        const json = JSON.stringify([data], null, 1);
        expect(readLiteral(json, 0)).toEqual(JSON.parse(json));
      }),
      { seed: 1 },
    );
  });
});
