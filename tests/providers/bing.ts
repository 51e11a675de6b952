import type { Responder } from '../support/reply';
import { escapeHtml, htmlPage, type SampleRow, sampleRows } from './samples';

const wrapped = (url: string) =>
  `https://www.bing.com/ck/a?!&amp;&amp;p=0&amp;u=a1${Buffer.from(url).toString('base64url')}&amp;ntb=1`;

const row = ({
  url,
  title,
  snippet,
}: SampleRow) => `<li class="b_algo"><h2><a href="${wrapped(url)}">${escapeHtml(title)}</a></h2>
  <div class="b_caption"><p><span class="algoSlug_icon">WEB</span>${escapeHtml(snippet)}</p></div></li>`;

const AD = '<li class="b_ad"><h2><a href="https://www.bing.com/aclick?ld=1">Buy now</a></h2></li>';

export function bingPage(rows: SampleRow[]) {
  const items = rows.length > 0 ? AD + rows.map(row).join('') : '<li class="b_no">There are no results.</li>';
  return htmlPage('Bing', `<ol id="b_results">${items}</ol>`);
}

export const bingBlock = {
  body: htmlPage('Bing', '<div class="captcha"><div class="captcha_header">One last step</div></div>'),
};

export const bingWeb: Responder = ({ params }) => {
  const page = Math.ceil(Number(params.get('first') ?? 1) / 10);
  return { body: bingPage(sampleRows('bing', params.get('q') ?? '', page)) };
};
