import type { EngineStatus, Row } from '../../contract/search';
import { ANSWERED, displayUrl } from '../answer-text';
import type { CallerAnswer, OfferedEngine } from '../protocol/calls';
import { infoboxesOf } from './searxng-infoboxes';
import { categoriesOf } from './searxng-names';

const TEMPLATES: Record<string, string> = { images: 'images.html', videos: 'videos.html' };

/** Vane shows only videos that have a player's address. */
const PLAYERS: [page: RegExp, player: string][] = [
  [
    /^https?:\/\/(?:youtu\.be\/|(?:\w+\.)?youtube\.com\/(?:shorts\/|live\/|watch\?(?:.*&)?v=))([\w-]+).*/,
    'https://www.youtube-nocookie.com/embed/$1',
  ],
  [/^https?:\/\/(?:www\.)?vimeo\.com\/(\d+).*/, 'https://player.vimeo.com/video/$1'],
  [/^https?:\/\/(?:www\.)?dailymotion\.com\/video\/([a-z\d]+).*/, 'https://www.dailymotion.com/embed/video/$1'],
];

function playerOf(url: string): string | undefined {
  const known = PLAYERS.find(([page]) => page.test(url));
  return known && url.replace(...known);
}

function resultOf(row: Row, type: string) {
  const { protocol, host, pathname, search, hash } = new URL(row.url);
  return {
    url: row.url,
    pretty_url: displayUrl(row),
    title: row.title,
    content: row.snippet,
    engine: row.engines[0],
    engines: row.engines,
    positions: row.engines.map((id) => row.ranks[id]),
    category: categoriesOf(type)[0],
    template: TEMPLATES[type] ?? 'default.html',
    parsed_url: [protocol.slice(0, -1), host, pathname, '', search.slice(1), hash.slice(1)],
    publishedDate: row.published === undefined ? null : new Date(row.published).toJSON(),
    thumbnail: row.thumbnail ?? '',
    thumbnail_src: row.thumbnail,
    img_src: row.imageUrl ?? (type === 'images' ? row.thumbnail : undefined) ?? '',
    resolution: row.width && row.height ? `${row.width} x ${row.height}` : undefined,
    iframe_src: playerOf(row.url),
    length: row.duration,
    author: row.creator,
    source: row.source,
  };
}

/** SearXNG's score: the more engines found a row, and the higher, the greater. */
function agreementOf({ engines, ranks, rule }: Row): number {
  if (rule?.action === 'lower') return 0;
  return engines.length * engines.reduce((sum, id) => sum + 1 / (ranks[id] ?? Infinity), 0);
}

/** The rows of several searches are interleaved, as their scores cannot be compared. */
function resultsOf(answers: CallerAnswer[]) {
  const inTurn = answers
    .flatMap(({ rows, type }) => rows.map((row, place) => ({ row, type, place })))
    .sort((one, other) => one.place - other.place);
  const seen = new Set<string>();
  // Two pictures may be on one page.
  const distinct = inTurn.filter(({ row }) => seen.size < seen.add(`${row.url} ${row.imageUrl}`).size);
  // Clients sort by the score. That must not undo Sheaf's order and the user's site rules, so each beats the next.
  let score = 0;
  const fromLast = distinct.reverse().map(({ row, type }) => {
    score = Math.max(agreementOf(row), score + 0.001);
    return { ...resultOf(row, type), score };
  });
  return fromLast.reverse();
}

/** Some providers give their results only on condition of a link, or under a licence. */
function creditsOf(answers: CallerAnswer[]) {
  const engines = answers.flatMap((answer) => answer.engines);
  return engines.flatMap(({ id, name, count, credit }) => (credit && count > 0 ? { engine: id, name, ...credit } : []));
}

const failureOf = ({ id, outcome, message }: EngineStatus) => [
  id,
  outcome === 'pending' ? 'timeout' : [outcome, message].filter(Boolean).join(': '),
];

export function searxngAnswer(query: string, answers: CallerAnswer[]) {
  const credits = creditsOf(answers);
  const results = resultsOf(answers).map((result) => {
    const own = credits.filter(({ engine }) => result.engines.includes(engine));
    return own.length > 0 ? { ...result, credits: own } : result;
  });
  const corrections = [...new Set(answers.flatMap(({ correction }) => correction?.query ?? []))];
  return {
    query,
    number_of_results: results.length,
    results,
    // As texts, which LangChain hands to the model as they are.
    answers: answers.flatMap((answer) => answer.answers ?? []).map(({ text }) => text),
    corrections,
    credits,
    infoboxes: infoboxesOf(answers.flatMap(({ cards }) => cards ?? [])),
    suggestions: [...new Set([...corrections, ...answers.flatMap(({ related }) => related ?? [])])],
    unresponsive_engines: answers
      .flatMap(({ engines }) => engines.filter(({ outcome }) => !ANSWERED.has(outcome)))
      .map(failureOf),
  };
}

export function searxngConfig(offered: OfferedEngine[], version: string) {
  const engines = offered.map(({ id, types, bang, enabled }) => ({
    name: id,
    categories: types.flatMap(categoriesOf),
    shortcut: bang ?? id,
    enabled,
  }));
  return {
    instance_name: 'Sheaf',
    version,
    categories: [...new Set(engines.flatMap(({ categories }) => categories))],
    engines,
    plugins: [],
    locales: {},
    default_locale: '',
    autocomplete: '',
    safe_search: 0,
  };
}
