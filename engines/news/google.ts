import type { Result } from '../../contract/result';
import { dateFrom } from '../../reading/dates';
import { isFeed, readFeed } from '../../reading/feed';
import { type Selection, textOf } from '../../reading/html';
import { linkFrom } from '../../reading/link';
import { consentWall, wall } from '../../reading/status';
import { webUrl } from '../../urls/hosts';
import { address } from '../define/address';
import { defineEngine } from '../define/define-engine';
import { localeOf, oneTag, type Place } from '../define/locale';
import { EVERY_TIME, timeCode, withDateOperators } from '../define/time';

const ORIGIN = 'https://news.google.com';

/** Editions are named by country and language, and three languages by more than their code. */
function edition(place: Place) {
  const { language, region: implied } = localeOf(oneTag(place)) ?? { language: 'en', region: 'US' };
  const region = place.region ?? implied;
  const variants: Record<string, string> = {
    zh: (/^(CN|TW|HK)$/.test(region) ? region : implied) === 'CN' ? 'zh-Hans' : 'zh-Hant',
    pt: region === 'PT' ? 'pt-150' : 'pt-419',
    es: region === 'ES' ? 'es' : 'es-419',
  };
  return { hl: `${language}-${region}`, gl: region, ceid: `${region}:${variants[language] ?? language}` };
}

function readItem(item: Selection): Result | undefined {
  const url = linkFrom(textOf(item.children('link')), ORIGIN);
  const title = textOf(item.children('title'));
  if (!url || !title) return undefined;
  const source = item.children('source');
  return {
    url,
    title,
    snippet: '',
    // Its links cannot be decoded.
    targetHost: url.startsWith(`${ORIGIN}/`) ? (webUrl(source.attr('url') ?? '')?.hostname ?? '') : undefined,
    source: textOf(source) || undefined,
    published: dateFrom(textOf(item.children('pubDate'))),
  };
}

export const googleNews = defineEngine({
  id: 'google-news',
  name: 'Google News',
  description: 'Headlines without summaries. Its links lead through Google.',
  types: ['news'],
  bang: 'gn',
  hosts: ['news.google.com', 'consent.google.com', 'www.google.com'],
  family: 'google',
  weight: 1,
  onByDefault: false,
  filters: { lang: true, region: true, time: EVERY_TIME },
  lastPage: 1,
  request(request) {
    const age = timeCode(request, { hour: '1h', day: '1d', week: '7d', month: '31d', year: '365d' });
    const parameters = {
      q: age ? `${request.query} when:${age}` : withDateOperators(request),
      ...edition(request),
    };
    return { url: address(`${ORIGIN}/rss/search`, parameters), pageUrl: address(`${ORIGIN}/search`, parameters) };
  },
  parse(response) {
    if (response.url.startsWith('https://consent.')) throw consentWall(response);
    // It turns a client away with a web page in place of the feed.
    if (!isFeed(response.text) && [200, 403, 503].includes(response.status) && /<html/i.test(response.text))
      throw wall(response);
    return { results: readFeed(response, readItem) };
  },
});
