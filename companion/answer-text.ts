import { isMain } from '../contract/reserves';
import type { EngineStatus, Row } from '../contract/search';
import { cardTexts, figuresText } from './card-text';
import { plain } from './clean-text';
import type { Answered } from './link/searcher';
import { shellWord } from './shell-word';

export const ANSWERED = new Set(['results', 'recovered', 'empty']);

export function displayUrl({ url, targetHost, trail = [] }: Row): string {
  if (targetHost !== undefined) return [targetHost, ...trail].join(' › ');
  const { protocol, host, pathname } = new URL(url);
  return protocol.startsWith('http') ? host + pathname.replace(/\/$/, '') : url;
}

/** The day in UTC, or what the provider wrote where that is all that is known. */
function dateOf({ published, roughDate }: Row): string | undefined {
  return new Date(published ?? Number.NaN).toJSON()?.slice(0, 10) ?? roughDate?.text;
}

function resultOf(row: Row) {
  const {
    id: _id,
    ranks: _ranks,
    score: _score,
    rule: _rule,
    targetHost,
    trail: _trail,
    title,
    url,
    snippet,
    ...rest
  } = row;
  return {
    title,
    url,
    snippet,
    displayUrl: displayUrl(row),
    hiddenLink: targetHost === undefined ? undefined : true,
    date: dateOf(row),
    ...rest,
  };
}

function nextStep({ remedy }: EngineStatus, by: Answered['by']): string {
  if (!remedy) return '';
  if (by === 'user') return remedy.kind === 'pass-check' ? '' : " See Sheaf's options, under Engines.";
  if (remedy.kind === 'configure') return ` To see its settings, run: sheaf set ${shellWord(remedy.id)}`;
  if (remedy.kind !== 'allow' || remedy.hosts.length === 0) return '';
  return ` To allow it, run: sheaf approve ${[remedy.id, ...remedy.hosts].map(shellWord).join(' ')}`;
}

/** How long it is until that time, in words. Undefined if it has passed. */
function timeUntil(time = 0): string | undefined {
  const seconds = (time - Date.now()) / 1000;
  if (seconds <= 0) return undefined;
  const [unit, size] =
    seconds > 7200 ? (['hour', 3600] as const) : seconds > 90 ? (['minute', 60] as const) : (['second', 1] as const);
  const length = new Intl.NumberFormat('en', { style: 'unit', unit, unitDisplay: 'long' });
  return length.format(Math.ceil(seconds / size));
}

function restText({ restsUntil }: EngineStatus): string {
  const rest = timeUntil(restsUntil);
  return rest ? ` It rests for ${rest}.` : '';
}

/** What `--json` prints, and what MCP clients get as structured content. */
export function answerData(answered: Answered) {
  const { query, rows, engines, by, page, hasMore, bangs, answers, cards, correction, related } = answered;
  return {
    query,
    browser: by,
    ownBrowserSilent: answered.ownBrowserSilent,
    page,
    hasMore,
    bangs,
    correction,
    related,
    answers: answers?.length ? answers : undefined,
    reserveOffers: answered.reserveOffers?.length ? answered.reserveOffers : undefined,
    cards,
    results: rows.map(resultOf),
    engines: engines.map((engine) => {
      const { id, name, outcome, count, ms, message, ignored, supplementary, reserve, credit, restsUntil } = engine;
      return {
        id,
        name,
        outcome,
        count,
        ms,
        message: message && message + restText(engine) + nextStep(engine, by),
        restsUntil,
        ignored,
        supplementary,
        reserve,
        credit,
      };
    }),
  };
}
export type AnswerData = ReturnType<typeof answerData>;

/** The engines whose silence means that there is nothing to find. Wikipedia and the reserves lack most of the web. */
export function decidingEngines<Engine extends Pick<EngineStatus, 'supplementary' | 'reserve'>>(engines: Engine[]) {
  return engines.some(isMain) ? engines.filter(isMain) : engines;
}

/** Rows that arrived before a failure still count as an answer. */
export function searchFailed({ results, engines }: AnswerData): boolean {
  return results.length === 0 && !decidingEngines(engines).some(({ outcome }) => ANSWERED.has(outcome));
}

function failureText({ engines, browser, reserveOffers }: AnswerData): string {
  const someAnswered = engines.some(({ outcome }) => ANSWERED.has(outcome));
  const wait = timeUntil(Math.min(...decidingEngines(engines).map(({ restsUntil = 0 }) => restsUntil)));
  const allow =
    browser === 'user'
      ? "allow reserves in Sheaf's options, under Engines."
      : `run: sheaf engines --reserve ${reserveOffers?.map(shellWord).join()}`;
  return [
    someAnswered ? 'Every main engine failed, so there may well be results.' : 'Every engine failed.',
    wait && `Try again in ${wait}.`,
    !wait && someAnswered && 'Try again in a moment.',
    reserveOffers && `To have other engines step in, the user can ${allow}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** One line for each engine that failed, ignored a filter, joined as a reserve or must be credited, then one for the browser. */
export function engineNotes({ engines, browser, ownBrowserSilent }: AnswerData): string[] {
  const engineLines = engines.flatMap(({ name, outcome, count, message, ignored, reserve, credit }) => {
    if (!ANSWERED.has(outcome)) return plain(`${name} (${outcome}): ${message ?? 'No cause was given.'}`);
    const notes = [
      reserve && `${name} joined as a reserve.`,
      ignored.length > 0 && `${name} ignored these filters: ${ignored.join(', ')}.`,
      credit && count > 0 && `With results from ${name}: ${credit.url}${credit.licence ? ` (${credit.licence})` : ''}`,
    ];
    return notes.flatMap((note) => (note ? plain(note) : []));
  });
  const why = ownBrowserSilent ? ' Your own did not answer, and may need a restart.' : '';
  return [...engineLines, `Searched in ${browser === 'user' ? 'your own' : 'the headless'} browser.${why}`];
}

/** What to read before the list: applied bangs, a correction and instant answers. `bangsOff` is the caller's switch. */
export function openingNotes({ query, bangs, correction, answers = [], engines }: AnswerData, bangsOff: string) {
  const asked = engines.map(({ name }) => name).join(', ');
  const notes = [
    bangs?.length &&
      `Applied ${bangs.join(' and ')} as ${bangs.length > 1 ? 'bangs' : 'a bang'}: searched ${asked} for "${query}". To search the words as typed, use ${bangsOff}.`,
    correction &&
      (correction.applied ? `Including results for "${correction.query}".` : `Did you mean "${correction.query}"?`),
  ];
  return [
    ...notes.flatMap((note) => (note ? plain(note) : [])),
    ...answers.map(({ text }) => `Answer: ${text.split('\n').map(plain).join('\n')}`),
  ];
}

type Result = AnswerData['results'][number];

function pictureLine({ imageUrl, thumbnail, width, height }: Result): string | undefined {
  const address = [imageUrl, thumbnail].find((url) => url && !url.startsWith('data:'));
  if (!imageUrl || !address) return undefined;
  return `Picture: ${address}${address === imageUrl && width && height ? ` (${width}×${height})` : ''}`;
}

function factLine({ date, source, creator, license, duration, facts = [], price, rating }: Result): string {
  return [date, source, creator, license, duration, ...figuresText({ price, rating }), ...facts]
    .filter(Boolean)
    .join(' · ');
}

type Paint = (style: 'bold' | 'blue' | 'dim', text: string) => string;

/** `written` turns a provider's text into one line that is safe for the output: a terminal, or Markdown. */
export function resultList(data: AnswerData, paint: Paint = (_, text) => text, written = plain): string {
  if (searchFailed(data)) return failureText(data);
  if (data.results.length === 0) return `No ${data.page > 1 ? 'more ' : ''}results for "${plain(data.query)}".`;
  const entries = data.results.map((result, index) => {
    const { title, url, snippet, engines, hiddenLink, displayUrl } = result;
    const number = `${index + 1}. `;
    const found = paint('dim', plain(engines.join(', ')));
    const mark =
      hiddenLink &&
      `Hidden link to ${written(displayUrl) || 'an unknown site'}. It leads through the provider, and may expire.`;
    const details = [plain(pictureLine(result) ?? ''), written(factLine(result)), written(snippet)];
    const lines = [paint('bold', written(title)), paint('blue', plain(url)), mark, ...details, found].filter(Boolean);
    return number + lines.join(`\n${' '.repeat(number.length)}`);
  });
  return [...entries, ...cardTexts(data.cards, written)].join('\n\n');
}
