import type { Responder } from '../support/reply';
import { QUESTIONS } from './code';
import { sampleEntries, slugOf } from './media-samples';
import { pageAt } from './routes';
import { escapeHtml, LAST_SAMPLE_PAGE } from './samples';

export const hackerNewsApi: Responder = ({ params }) => {
  const titles = [
    'Ask HN: How did you learn about %?',
    'Show HN: I built a map of %',
    'The trouble with %',
    'A visual introduction to %',
  ];
  const hits = sampleEntries(titles, params.get('query') ?? '', pageAt(params, 'page', 1)).map(
    ({ number, title, snippet, count, date }) => ({
      objectID: String(1000 + number),
      title,
      ...(title.startsWith('Ask')
        ? { story_text: `<p>${escapeHtml(snippet)}` }
        : { url: `https://blog.example.net/${slugOf(title)}` }),
      author: `reader${number + 1}`,
      points: Math.round(count / 10),
      num_comments: Math.round(count / 30),
      created_at_i: date.getTime() / 1000,
    }),
  );
  return { body: { hits, nbPages: LAST_SAMPLE_PAGE } };
};

/** What a web engine finds for a query that ends in `site:reddit.com`. Nothing for another query. */
export function redditRows(query: string, page: number) {
  if (!query.endsWith('site:reddit.com')) return undefined;
  return sampleEntries(QUESTIONS, query, page).map(({ number, title, snippet }) => ({
    url: `https://www.reddit.com/r/sample/comments/${number + 1}/${slugOf(title)}/`,
    title,
    snippet,
  }));
}
