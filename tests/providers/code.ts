import type { Responder } from '../support/reply';
import { sampleEntries, slugOf } from './media-samples';
import { escapeHtml, LAST_SAMPLE_PAGE, topicOf } from './samples';

const LANGUAGES = ['TypeScript', 'Rust', 'Python', 'Go'];
export const QUESTIONS = [
  'How do I get started with %?',
  'Why is % slower than I expected?',
  'What is the usual way to test %?',
  'Is there a simpler alternative to %?',
  'What do you wish you had known about %?',
];

export const githubApi: Responder = ({ params }) => {
  const query = params.get('q')?.replace(/ pushed:\S+/, '') ?? '';
  const summaries = [
    'A small, fast library for %',
    'A curated list of resources on %',
    'Command-line tools for %',
    'Examples and exercises on %',
  ];
  const items = sampleEntries(summaries, query, Number(params.get('page'))).map(({ number, title, count, date }) => {
    const full_name = `sample-${number + 1}/${slugOf(topicOf(query))}`;
    return {
      full_name,
      html_url: `https://github.com/${full_name}`,
      description: title,
      language: LANGUAGES[number % 4],
      stargazers_count: count,
      pushed_at: date,
    };
  });
  return { body: { total_count: LAST_SAMPLE_PAGE * 20, items } };
};

export const stackExchangeApi: Responder = ({ params }) => {
  const page = Number(params.get('page'));
  const items = sampleEntries(QUESTIONS, params.get('q') ?? '', page).map(
    ({ number, title, snippet, count, date }) => ({
      question_id: number + 1,
      link: `https://stackoverflow.com/questions/${number + 1}/${slugOf(title)}`,
      title: escapeHtml(title),
      body: `<p>${escapeHtml(snippet)}</p>`,
      tags: [LANGUAGES[number % 4].toLowerCase()],
      score: Math.round(count / 20),
      answer_count: (number % 4) + 1,
      creation_date: date.getTime() / 1000,
    }),
  );
  return { body: { items, has_more: page < LAST_SAMPLE_PAGE, quota_remaining: 299 } };
};

export const mdnApi: Responder = ({ params }) => {
  const entries = sampleEntries(['%', 'Using %', '%: a reference'], params.get('q') ?? '', Number(params.get('page')));
  const documents = entries.map(({ title, snippet }) => ({
    mdn_url: `/en-US/docs/Web/${slugOf(title)}`,
    title,
    summary: snippet,
  }));
  return { body: { documents, metadata: { size: 10, total: { value: LAST_SAMPLE_PAGE * 10 } } } };
};
