import type { Responder } from '../support/reply';
import { PEOPLE, sampleEntries, slugOf } from './media-samples';
import { pictures } from './pictures';
import { byPath, pageAt } from './routes';
import { escapeHtml, LAST_SAMPLE_PAGE } from './samples';

const TOTAL = LAST_SAMPLE_PAGE * 20;
const wordsOf = (query: string | null) => query?.replace(/ AND \w*[dD]ate:.*|\b(all:|AND )|"/g, '') ?? '';

export const atomFeed = (content: string) =>
  `<?xml version="1.0"?><feed xmlns="http://www.w3.org/2005/Atom">${content}</feed>`;

export const arxivApi: Responder = ({ params }) => {
  const titles = ['A survey of %', 'Towards a theory of %', 'Measuring % at scale', 'On the limits of %'];
  const entries = sampleEntries(titles, wordsOf(params.get('search_query')), pageAt(params, 'start', 20)).map(
    ({ number, title, snippet, date }) => `<entry><id>http://arxiv.org/abs/0000.${10_000 + number}v1</id>
      <link rel="alternate" href="https://arxiv.org/abs/0000.${10_000 + number}v1"/><title>${escapeHtml(title)}</title>
      <summary>${escapeHtml(snippet)}</summary><published>${date.toISOString()}</published><category term="cs.DL"/>
      ${PEOPLE.slice(number % 4)
        .map((name) => `<author><name>${name}</name></author>`)
        .join('')}</entry>`,
  );
  const body = atomFeed(`<opensearch:totalResults>${TOTAL}</opensearch:totalResults>${entries.join('')}`);
  return { headers: { 'content-type': 'application/atom+xml; charset=utf-8' }, body };
};

export const crossrefApi: Responder = ({ params }) => {
  const titles = [
    '%: a systematic review',
    'Long-term trends in %',
    'New methods for the study of %',
    'The economics of %',
  ];
  const items = sampleEntries(titles, params.get('query') ?? '', pageAt(params, 'offset', 20)).map(
    ({ number, title, snippet, count }) => ({
      URL: `https://doi.org/10.5555/sample.${number + 1}`,
      type: 'journal-article',
      title: [escapeHtml(title)],
      abstract: `<jats:title>Abstract</jats:title><jats:p>${escapeHtml(snippet)}</jats:p>`,
      author: [{ given: 'A.', family: 'Sample' }],
      'container-title': ['Journal of Examples'],
      published: { 'date-parts': [[2024 - number, 3, 14].slice(0, 3 - (number % 3))] },
      'is-referenced-by-count': Math.round(count / 40),
    }),
  );
  return { body: { status: 'ok', message: { 'total-results': TOTAL, items } } };
};

export const internetArchive = byPath({
  '/services/img/': pictures,
  '/advancedsearch.php': ({ params }) => {
    const titles = ['A handbook of %', 'Field recordings of %', '%: an educational film', 'Photographs of %'];
    const docs = sampleEntries(titles, wordsOf(params.get('q')), Number(params.get('page'))).map(
      ({ number, title, snippet, count }) => ({
        identifier: `${slugOf(title).replace(/\W/g, '')}${number}`,
        title,
        description: [escapeHtml(snippet)],
        mediatype: ['texts', 'audio', 'movies', 'image'][number % 4],
        year: 1920 + number * 7,
        item_size: count * 41_000,
        downloads: count,
      }),
    );
    return { body: { response: { numFound: TOTAL, docs } } };
  },
});
