import { webUrl } from '../../engines/contract/hosts';
import { t } from '../../locales/translate';
import type { Row } from '../../search/types';

function readable(part: string): string {
  try {
    // Direction marks in a path could make it read as another address.
    return decodeURIComponent(part).replace(/[\u202a-\u202e\u2066-\u2069]/g, '');
  } catch {
    return part;
  }
}

/** Where a row leads. The link of a row with a `targetHost` is a provider's redirect, which says nothing. */
export function siteOf(row: Pick<Row, 'url' | 'targetHost'>): { host: string; path: string[] } {
  const url = webUrl(row.url);
  const host = (row.targetHost || url?.host || '').replace(/^www\./, '');
  const path = row.targetHost === undefined ? (url?.pathname.split('/').filter(Boolean) ?? []) : [];
  return { host, path: path.map(readable) };
}

const MINUTE = 60_000;
const UNITS = [
  ['minute', MINUTE, 60],
  ['hour', 60 * MINUTE, 24],
  ['day', 24 * 60 * MINUTE, 31],
] as const;

let formats: { relative: Intl.RelativeTimeFormat; date: Intl.DateTimeFormat } | undefined;

/** `3 hours ago` for the past month, and otherwise the date. */
export function ageOf(published: number, language: string | undefined, now = Date.now()): string {
  if (Number.isNaN(new Date(published).getTime())) return '';
  formats ??= {
    relative: new Intl.RelativeTimeFormat(language),
    // Providers that give only a day give its start in UTC.
    date: new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeZone: 'UTC' }),
  };
  const age = now - published;
  const unit = age > -MINUTE ? UNITS.find(([, ms, most]) => age < ms * most) : undefined;
  return unit
    ? formats.relative.format(-Math.max(1, Math.floor(age / unit[1])), unit[0])
    : formats.date.format(published);
}

/** What is known of a row besides its text, most telling first. */
export function factsOf(row: Row): string[] {
  const facts = [
    row.published ? ageOf(row.published, document.documentElement.lang) : '',

    row.license ?? '',
    row.creator && row.creator !== row.source ? t('by {creator}', { creator: row.creator }) : '',
    ...(row.facts ?? []),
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
