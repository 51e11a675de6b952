import type { Responder } from '../support/reply';
import { sampleNews } from './media-samples';
import { escapeHtml } from './samples';

export const googleNewsFeed: Responder = ({ params }) => {
  const query = params.get('q')?.replace(/ (when|after|before):\S+/g, '') ?? '';
  const items = sampleNews('google', query).map(
    ({ url, title, source, date }, index) => `<item><title>${escapeHtml(title)} - ${source}</title>
      <link>https://news.google.com/rss/articles/CBMi${index}?oc=5</link><pubDate>${date.toUTCString()}</pubDate>
      <source url="${new URL(url).origin}">${source}</source></item>`,
  );
  return {
    headers: { 'content-type': 'application/xml; charset=utf-8' },
    body: `<?xml version="1.0"?><rss version="2.0"><channel><title>News</title>${items.join('')}</channel></rss>`,
  };
};
