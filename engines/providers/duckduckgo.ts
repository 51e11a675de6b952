import * as v from 'valibot';
import { address } from '../asking/address';
import { closestTag, languagesIn } from '../asking/locale';
import { timeLetter } from '../asking/time';
import type { Answer, Cursor, EngineRequest } from '../contract/engine';
import type { Result } from '../contract/result';
import type { Step } from '../define-engine';
import { maybeString, readJson, rowsOf, type Schema } from '../reading/json';
import { checkStatus, wall } from '../reading/status';

/** Country and language together. The first of a language is its usual one. */
const REGIONS = (
  'us-en uk-en au-en ca-en ie-en in-en nz-en za-en sg-en ph-en pk-en my-en id-en il-en th-en vn-en de-de at-de ch-de ' +
  'fr-fr be-fr ca-fr ch-fr es-es ar-es cl-es co-es mx-es pe-es us-es br-pt pt-pt nl-nl be-nl cn-zh tw-tzh hk-tzh ' +
  'jp-jp kr-kr xa-ar bg-bg cz-cs dk-da ee-et es-ca fi-fi gr-el hr-hr hu-hu is-is it-it lt-lt lv-lv no-no pl-pl ro-ro ' +
  'ru-ru se-sv sk-sk sl-sl tr-tr ua-uk'
).split(' ');
const OWN_SPELLINGS: Record<string, string> = { jp: 'ja', kr: 'ko', tzh: 'zh' };
const TAGS = REGIONS.map((code) => {
  const [country, language] = [code.slice(0, 2), code.slice(3)];
  return `${OWN_SPELLINGS[language] ?? language}-${country === 'uk' ? 'GB' : country.toUpperCase()}`;
});

export const DUCKDUCKGO = { hosts: ['*.duckduckgo.com'], family: 'bing', weight: 1, onByDefault: true };
export const DUCKDUCKGO_FILTERS = { lang: languagesIn(TAGS), safe: ['moderate', 'strict'] } as const;
export const DUCKDUCKGO_SAFE = { off: '-2', moderate: '-1', strict: '1' };

export function duckduckgoRegion(lang: string | undefined): string {
  return REGIONS[TAGS.indexOf(closestTag(lang, TAGS) ?? '')] ?? 'wt-wt';
}

export function duckduckgoTime(request: EngineRequest): string | undefined {
  return request.time === 'custom' ? `${request.from}..${request.to}` : timeLetter(request);
}

/** DuckDuckGo would redirect for a word with a `!`, as one of its own bangs, and for a leading `\`. */
export function withoutBangs(query: string): string {
  return query.replace(/"[^"]*"|\S+/g, (word, at) =>
    /^![^\s"=!]/.test(word) || (at === 0 && /^\\[^"]+$/.test(word)) ? `"${word}"` : word,
  );
}

const pageOf = ({ query, type }: EngineRequest) =>
  address('https://duckduckgo.com/', { q: withoutBangs(query), iar: type, ia: type });

const token: Step<Cursor> = {
  request: (request) => ({ url: pageOf(request) }),
  parse(response) {
    const found = /\bvqd"?[=:] ?["']([\w-]+)["']/.exec(response.text) ?? /[?&;]vqd=([\w-]+)/.exec(response.text);
    if (found?.[1]) return { vqd: found[1] };
    checkStatus(response);
    throw wall(response);
  },
};

const challengeIn: Parameters<typeof readJson>[2] = (data, response) =>
  data === undefined && (response.status === 202 || /anomaly|\blet jsa\b/.test(response.text))
    ? wall(response)
    : undefined;

/** The steps of a search for images, videos or news: a token from the page, then rows from a JSON endpoint. */
export function duckduckgoSteps<Row>(endpoint: {
  path: string;
  parameters(request: EngineRequest): Parameters<typeof address>[1];
  row: Schema<Row>;
  toResult(row: Row): Result;
}): Step<Answer> & { token: Step<Cursor> } {
  const schema = v.object({ results: rowsOf(endpoint.row), next: maybeString });
  return {
    token,
    request: (request) => ({
      url: address(`https://duckduckgo.com${endpoint.path}`, {
        q: withoutBangs(request.query),
        o: 'json',
        l: duckduckgoRegion(request.lang),
        p: DUCKDUCKGO_SAFE[request.safe],
        ...request.cursor,
        ...endpoint.parameters(request),
      }),
      pageUrl: pageOf(request),
      headers: { referer: 'https://duckduckgo.com/', 'sec-fetch-site': 'same-origin', 'sec-fetch-mode': 'cors' },
    }),
    parse(response, { cursor }) {
      const { results, next = '' } = readJson(response, schema, challengeIn);
      const offset = /[?&]s=(\d+)/.exec(next)?.[1];
      return { results: results.map(endpoint.toResult), next: offset ? { ...cursor, s: offset } : undefined };
    },
  };
}
