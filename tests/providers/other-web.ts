import type { Responder } from '../support/reply';
import { braveRow } from './brave-media';
import { sampleImages, sampleNews, sampleVideos } from './media-samples';
import { byPath, pageAt } from './routes';
import { escapeHtml, htmlPage, LAST_SAMPLE_PAGE, type SampleRow, sampleRows } from './samples';

const escaped = ({ url, title, snippet }: SampleRow) => ({
  url: escapeHtml(url),
  title: escapeHtml(title),
  snippet: escapeHtml(snippet),
});
const items = (rows: SampleRow[], item: (row: SampleRow) => string) => rows.map(escaped).map(item).join('');
const homePage = (cookie: string) => () => ({ headers: { 'set-cookie': cookie }, body: htmlPage('Home', '') });

export function startpagePage(mainline: object[]) {
  const state = JSON.stringify({ render: { search_sc: 'sample-sc', presenter: { regions: { mainline } } } });
  return htmlPage(
    'Startpage',
    `<script>const start = () => React.createElement(UIStartpage.AppSerpWeb, ${state});</script>`,
  );
}

export const startpageWeb: Responder = ({ params }) => {
  const rows = sampleRows('google', params.get('query') ?? '', Number(params.get('page') ?? 1));
  const results = rows.map((row) => ({
    clickUrl: row.url,
    title: escapeHtml(row.title),
    description: escapeHtml(row.snippet),
  }));
  const ads = { display_type: 'ads-google-top', results: [{ clickUrl: 'https://ads.example/', title: 'Buy now' }] };
  return { body: startpagePage([ads, { display_type: 'web-google', results }]) };
};

export const mojeekWeb: Responder = ({ params }) => {
  const page = pageAt(params, 's', 10);
  const list = items(
    sampleRows('brave', params.get('q') ?? '', page),
    ({ url, title, snippet }) => `<li><h2><a href="${url}">${title}</a></h2><p class="s">${snippet}</p></li>`,
  );
  const next = page < LAST_SAMPLE_PAGE ? `<a href="/search?q=sample&amp;s=${page * 10 + 1}">Next</a>` : '';
  return { body: htmlPage('Mojeek', `<ul class="results-standard">${list}</ul>${next}`) };
};

export const yahooWeb: Responder = ({ params }) => {
  const ad = { url: 'https://www.bing.com/aclick?ld=1', title: 'Buy now', snippet: '' };
  const list = items(
    [ad, ...sampleRows('bing', params.get('p') ?? '', pageAt(params, 'b', 7))],
    ({ url, title, snippet }) => `<div class="algo-sr"><div class="compTitle">
      <a href="https://r.search.yahoo.com/_ylt=A/RV=2/RU=${encodeURIComponent(url)}/RK=2/RS=a-"><h3>${title}</h3></a></div>
      <div class="compText"><p>${snippet}</p></div></div>`,
  );
  return { body: htmlPage('Yahoo', list) };
};

export const ecosiaWeb: Responder = ({ params }) => {
  const list = items(
    sampleRows('google', params.get('q') ?? '', pageAt(params, 'p', 1)),
    ({ url, title, snippet }) => `<div data-test-id="mainline-result-web">
      <a data-test-id="result-link" href="${url}"><h2 data-test-id="result-title">${title}</h2></a>
      <div data-test-id="result-description">${snippet}</div></div>`,
  );
  const ad =
    '<div data-test-id="mainline-result-ad"><a data-test-id="result-link" href="https://ads.example/"><h2 data-test-id="result-title">Buy now</h2></a></div>';
  return { body: htmlPage('Ecosia', ad + list) };
};

export const qwantSite = homePage('datadome=sample; Domain=qwant.com; Path=/');

export const qwantApi: Responder = ({ params }) => {
  const rows = sampleRows('bing', params.get('q') ?? '', pageAt(params, 'offset', 10));
  const mainline = [
    { type: 'ads', items: [{ url: 'https://ads.example/', title: 'Buy now' }] },
    {
      type: 'web',
      items: rows.map((row) => ({ url: row.url, title: escapeHtml(row.title), desc: escapeHtml(row.snippet) })),
    },
  ];
  return { body: { status: 'success', data: { result: { items: { mainline } } } } };
};

export const baiduSite = byPath({
  '/s': ({ params }) => {
    const list = items(
      sampleRows('duckduckgo', params.get('wd') ?? '', pageAt(params, 'pn', 10)),
      ({ url, title, snippet }) => `<div class="result c-container" mu="${url}">
        <h3><a href="http://www.baidu.com/link?url=opaque">${title}</a></h3><div class="c-abstract">${snippet}</div></div>`,
    );
    const ad =
      '<div class="c-container" mu="https://ads.example/"><h3>Buy now</h3><span data-tuiguang="1">广告</span></div>';
    return { body: htmlPage('百度搜索', `<div id="content_left">${ad}${list}</div>`) };
  },
  '/': homePage('BAIDUID=sample; Path=/'),
});

export const yandexWeb: Responder = ({ params }) => {
  const list = items(
    sampleRows('brave', params.get('text') ?? '', pageAt(params, 'p', 1)),
    ({ url, title, snippet }) => `<li class="b-serp-item">
      <h3><a class="b-serp-item__title-link" href="${url}">${title}</a></h3><div class="b-serp-item__text">${snippet}</div></li>`,
  );
  return { body: htmlPage('Yandex', `<ol>${list}</ol>`) };
};

export const braveApi: Responder = ({ params, headers }) => {
  if (!headers['x-subscription-token']) return { status: 422, body: { error: { code: 'SUBSCRIPTION_TOKEN_INVALID' } } };
  const page = pageAt(params, 'offset', 1);
  const results = sampleRows('brave', params.get('q') ?? '', page).map(braveRow);
  return { body: { query: { more_results_available: page < LAST_SAMPLE_PAGE }, web: { results } } };
};

export const searxngInstance: Responder = ({ params }) => {
  const samples = { general: sampleRows, images: sampleImages, videos: sampleVideos, news: sampleNews }[
    params.get('categories') ?? 'general'
  ];
  const results = samples('google', params.get('q') ?? '', Number(params.get('pageno'))).map((row) => ({
    url: row.url,
    title: row.title,
    content: row.snippet,
    thumbnail: row.thumbnail,
    img_src: row.image,
    resolution: row.width && `${row.width} x ${row.height}`,
    length: row.duration,
    publishedDate: row.date ?? null,
  }));
  return { body: { results, unresponsive_engines: [] } };
};
