import type { EngineRequest } from '../../contract/engine';
import { inEnglish, phrase } from '../../contract/phrase';
import type { EngineContext } from '../../contract/plugin-api';
import { webUrl } from '../../urls/hosts';
import { extractImageUrl } from './image-url';
import { plainCopy } from './loose';
import type { Run } from './runs';

const MOST_EMITS = 100;

const MOST_CARDS = 8;

export type Request = Omit<EngineRequest, 'settings'>;

/** What an engine reports besides its rows. */
export interface Paging {
  total?: number;
  carried?: Record<string, string>;
  cards?: unknown[];
}

export const userAgent = () => navigator.userAgent.replace('HeadlessChrome', 'Chrome');

export function splitLanguage(tag = ''): { lang?: string; region?: string } {
  const [lang, ...subtags] = tag.split('-');
  return { lang: lang || undefined, region: subtags.find((subtag) => /^[A-Z]{2}$/.test(subtag)) };
}

export function acceptLanguage(tag?: string, chosenRegion?: string): string {
  const { lang = 'en', region: ofTag } = splitLanguage(tag);
  const region = chosenRegion ?? ofTag;
  if (region) return `${lang}-${region},${lang};q=0.9${lang === 'en' ? '' : ',en;q=0.8'}`;
  return lang === 'en' ? 'en,en-US;q=0.9' : `${lang},en;q=0.9`;
}

function engineError(status: string, message: string, options: { httpStatus?: number; engine?: string } = {}): Error {
  const { httpStatus, engine } = options;
  return Object.assign(new Error(message), { name: 'SentinelBreach', status, httpStatus, engine });
}

function sentinel({ ok, status }: Response, engine = 'The provider'): void {
  if (ok) return;
  const refusal = status === 429 ? 'rate_limited' : 'blocked';
  const wording = phrase('{host} answered with HTTP {status}.', { host: String(engine), status });
  const error = engineError(status >= 500 ? 'network' : refusal, inEnglish(wording), {
    httpStatus: status,
    engine,
  });
  throw Object.assign(error, { phrase: wording });
}

function imageFilter({ size, layout, color, safe, type }: Request): EngineContext['imageFilter'] {
  const nsfw = type === 'images' ? { off: undefined, moderate: 'moderate', strict: 'on' }[safe] : undefined;
  const active = Object.entries({ size, layout, color, nsfw }).filter(([, value]) => value);
  return active.length > 0 ? Object.fromEntries(active) : undefined;
}

async function resolveRedirect(run: Run, start: string): Promise<string | null> {
  let url = webUrl(start);
  const origin = url?.origin;
  for (let hop = 0; url && hop < 3; hop++) {
    const response = await run.fetch(url, { redirect: 'manual' }).catch(() => undefined);
    const location = response?.headers.get('location');
    url = location ? webUrl(location, url.href) : undefined;
    if (url && url.origin !== origin) return url.href;
  }
  return null;
}

export function degoogContext(request: Request, run: Run, paging: Paging): EngineContext {
  let emits = 0;
  return {
    ...splitLanguage(request.lang),
    ...(request.region && { region: request.region }),
    locale: run.locale,
    dateFrom: request.from,
    dateTo: request.to,
    searchType: request.type,
    imageFilter: imageFilter(request),
    signal: run.signal,
    carried: request.cursor && Object.keys(request.cursor).length > 0 ? request.cursor : undefined,
    fetch: run.fetch,
    buildAcceptLanguage: () => acceptLanguage(request.lang, request.region),
    userAgent,
    sentinel,
    engineError,
    extractImageUrl,
    signProxyUrl: (url: string) => url,
    resolveRedirect: (url: string) => resolveRedirect(run, url),
    pagination(report?: { total?: unknown }) {
      const total = report?.total;
      if (typeof total === 'number' && Number.isFinite(total)) paging.total = Math.max(1, Math.floor(total));
    },
    carry(values: Record<string, string>) {
      paging.carried = { ...values };
    },
    card(card: unknown) {
      paging.cards = [...(paging.cards ?? []), card].slice(0, MOST_CARDS);
    },
    emit(rows: unknown) {
      if (++emits <= MOST_EMITS) run.host.call('emit', { run: run.id, rows: plainCopy(rows) }).catch(() => {});
    },
  };
}
