import type { Responder } from '../support/reply';
import { sampleImages, sampleNews, sampleVideos } from './media-samples';
import { pageAt } from './routes';
import { escapeHtml, htmlPage, LAST_SAMPLE_PAGE } from './samples';

/** A JavaScript literal with bare keys, as Brave writes its data. */
function literal(value: unknown): string {
  if (value === undefined) return 'void 0';
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value).replaceAll('<', '\\u003C');
  return `{${Object.entries(value).map(([key, member]) => `${key}:${literal(member)}`)}}`;
}

export function braveDataPage(response: object) {
  const data = literal([
    { type: 'data', data: {} },
    { type: 'data', data: { body: { badResults: undefined, response } } },
  ]);
  return htmlPage(
    'Brave Search',
    `<input name="q"><script>const start = () => kit.start(app, element, {\ndata: ${data}\n});</script>`,
  );
}

export const braveRow = ({ url, title, snippet = '', thumbnail = undefined }) => ({
  url,
  title: escapeHtml(title),
  description: escapeHtml(snippet),
  thumbnail: thumbnail && { src: thumbnail },
});

function dataPage(rows: (query: string, page: number) => object): Responder {
  return ({ params }) => {
    const page = pageAt(params, 'offset', 1);
    const query = { more_results_available: page < LAST_SAMPLE_PAGE };
    return { body: braveDataPage({ query, ...rows(params.get('q') ?? '', page) }) };
  };
}

export const braveImages = dataPage((query) => ({
  results: sampleImages('brave', query).map((row) => ({
    ...braveRow(row),
    properties: { url: row.image, width: row.width, height: row.height },
  })),
}));

export const braveVideos = dataPage((query, page) => ({
  results: sampleVideos('brave', query, page).map((row) => ({
    ...braveRow(row),
    page_age: row.date.toISOString().slice(0, 19),
    video: { duration: row.duration, creator: row.channel, views: null },
  })),
}));

export const braveNews = dataPage((query, page) => ({
  news: {
    results: sampleNews('brave', query, page).map((row) => ({
      ...braveRow(row),
      age: `${row.hours} hours ago`,
      profile: { name: row.source },
    })),
  },
}));
