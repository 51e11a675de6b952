import type { Price, Rating, Result } from '../../../contract/result';
import type { Row } from '../../../contract/search';
import { t } from '../../../locales/translate';
import { webUrl } from '../../../urls/hosts';
import { percentDecoded } from '../../../urls/percent-decoded';

/** Direction marks in a path could make it read as another address. */
const readable = (part: string) => percentDecoded(part).replace(/[\u202a-\u202e\u2066-\u2069]/g, '');

type Lead = Pick<Row, 'url' | 'targetHost' | 'trail' | 'opensApp'>;
type Site = { host: string; path: readonly string[] };

const sites = new WeakMap<Lead, Site>();

/** Where a row leads. Several parts of its view ask. */
export function siteOf(row: Lead): Site {
  const site = sites.get(row) ?? readSite(row);
  sites.set(row, site);
  return site;
}

/** The link of a row with a `targetHost` is a provider's redirect, which says nothing. */
function readSite(row: Lead): Site {
  if (row.targetHost === '') return { host: t('Unknown site'), path: [] };
  // What follows such a scheme is no host, however much it looks like one.
  if (row.opensApp) return { host: new URL(row.url).protocol, path: [] };
  const url = webUrl(row.url);
  const host = (row.targetHost ?? url?.host ?? '').replace(/^www\./, '');
  const path = row.targetHost ? (row.trail ?? []) : (url?.pathname.split('/') ?? []);
  return { host, path: path.filter((part) => part && part !== '…').map(readable) };
}

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const RECENT_DAYS = 31;
const UNITS = [
  ['minute', MINUTE, 60],
  ['hour', 60 * MINUTE, 24],
  ['day', DAY, RECENT_DAYS],
] as const;

const formatsFor = (language: string | undefined) => ({
  relative: new Intl.RelativeTimeFormat(language),
  days: new Intl.RelativeTimeFormat(language, { numeric: 'auto' }),
  date: new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeZone: 'UTC' }),
});
let formats: ReturnType<typeof formatsFor> | undefined;

/** What the reader's clock showed at that time, as if it were UTC. */
const onReadersClock = (time: number) => time - new Date(time).getTimezoneOffset() * MINUTE;

/** `3 hours ago` for the past month, and otherwise the date. */
export function ageOf(published: number, language: string | undefined, now = Date.now()): string {
  if (Number.isNaN(new Date(onReadersClock(published)).getTime())) return '';
  formats ??= formatsFor(language);
  // A day with no time is given as its start in UTC, and is that day everywhere.
  if (published % DAY === 0) {
    const days = Math.floor((onReadersClock(now) - published) / DAY);
    return days >= 0 && days < RECENT_DAYS ? formats.days.format(-days, 'day') : formats.date.format(published);
  }
  const age = now - published;
  const unit = age > -MINUTE ? UNITS.find(([, ms, most]) => age < ms * most) : undefined;
  return unit
    ? formats.relative.format(-Math.max(1, Math.floor(age / unit[1])), unit[0])
    : formats.date.format(onReadersClock(published));
}

export function dateOf({ published, roughDate }: Result): string {
  return published ? ageOf(published, document.documentElement.lang) : (roughDate?.text ?? '');
}

/** By its address, or by the mark that a provider put before its title. */
export function isPdf(row: Row): boolean {
  const { host, path } = siteOf(row);
  // These show a page about the file.
  const isViewer = /^File:/.test(path.at(-1) ?? '') || path[2] === 'blob';
  const isFile = /\.pdf$/i.test(path.at(-1) ?? '') && !isViewer;
  return isFile || (host === 'arxiv.org' && path[0] === 'pdf') || row.title.startsWith('[PDF]');
}

function priceText({ amount, currency }: Price): string {
  return amount.toLocaleString(document.documentElement.lang || undefined, { style: 'currency', currency });
}

function ratingText({ value, best, count }: Rating): string {
  const number = (figure: number) =>
    figure.toLocaleString(document.documentElement.lang || undefined, { maximumFractionDigits: 1 });
  return `★ ${number(value)}/${number(best)}${count ? ` (${number(count)})` : ''}`;
}

/** What is known of a row besides its text, most telling first. */
export function factsOf(row: Result, withDate = true): string[] {
  const facts = [
    row.price ? priceText(row.price) : '',
    row.rating ? ratingText(row.rating) : '',
    withDate ? dateOf(row) : '',
    row.license ?? '',
    row.creator && row.creator !== row.source ? t('by {creator}', { creator: row.creator }) : '',
    // A string is the provider's own word, such as a tag, and is no key.
    ...(row.facts ?? []).map((fact) => (typeof fact === 'string' ? fact : t(fact))),
  ];
  return [...new Set(facts)].filter(Boolean);
}

export function dimensionsOf({ width, height }: Row): string {
  return width && height ? `${width} × ${height}` : '';
}

export function countOfResults(count: number): string {
  return count === 1 ? t('1 result') : t('{count} results', { count });
}

/** Among images, `Bing Images` is just `Bing`. */
export function shortName(name: string, type: string): string {
  return name.toLowerCase().endsWith(` ${type}`) && type !== 'news' ? name.slice(0, -type.length - 1) : name;
}
