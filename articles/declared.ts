import type { Element } from 'domhandler';
import { webUrl } from '../urls/hosts';
import { closest, descendants, rawText, tags } from './html/tree';

export type Data = Record<string, unknown>;

/** What a page says about itself in its head and its data. */
export interface Declared {
  title: string;
  base: string;
  /** By `name` or `property`, in lower case. */
  meta: Map<string, string>;
  /** Its schema.org records, from JSON-LD. */
  records: Data[];
  /** The types of those, and of its microdata. */
  types: string[];
  /** The text of its other JSON scripts, which is parsed only if needed. */
  embedded: string[];
  hasNextPage: boolean;
  hasScripts: boolean;
  /** A script in the page itself fetches data or writes markup. */
  drawsItself: boolean;
  isPaywalled: boolean;
  refresh?: { seconds: number; to: string };
}

const DRAWS = /\.(innerHTML|insertAdjacentHTML|append|appendChild|replaceChildren)\b|document\.write|\bfetch\(/;
/** As counters and ads do. */
const LOADS_SCRIPT = /['"<]script\b/;
const DECLARING = tags('title base meta link script body');

export const isData = (value: unknown): value is Data => typeof value === 'object' && value !== null;
export const listOf = (value: unknown): Data[] => [value].flat().filter(isData);
export const declares = ({ types }: Declared, wanted: RegExp) => types.some((type) => wanted.test(type));

export function parsedJson(text: string): unknown {
  try {
    // Many pages leave line breaks in their strings.
    return JSON.parse(text.replace(/[\n\r\t]/g, ' '));
  } catch {
    return undefined;
  }
}

function refreshIn(content: string, base: string): Declared['refresh'] {
  const [, seconds, address] = /^\s*([\d.]+)\s*[;,]\s*(?:url\s*=\s*)?(['"]?.+)/i.exec(content) ?? [];
  const to = address && webUrl(address.trim().replace(/^(['"])(.*)\1$/, '$2'), base)?.href;
  return to ? { seconds: Number(seconds), to } : undefined;
}

export function declaredIn(page: Element, url: string): Declared {
  const everything = descendants(page);
  const all = everything.filter(({ name }) => DECLARING.has(name));
  const named = (wanted: string) => all.filter(({ name }) => name === wanted);
  const isInert = (element: Element) => closest(element, ({ name }) => /^(noscript|template|svg)$/.test(name));

  const base = webUrl(named('base').find(({ attribs }) => attribs.href)?.attribs.href ?? url, url)?.href ?? url;
  const metas = named('meta');
  const refresh = metas.find((meta) => meta.attribs['http-equiv']?.toLowerCase() === 'refresh' && !isInert(meta));
  const title = named('title').find((element) => !isInert(element));
  const scripts = named('script');
  const textsOf = (type: RegExp) => scripts.filter(({ attribs }) => type.test(attribs.type ?? '')).map(rawText);
  const linkedData = textsOf(/ld\+json/i);
  const records = linkedData
    .flatMap((text) => listOf(parsedJson(text)))
    .flatMap((record) => [record, ...listOf(record['@graph'])])
    .flatMap((record) => [record, ...listOf(record.mainEntity)]);
  const typed = everything.filter(({ attribs }) => attribs.itemtype);
  const preloaded = everything.flatMap(({ attribs }) => attribs['data-preloaded'] ?? []);
  return {
    title: title ? rawText(title) : '',
    base,
    meta: new Map(
      metas.map(({ attribs }) => [(attribs.property ?? attribs.name ?? '').toLowerCase(), attribs.content ?? '']),
    ),
    records,
    types: [
      ...records.flatMap((record) => record['@type']).filter((type) => typeof type === 'string'),
      ...typed.map(({ attribs }) => attribs.itemtype?.replace(/.*\//, '') ?? ''),
    ],
    embedded: [...textsOf(/^application\/json/i), ...preloaded],
    hasNextPage: named('link').some(({ attribs }) => attribs.rel === 'next'),
    hasScripts:
      scripts.some(({ attribs }) => !/json/i.test(attribs.type ?? '')) ||
      named('body').some(({ attribs }) => attribs.onload),
    drawsItself: textsOf(/^(|module|.*javascript)$/i).some((code) => DRAWS.test(code) && !LOADS_SCRIPT.test(code)),
    isPaywalled: linkedData.some((text) => /"isAccessibleForFree"\s*:\s*"?false/i.test(text)),
    refresh: refresh && refreshIn(refresh.attribs.content ?? '', base),
  };
}
