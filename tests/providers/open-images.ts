import type { Responder } from '../support/reply';
import { sampleImages } from './media-samples';
import { pageAt } from './routes';
import { escapeHtml, LAST_SAMPLE_PAGE } from './samples';

export const openverseApi: Responder = ({ params }) => {
  const results = sampleImages('google', params.get('q') ?? '', Number(params.get('page'))).map(
    ({ url, image, title, ...row }) => ({
      ...row,
      title: escapeHtml(title),
      foreign_landing_url: url,
      url: image,
      license: 'by-sa',
      license_version: '4.0',
    }),
  );
  return { body: { page_count: LAST_SAMPLE_PAGE, results } };
};

export const commonsApi: Responder = ({ params }) => {
  const page = pageAt(params, 'gsroffset', 20);
  const query = params.get('gsrsearch')?.replace('filetype:bitmap ', '') ?? '';
  const files = sampleImages('brave', query, page).map(
    ({ url, title, image, thumbnail, width, height, creator }, index) => {
      const extmetadata = { Artist: { value: `<a href="#">${creator}</a>` }, LicenseShortName: { value: 'CC BY 4.0' } };
      const descriptionurl = `https://commons.wikimedia.org/wiki/File:${url.split('/').at(-1)}.jpg`;
      const imageinfo = [{ url: image, thumburl: thumbnail, descriptionurl, width, height, extmetadata }];
      // Keyed by page id, which has nothing to do with the rank.
      return [1000 - index, { title: `File:${title}.jpg`, index, imageinfo }];
    },
  );
  const more = page < LAST_SAMPLE_PAGE && { continue: { gsroffset: page * 20 } };
  return { body: { batchcomplete: '', ...more, query: { pages: Object.fromEntries(files) } } };
};
