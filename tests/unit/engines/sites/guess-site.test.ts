import { describe, expect, test } from 'vitest';
import { createResponse } from '../../../../decoding/response';
import { guessSearches } from '../../../../engines/sites/guess-site';

function guess(pasted: string, pages = {}) {
  return guessSearches(pasted, async (url) =>
    createResponse({ url, status: url in pages ? 200 : 404, headers: [], body: pages[url] ?? '' }),
  );
}

const description = (urls: string) =>
  `<?xml version="1.0"?><OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/"><ShortName>Bücher &amp; mehr</ShortName>${urls}</OpenSearchDescription>`;
const HTML_URL = '<Url type="text/html" template="https://a.test/s?q={searchTerms}"/>';

test.each([
  ['https://a.test/search?q=sea+otter', 'https://a.test/search?q=%s', 'sea otter'],
  ['  a.test/?s=otter&lang=en&utm_source=x\n', 'https://a.test/?s=%s&lang=en', 'otter'],
  [
    'https://a.test/w/index.php?title=Special%3ASearch&search=c%2B%2B',
    'https://a.test/w/index.php?title=Special%3ASearch&search=%s',
    'c++',
  ],
  [
    'https://a.test/find?sort=newest&zoek=sea%20otter&view=list',
    'https://a.test/find?sort=newest&zoek=%s&view=list',
    'sea otter',
  ],
  ['https://a.test/s?q=1984&page=3', 'https://a.test/s?q=%s&page={page}', '1984'],
  ['https://a.test/s?q=otter&oq=otter&start=20', 'https://a.test/s?q=%s&oq=%s&start={offset}', 'otter'],
  ['https://a.test/s?q=100%', 'https://a.test/s?q=%s', '100%'],
  ['https://a.test/search/%E7%8C%AB/', 'https://a.test/search/%s/', '猫'],
  [
    'https://a.test/en/search/sea-otter/page/2?sort=new',
    'https://a.test/en/search/%s/page/{page}?sort=new',
    'sea otter',
  ],
  ['https://a.test/#/search?query=otter', 'https://a.test/#/search?query=%s', 'otter'],
  ['https://a.test/#/search/otter', 'https://a.test/#/search/%s', 'otter'],
  ['http://wiki.test:8080/find/{searchTerms}', 'http://wiki.test:8080/find/%s', ''],
])('finds the query in %s', async (pasted, address, query) => {
  expect((await guess(pasted))[0]).toMatchObject({ address, query });
});

test('names the site, and offers the other places for the query', async () => {
  const guesses = await guess('https://www.docs.example.co.uk/?cat=mammals&q=otter');
  expect(guesses.map(({ name, query }) => [name, query])).toEqual([
    ['Docs Example', 'otter'],
    ['Docs Example', 'mammals'],
  ]);
});

describe('an OpenSearch description', () => {
  test('gives its feed first, with paging, and never its suggestions', async () => {
    const feed =
      '<Url type="application/rss+xml" indexOffset="0" template="https://a.test/f?q={searchTerms}&amp;box={geo:box?}&amp;i={startIndex?}&amp;l={language?}"/>';
    const suggestions = '<Url type="application/x-suggestions+json" template="https://a.test/ac?q={searchTerms}"/>';
    expect(await guess(description(suggestions + HTML_URL + feed))).toEqual([
      { name: 'Bücher & mehr', query: '', address: 'https://a.test/f?q=%s&i={offset:0}' },
      { name: 'Bücher & mehr', query: '', address: 'https://a.test/s?q=%s' },
    ]);
  });

  test('may post a form', async () => {
    const url =
      '<os:Url type="text/html" method="POST" template="https://a.test/s"><os:Param name="q" value="{searchTerms}"/><os:Param name="in" value="a b"/></os:Url>';
    expect((await guess(description(url)))[0]).toMatchObject({ address: 'https://a.test/s', form: 'q=%s&in=a%20b' });
  });

  test('is loaded from its address, or from the front page that names it', async () => {
    const pages = {
      'https://a.test/static/opensearch.xml': description(HTML_URL),
      'https://a.test/':
        '<link rel="search" type="application/opensearchdescription+xml" href="/static/opensearch.xml">',
    };
    for (const address of Object.keys(pages))
      expect((await guess(address, pages))[0].address).toBe('https://a.test/s?q=%s');
  });
});

test('uses the search box of a front page', async () => {
  const pages = {
    'https://a.test/':
      '<form action="/find"><input type="search" name="w"><input type="hidden" name="in" value="all"></form>',
  };
  expect((await guess('a.test', pages))[0].address).toBe('https://a.test/find?w=%s&in=all');
});

test.each([
  ['sea otter', 'neither'],
  ['javascript:alert(1)', 'neither'],
  ['https://me:pw@a.test/?q=x', 'password'],
  ['https://a.test/', 'found no search'],
  ['https://a.test/osd.xml', 'HTTP 404'],
  [description('<Url type="text/html" template="file:///{searchTerms}"/>'), 'no http(s) address'],
])('says what is wrong with %s', async (pasted, cause) => {
  await expect(guess(pasted, { 'https://a.test/': '<p>Welcome</p>' })).rejects.toThrow(cause);
});
