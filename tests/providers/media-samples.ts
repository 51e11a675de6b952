import { capitalised, LAST_SAMPLE_PAGE, type sampleRows, topicOf } from './samples';

type Provider = Parameters<typeof sampleRows>[0];

const HOUR_MS = 3_600_000;
const SIZES = [
  [1600, 1067],
  [1200, 1200],
  [1920, 1080],
  [1000, 1400],
  [2048, 1365],
  [1400, 1050],
  [2400, 1200],
];
const SCENES = [
  'at dawn',
  'up close',
  'in winter',
  'from above',
  'in the evening light',
  'in spring',
  'after the rain',
];
const VIDEOS = [
  '% explained in ten minutes',
  'A day with %',
  '%: the full documentary',
  'Five myths about %',
  '% for beginners',
  'Why % matters',
  'The science of %',
  '% in slow motion',
  'We tried % for a month',
  'Lecture: %',
  '% questions, answered',
  'The future of %',
];
const HEADLINES = [
  'Researchers report a turning point for %',
  'What the new rules mean for %',
  'Interest in % reaches a ten-year high',
  'Five charts that explain %',
  'Council approves plan for % centre',
  'Opinion: we have been wrong about %',
  'Exhibition on % opens this weekend',
  'Inside the race to understand %',
  'Volunteers complete the largest survey of % yet',
  'Schools add % to the timetable',
  'Readers respond to our series on %',
  'The week in %',
];
const SUMMARIES = [
  'Much has been written about %, and little of it agrees. Here the main approaches are compared.',
  'A step-by-step account of %, starting from nothing and ending with a worked example.',
  'Three years of notes on %, including what failed and why.',
  'Which assumptions about % hold up under testing? Fewer than expected.',
  'An overview of % for newcomers, with pointers to further reading.',
];
const CHANNELS = ['Field Notes', 'Plain Science', 'The Long Look', 'Open Lectures'];
const PAPERS = ['The Example Times', 'Sample Gazette', 'Daily Specimen', 'Model Herald'];
export const PEOPLE = ['A. Sample', 'B. Example', 'C. Specimen', 'D. Model'];

const pick = <Item>(items: Item[], index: number) => items[index % items.length];
export const slugOf = (text: string) =>
  encodeURIComponent(text.toLowerCase().replace(/\s+/g, '-').slice(0, 60).toWellFormed());
export const pictureAddress = (seed: string | number, width = 640, height = 360) =>
  `https://pictures.example.org/${width}x${height}/${seed}.svg`;

/** Numbers the rows of a page. Each provider starts at another place, so that the lists overlap in part. */
function numbered(provider: Provider, page: number, count: number) {
  const start = ['duckduckgo', 'bing', 'brave', 'google'].indexOf(provider) * 2;
  const before = (Math.min(page, LAST_SAMPLE_PAGE) - 1) * 24;
  return Array.from({ length: count }, (_, index) => before + start + index);
}

function titled(templates: string[], number: number, query: string) {
  const round = Math.floor(number / templates.length);
  return capitalised(pick(templates, number).replace('%', () => topicOf(query))) + (round ? `, part ${round + 1}` : '');
}

export function sampleImages(provider: Provider, query: string, page = 1) {
  const topic = topicOf(query);
  return numbered(provider, page, 18).map((number) => {
    const [width, height] = pick(SIZES, number * 3);
    const seed = `${slugOf(topic)}-${number}`;
    return {
      url: `https://${pick(['photos.example.org', 'gallery.example.com', 'museum.example.net'], number)}/${seed}`,
      title: `${capitalised(topic)} ${pick(SCENES, number)}`,
      image: pictureAddress(seed, width, height),
      thumbnail: pictureAddress(seed, width / 4, Math.round(height / 4)),
      width,
      height,
      creator: pick(PEOPLE, number),
    };
  });
}

export function sampleVideos(provider: Provider, query: string, page = 1) {
  return numbered(provider, page, 8).map((number) => ({
    id: `sample${String(number).padStart(5, '0')}`,
    url: `https://video.example.com/watch/${slugOf(topicOf(query))}-${number}`,
    title: titled(VIDEOS, number, query),
    snippet: `A closer look at ${topicOf(query)}, filmed on location, with chapters and subtitles.`,
    thumbnail: pictureAddress(`video-${number}`),
    duration: `${3 + ((number * 7) % 50)}:${10 + ((number * 13) % 50)}`,
    channel: pick(CHANNELS, number),
    views: 1200 + number * number * 7919,
    date: new Date(Date.UTC(2025, number % 12, 1 + (number % 27), 12)),
  }));
}

export function sampleNews(provider: Provider, query: string, page = 1) {
  return numbered(provider, page, 8).map((number) => ({
    url: `https://${pick(['times.example.com', 'gazette.example.org', 'specimen.example.net', 'herald.example.com'], number)}/${slugOf(topicOf(query))}-${number}`,
    title: titled(HEADLINES, number, query),
    snippet: `People who have followed ${topicOf(query)} for years say that the latest findings raise as many questions as they answer.`,
    thumbnail: number % 4 === 3 ? undefined : pictureAddress(`news-${number}`),
    source: pick(PAPERS, number),
    hours: 2 + number * 3,
    date: new Date(Date.now() - (2 + number * 3) * HOUR_MS),
  }));
}

/** One entry for each of the titles, in which `%` stands for the query: posts, papers, repositories. */
export function sampleEntries(titles: string[], query: string, page = 1) {
  return titles.map((_, index) => {
    const number = (Math.min(page, LAST_SAMPLE_PAGE) - 1) * titles.length + index;
    return {
      number,
      title: titled(titles, number, query),
      snippet: pick(SUMMARIES, number + titles[0].length).replace('%', () => topicOf(query)),
      count: Math.round(8400 / (number + 1)),
      date: new Date(Date.UTC(2025, 10 - number, 14, 12)),
    };
  });
}
