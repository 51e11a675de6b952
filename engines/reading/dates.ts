import type { Result } from '../contract/result';
import { factsFrom } from './facts';

const UNIT_MINUTES: Record<string, number> = { second: 1 / 60, minute: 1, hour: 60, day: 1440, week: 10_080 };
const RELATIVE = /(?:^|\s)(\d{1,3}) (second|minute|hour|day|week)s? ago$/i;
const ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d[\d:.]*(Z|[+-]\d\d:?\d\d)?)?$/;
/** `Date.parse` finds a date in almost anything, so it is given only the forms that it reads well. */
const IN_WORDS = /^(\w{3}, )?(\d\d? [a-z]{3,9}|[a-z]{3,9} \d\d?,) \d{4}\b/i;

/** Milliseconds since 1970, where the text says so to within a few days. "2 years ago" does not. */
export function dateFrom(text = ''): number | undefined {
  const [, amount, unit = ''] = RELATIVE.exec(text) ?? [];
  if (amount) return Date.now() - Number(amount) * (UNIT_MINUTES[unit.toLowerCase()] ?? 0) * 60_000;
  const iso = ISO.exec(text);
  if (!iso) return (IN_WORDS.test(text) && Date.parse(text)) || undefined;
  // A bare date is taken at the reader's noon, so that it shows as that day in every time zone.
  if (text.length === 10) return Date.parse(`${text}T12:00`) || undefined;
  return Date.parse(text.replace(' ', 'T') + (iso[1] ? '' : 'Z')) || undefined;
}

export function fromSeconds(seconds: number | undefined): number | undefined {
  return seconds ? seconds * 1000 : undefined;
}

/** A date that cannot be read, being vague or in another language, is shown as the provider wrote it. */
export function dated(
  text: string | undefined,
  ...others: (string | undefined)[]
): Pick<Result, 'published' | 'facts'> {
  const published = dateFrom(text);
  return { published, facts: factsFrom(!published && text, ...others) };
}
