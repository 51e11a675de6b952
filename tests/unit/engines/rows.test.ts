import { describe, expect, test } from 'vitest';
import { createResponse } from '../../../decoding/response';
import { builtInEngines, builtInSuggesters } from '../../../engines/built-ins';
import { isHostAllowed } from '../../../urls/hosts';
import { bravePage } from '../../providers/brave';
import { braveDataPage, braveRow } from '../../providers/brave-media';
import { duckduckgoPage } from '../../providers/duckduckgo';
import { googleMarkup } from '../../providers/google';
import { sampleRows } from '../../providers/samples';
import { askStandIn, askWith, standInReply } from './stand-in';

const ROW = {
  url: 'https://example.org/a?id=7',
  title: 'Otters',
  snippet: 'They hold hands while they sleep, so as not to drift apart.',
};
const rowsFrom = async (id, body, request) => (await askWith(id, { body }, request)).results;

test.each([
  ['duckduckgo', 'duckduckgo'],
  ['bing', 'bing'],
  ['brave', 'brave'],
  ['google', 'google'],
  ['startpage', 'google'],
  ['mojeek', 'brave'],
  ['yahoo', 'bing'],
  ['ecosia', 'google'],
  ['qwant', 'bing'],
  ['baidu', 'duckduckgo'],
  ['yandex', 'brave'],
  ['brave-api', 'brave'],
  ['searxng', 'google'],
])('%s gives each row of its page, unwrapped and in order, and no ad', async (id, order) => {
  expect((await askStandIn(id)).results).toEqual(sampleRows(order, 'sea otter'));
});

test.each([
  ['duckduckgo', `<table><tr><td><a class="result-link" href="${ROW.url}">Otters</a><tr><td>example.org</table>`],
  [
    'duckduckgo',
    duckduckgoPage([
      { ...ROW, snippet: '' },
      { url: 'http://www.google.com/search?q=otter', title: 'EOF', snippet: '' },
    ]),
  ],
  ['bing', `<li class="b_algo"><a href="${ROW.url}"><h2>Otters</h2></a><div class="b_caption"></div></li>`],
  ['brave', bravePage([{ ...ROW, snippet: '' }])],
  ['google', googleMarkup([{ ...ROW, snippet: '' }])],
])('%s keeps a row that has no snippet (%#)', async (id, body) => {
  expect(await rowsFrom(id, body)).toEqual([{ ...ROW, snippet: '' }]);
});

test('Bing drops an ad that is marked only by its link or its label', async () => {
  const row = (href, label = '') => `<li class="b_algo"><h2><a href="${href}">Otters</a></h2>${label}</li>`;
  const body = row('/aclick?ld=1') + row('https://ads.example/', '<span class="b_adSlug">Ad</span>') + row(ROW.url);
  expect(await rowsFrom('bing', body)).toMatchObject([{ url: ROW.url }]);
});

test('Bing drops an ad whose class is on its row, or around it', async () => {
  const row = (href, kind = '') => `<li class="b_algo ${kind}"><h2><a href="${href}">Otters</a></h2></li>`;
  const ads = `${row('https://ads.example/1', 'b_ad')}<ul class="b_ad">${row('https://ads.example/2')}</ul>`;
  expect(await rowsFrom('bing', ads + row(ROW.url))).toMatchObject([{ url: ROW.url }]);
});

test("DuckDuckGo's last page has only the form that leads back", async () => {
  const body = duckduckgoPage([ROW], { s: 10, vqd: '4-1' }).replace('Next', 'Previous');
  expect(await askWith('duckduckgo', { body })).toMatchObject({ outcome: 'results', next: undefined });
});

test("Brave's data is read where its markup gives nothing", async () => {
  const answer = await askWith('brave', { body: braveDataPage({ web: { results: [braveRow(ROW)] } }) });
  expect(answer).toMatchObject({ outcome: 'results', results: [ROW] });
});

test("Brave's titles are plain text, and its descriptions may be either", async () => {
  const results = [{ url: ROW.url, title: 'Vec<T> & Box<T>', description: '<strong>Vec</strong>&lt;T&gt; or Box<T>' }];
  const rows = await rowsFrom('brave-videos', braveDataPage({ results }));
  expect(rows).toMatchObject([{ title: 'Vec<T> & Box<T>', snippet: 'Vec<T> or Box<T>' }]);
});

describe('Google', () => {
  const page = (cards) => `<div id="search"><div id="rso">${cards}</div></div>`;

  test.each([
    ['<cite>https://www.example.org › wiki › Otter</cite>', 'www.example.org'],
    ['<cite>example.org · Someone</cite>', 'example.org'],
    ['<span>Reddit · r/otters</span><cite>40+ comments · 1 year ago</cite>', 'www.reddit.com'],
    ['<cite>1.2K followers</cite>', ''],
  ])('keeps a link that cannot be decoded, with the host in %s', async (shown, targetHost) => {
    const body = page(`<div><a href="/goto?url=CAES1"><h3>Otters</h3>${shown}</a></div>`);
    expect(await rowsFrom('google', body)).toMatchObject([
      { url: 'https://www.google.com/goto?url=CAES1', targetHost },
    ]);
  });

  test('finds the snippet with no class to go by, and leaves out site links, questions and "Read more"', async () => {
    const body = page(`<div>
      <div><a href="${ROW.url}"><h3>Otters</h3></a><div>5 stars</div><div>${ROW.snippet}<a href="${ROW.url}#:~:text=They">Read more</a></div></div>
      <table><tr><td><h3><a href="/goto?url=2">Contact</a></h3></td></tr></table>
      <div class="related-question-pair"><a href="/goto?url=3"><h3>Do otters bite?</h3></a></div></div>`);
    expect(await rowsFrom('google', body)).toEqual([ROW]);
  });

  test('ends on a page that only leads back', async () => {
    expect((await askWith('google', { body: `${googleMarkup([ROW])}<a id="pnprev"></a>` })).next).toBeUndefined();
  });
});

test("Yahoo's regional sites have the title in a label", async () => {
  const body = `<div class="algo-sr"><div class="compTitle"><h3><a href="${ROW.url}" aria-label="Otters"><span>example.org</span>Otters</a></h3></div></div>`;
  expect(await rowsFrom('yahoo', body)).toMatchObject([{ url: ROW.url, title: 'Otters' }]);
});

test('Commons orders its files by rank, and credits them', async () => {
  const { results } = await askStandIn('commons');
  expect(results[0]).toMatchObject({
    url: expect.stringMatching(/-4\.jpg$/),
    creator: 'A. Sample',
    license: 'CC BY 4.0',
  });
});

test('Hacker News opens the story, or its comments if asked', async () => {
  const body = {
    hits: [
      { objectID: '1', title: 'Otters', url: ROW.url },
      { objectID: '2', title: 'Ask HN', url: null },
    ],
  };
  const links = async (settings) => (await rowsFrom('hackernews', body, { settings })).map(({ url }) => url);
  expect(await links({})).toEqual([ROW.url, 'https://news.ycombinator.com/item?id=2']);
  expect(await links({ opens: 'comments' })).toContain('https://news.ycombinator.com/item?id=1');
});

test('Reddit keeps only its own pages, through either engine', async () => {
  const post = { ...ROW, url: 'https://www.reddit.com/r/otters/comments/1/' };
  const expected = [{ ...post, source: 'r/otters' }];
  expect(await rowsFrom('reddit', bravePage([ROW, post]))).toEqual(expected);
  expect(await rowsFrom('reddit', duckduckgoPage([ROW, post]), { settings: { through: 'duckduckgo' } })).toEqual(
    expected,
  );
});

test('Crossref skips figures and untitled works, and shows a bare year as such', async () => {
  const work = {
    URL: ROW.url,
    title: ['<i>Enhydra</i>'],
    abstract: '<jats:title>Abstract</jats:title><jats:p>Fur.</jats:p>',
    published: { 'date-parts': [[1999]] },
  };
  const body = { message: { items: [{ ...work, type: 'component' }, { URL: ROW.url }, work] } };
  expect(await rowsFrom('crossref', body)).toEqual([
    {
      url: ROW.url,
      title: 'Enhydra',
      snippet: 'Fur.',
      roughDate: { text: '1999', time: Date.UTC(1999, 0) },
      facts: [],
    },
  ]);
});

test("the browser's history is searched with no request, within the chosen days", async () => {
  const history = builtInEngines.find(({ id }) => id === 'history');
  const visits = ['2025-01-01T23:59:59Z', '2025-01-02T23:59:59.5Z'].map((time) => ({
    ...ROW,
    published: Date.parse(time),
  }));
  const context = { searchBrowser: async (source, query) => (source === 'history' && query === 'otter' ? visits : []) };
  const search = async (filter) => (await history.search({ query: 'otter', ...filter }, context)).results;
  expect(await search({ time: 'any' })).toEqual(visits);
  expect(await search({ time: 'custom', from: '2025-01-02', to: '2025-01-02' })).toEqual([visits[1]]);
});

test.each(builtInSuggesters)('$id completes a query from its own host', async ({ suggest, hosts }) => {
  async function fetch(sent) {
    expect(isHostAllowed(new URL(sent.url).hostname, hosts)).toBe(true);
    return createResponse({
      url: sent.url,
      status: 200,
      headers: [],
      body: JSON.stringify((await standInReply(sent)).body),
    });
  }
  expect(await suggest({ query: 'r&d <b>', lang: 'de' }, { fetch })).toContain('r&d <b> guide');
});
