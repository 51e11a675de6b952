import type { Responder } from '../support/reply';
import { sampleImages, sampleNews, sampleVideos } from './media-samples';
import { pageAt } from './routes';
import { escapeHtml } from './samples';

const attribute = (data: object) => escapeHtml(JSON.stringify(data));

export const bingImages: Responder = ({ params }) => {
  const tiles = sampleImages('bing', params.get('q') ?? '', pageAt(params, 'first', 35)).map(
    ({ url, title, image, thumbnail, width, height }) => `<li><div class="imgpt">
      <a class="iusc" m="${attribute({ purl: url, murl: image, turl: thumbnail, t: `\uE000${title}\uE001` })}"></a>
      <div class="img_info"><span class="nowrap">${width} x ${height} · jpeg</span></div></div></li>`,
  );
  return { body: `<ul>${tiles.join('')}</ul>` };
};

export const bingVideos: Responder = ({ params }) => {
  const cards = sampleVideos('bing', params.get('q') ?? '', pageAt(params, 'first', 35)).map(
    (row, index) => `<div id="mc_vtvc_video_${index}" mmeta="${attribute({ murl: row.url, turl: row.thumbnail })}">
      <span class="meta_vc_content">${Math.round(row.views / 1000)}K views</span>
      <span class="meta_pd_content">${row.date.toLocaleDateString('en-US', { dateStyle: 'medium' })}</span>
      <span class="mc_vtvc_meta_row_channel">${row.channel}</span>
      <div class="vrhdata" vrhm="${attribute({ murl: row.url, vt: row.title, du: row.duration })}"></div></div>`,
  );
  return { body: `<noscript>${cards.join('')}</noscript>` };
};

export const bingNews: Responder = ({ params }) => {
  const cards = sampleNews('bing', params.get('q') ?? '', pageAt(params, 'first', 10)).map(
    (row) => `<div class="news-card newsitem" url="${escapeHtml(row.url)}" data-author="${row.source}">
      ${row.thumbnail ? `<a class="imagelink"><img src="${row.thumbnail}"></a>` : ''}
      <div class="source"><span aria-label="${row.hours} hours ago">${row.hours}h</span></div>
      <a class="title" href="${escapeHtml(row.url)}">${escapeHtml(row.title)}</a>
      <div class="snippet">${escapeHtml(row.snippet)}</div></div>`,
  );
  return { body: cards.join('') };
};
