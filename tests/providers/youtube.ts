import { sampleVideos } from './media-samples';
import { byPath } from './routes';
import { htmlPage, LAST_SAMPLE_PAGE } from './samples';

const AD = { adSlotRenderer: { content: { videoRenderer: { videoId: 'advert', title: { simpleText: 'Buy now' } } } } };

function sections(query: string, page: number) {
  const videos = sampleVideos('google', query, page).map((row) => ({
    videoRenderer: {
      videoId: row.id,
      title: { runs: [{ text: row.title }] },
      ownerText: { runs: [{ text: row.channel }] },
      lengthText: { simpleText: row.duration },
      publishedTimeText: { simpleText: '1 year ago' },
      viewCountText: { simpleText: `${row.views.toLocaleString('en')} views` },
      detailedMetadataSnippets: [{ snippetText: { runs: [{ text: row.snippet }] } }],
    },
  }));
  const token = Buffer.from(JSON.stringify([query, page + 1])).toString('base64');
  const more = { continuationItemRenderer: { continuationEndpoint: { continuationCommand: { token } } } };
  return [{ itemSectionRenderer: { contents: [AD, ...videos] } }, ...(page < LAST_SAMPLE_PAGE ? [more] : [])];
}

export function youtubePage(contents: object[]) {
  const data = {
    contents: { twoColumnSearchResultsRenderer: { primaryContents: { sectionListRenderer: { contents } } } },
  };
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return htmlPage(
    'YouTube',
    `<script>var config = {"INNERTUBE_CLIENT_VERSION":"2.1"};</script><script>var ytInitialData = ${json};</script>`,
  );
}

export const youtubeSite = byPath({
  '/results': ({ params }) => ({ body: youtubePage(sections(params.get('search_query') ?? '', 1)) }),
  '/youtubei/v1/search': ({ body }) => {
    const [query, page] = JSON.parse(Buffer.from(JSON.parse(body).continuation, 'base64').toString());
    const appendContinuationItemsAction = { continuationItems: sections(query, page) };
    return { body: { onResponseReceivedCommands: [{ appendContinuationItemsAction }] } };
  },
});
