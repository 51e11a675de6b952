import type { Responder } from '../support/reply';
import { redditRows } from './discussions';
import { pageAt } from './routes';
import { escapeHtml, htmlPage, type SampleRow, sampleRows } from './samples';

const row = ({ url, title, snippet }: SampleRow) => `<div class="snippet" data-type="web">
  <a class="l1" href="${escapeHtml(url)}"><div class="title search-snippet-title">${escapeHtml(title)}</div></a>
  <div class="generic-snippet"><div class="content">${escapeHtml(snippet)}</div></div></div>`;

const AD = row({
  url: '/a/redirect?click_url=ads.example',
  title: 'Buy now',
  snippet: 'Everything must go, at half the price.',
});

export function bravePage(rows: SampleRow[]) {
  const items =
    rows.length > 0 ? AD + rows.map(row).join('') : '<div id="bad-results-info-banner">Nothing found.</div>';
  return htmlPage('Brave Search', `<input name="q"><main>${items}</main>`);
}

export const braveBlock = {
  status: 429,
  body: htmlPage('PoW Captcha - Brave Search', '<button>I am not a robot</button>'),
};

export const braveWeb: Responder = ({ params }) => {
  const [query, page] = [params.get('q') ?? '', pageAt(params, 'offset', 1)];
  return { body: bravePage(redditRows(query, page) ?? sampleRows('brave', query, page)) };
};
