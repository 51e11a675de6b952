import type { Responder } from '../support/reply';
import { suggestions } from './routes';
import { capitalised, escapeHtml, topicOf } from './samples';

export function wikipediaAnswer(rows: { title: string; snippet: string }[]) {
  return { query: { search: rows.map(({ title, snippet }) => ({ title, snippet: escapeHtml(snippet) })) } };
}

const extractOn = (title: string) =>
  `${title} is the subject of this sample article, which stands in for the opening paragraph of the real one. It says what the subject is, where it is found and why it is notable.`;

export const wikipediaApi: Responder = (request, response) => {
  const { url, params } = request;
  if (params.get('action') === 'opensearch') return suggestions('search')(request, response);
  const summary = /\/page\/summary\/(.+)/.exec(url.pathname)?.[1];
  if (summary) {
    const title = decodeURIComponent(summary).replaceAll('_', ' ');
    return { body: { type: 'standard', title, description: 'A sample article', extract: extractOn(title) } };
  }
  const topic = topicOf(params.get('srsearch') ?? '');
  const titles = [capitalised(topic), `History of ${topic}`];
  return { body: wikipediaAnswer(titles.map((title) => ({ title, snippet: extractOn(title) }))) };
};
