import type { SiteGuess } from '../../contract/custom-site';
import { loadXml, type Selection, textOf } from '../../reading/html';
import { webUrl } from '../../urls/hosts';
import { encodeQuery, legacyEncoding } from './query-encoding';
import { nameFor } from './search-address';

/** A feed or JSON is read more surely than a page. */
const READABLE_TYPES = [/rss|atom/, /^application\/json/, /html|^$/];
const PARAMETER = /\{([\w:]+)(\?)?\}/g;
const FIXED: Record<string, string> = { outputEncoding: 'UTF-8', language: '*', count: '20' };

export const isDescription = (text: string) => /<(\w+:)?(OpenSearchDescription|SearchPlugin)[\s>]/i.test(text);

/** Descriptions put these under any prefix. */
const named = (elements: Selection, name: RegExp) =>
  elements.filter((_, element) => 'name' in element && name.test(element.name.replace(/^\w+:/, '')));

function withPlaceholders(template: string, url: Selection, encoding?: string): string {
  const first = (attribute: string) => /^\d+$/.exec(url.attr(attribute) ?? '')?.[0] ?? '1';
  const filled = template.replace(PARAMETER, (_, name: string, isOptional?: string) => {
    if (name === 'searchTerms') return '%s';
    if (name === 'inputEncoding') return encoding ?? 'UTF-8';
    if (name === 'startPage') return `{page:${first('pageOffset')}}`;
    if (name === 'startIndex') return `{offset:${first('indexOffset')}}`;
    return isOptional && !name.endsWith('Encoding') ? '\0' : (FIXED[name] ?? '\0');
  });
  // Parameters with no value to give are left out.
  return filled.replace(/(?<=^|[?&])[^?&=]+=\0(&|$)/g, '').replace(/\0|[?&]$/g, '');
}

function guessFrom(url: Selection, base?: string, encoding?: string): Omit<SiteGuess, 'name' | 'query'> {
  const template = withPlaceholders(url.attr('template')?.trim() ?? '', url, encoding);
  const address =
    base && template.startsWith('/')
      ? `${template.startsWith('//') ? 'https:' : new URL(base).origin}${template}`
      : template;
  const pairs = named(url.children(), /^Param(eter)?$/i)
    .toArray()
    .flatMap((element) => {
      const { name, value = '' } = 'attribs' in element ? element.attribs : {};
      return name
        ? `${encodeURIComponent(name)}=${value.replace(/[ &#+]|[^ -~]+/g, (text) => encodeQuery(text, encoding))}`
        : [];
    });
  const parameters = withPlaceholders(pairs.join('&'), url, encoding);
  if (!parameters) return { address };
  const method = url.attr('method') ?? url.attr('parameters:method') ?? '';
  if (/^post$/i.test(method)) return { address, form: parameters };
  return { address: `${address}${address.includes('?') ? '&' : '?'}${parameters}` };
}

/** The searches that an OpenSearch description offers, the easiest to read first. `base` is where it was found. */
export function guessesFromDescription(xml: string, base?: string): SiteGuess[] {
  const $ = loadXml(xml);
  const name = textOf(named($('*'), /^ShortName$/i)).slice(0, 60);
  const query = named($('*'), /^Query$/i).attr('searchTerms') ?? '';
  const labels = named($('*'), /^InputEncoding$/i)
    .toArray()
    .map((element) => textOf($(element)));
  // A site may take several, and UTF-8 can spell every query.
  const encoding = labels.some((label) => /^utf-?8$/i.test(label)) ? undefined : labels.find(legacyEncoding);
  const urls = named($('*'), /^Url$/i)
    .toArray()
    .map((element) => $(element));
  const forResults = urls.filter((url) => /\bresults\b/.test(url.attr('rel') ?? 'results'));
  const guesses = READABLE_TYPES.flatMap((type) => forResults.filter((url) => type.test(url.attr('type') ?? '')))
    .map((url) => guessFrom(url, base, encoding))
    .flatMap((guess) => {
      const url = webUrl(guess.address);
      return url && `${guess.address} ${guess.form}`.includes('%s')
        ? { ...guess, name: name || nameFor(url), query, encoding: legacyEncoding(encoding) }
        : [];
    });
  if (guesses.length > 0) return guesses;
  throw new Error('This OpenSearch description has no http(s) address for results with {searchTerms} in it.');
}
