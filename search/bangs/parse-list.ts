import { PhraseError, phrase, phraseOf } from '../../contract/phrase';
import { writtenJson } from '../../decoding/written-json';
import { isSimplePattern, redirectAddress, type Target } from './address';
import { indexLine } from './list-index';

// Kagi's format, of which DuckDuckGo's is a part: `t` and `ts` are triggers, `s` a name, `u` an address, `ad` the site
// that results are on, `x` a pattern and `fmt` flags.

type ListedBang = Record<string, unknown>;

export interface ParsedBangs {
  index: string;
  /** Of triggers. */
  count: number;
  /** `line` is the entry's place in the list, from 1. */
  problems: { line: number; text: string; reason: string }[];
}

const textOf = (value: unknown) => (typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '');
const wordsOf = (value: unknown) => [value].flat().flatMap((one) => textOf(one).toLowerCase() || []);

function parseJson(text: string): unknown {
  try {
    return writtenJson(text);
  } catch (error) {
    if (!/^([[{]|\/[/*]|```)/.test(text)) return undefined;
    throw new PhraseError(phrase('The list is damaged or cut short: {cause}.', { cause: phraseOf(error) }));
  }
}

function entriesOf(text: string): ListedBang[] {
  if (!text) throw new Error('The file is empty.');
  const json = parseJson(text);
  const list = Array.isArray(json) ? json : 'u' in Object(json) ? [json] : Object(json).bangs;
  if (!Array.isArray(list)) throw new Error('This is not a list of bangs in Kagi’s or DuckDuckGo’s format.');
  return list.map((entry) =>
    Object.fromEntries(Object.entries(Object(entry)).map(([key, value]) => [key.trim().toLowerCase(), value])),
  );
}

/** An address with no host is on the list's own engine. A plain search there is kept as `?` and its query. */
function ownSearch(address: string): string {
  const { pathname, searchParams } = new URL(address, 'https://engine.invalid');
  const query = searchParams.get('q');
  if (/^\/(html\/?)?(search)?$/.test(pathname) && searchParams.size === 1 && query?.includes('{{{s}}}'))
    return `?${query}`;
  throw new Error('It leads to a page of the search engine that the list is from.');
}

function targetOf({ u, ad, x, fmt }: ListedBang): Target {
  const [url, site, pattern] = [textOf(u), textOf(ad).replace(/^https?:\/\//i, ''), textOf(x)];
  if (!url) throw new Error('It has no address.');
  if (/^\/(?!\/)/.test(url)) return { url: ownSearch(url), site };
  if (!/^https?:\/\//i.test(url)) throw new Error('The address must start with http:// or https://.');
  if (!redirectAddress({ url }, 'word')) throw new Error('Its address is not valid.');
  if (pattern && !isSimplePattern(pattern))
    throw new Error('Its regular expression is not valid, or could take too long.');
  const has = (flag: string) => fmt == null || wordsOf(fmt).includes(flag);
  return {
    url,
    site,
    pattern,
    keepsPath: !has('open_base_path') && !(site && has('open_snap_domain')),
    isUnencoded: !has('url_encode_placeholder'),
    spaceAsPlus: has('url_encode_space_to_plus'),
  };
}

/** Every entry either has lines in the index, or is among the problems. Throws if the text is no list of bangs. */
export function parseBangList(text: string): ParsedBangs {
  const lines = new Map<string, string>();
  const problems: ParsedBangs['problems'] = [];
  for (const [at, entry] of entriesOf(text.trim()).entries()) {
    const triggers = [...wordsOf(entry.t), ...wordsOf(entry.ts)].map((word) => word.replace(/^!/, ''));
    try {
      if (triggers.length === 0) throw new Error('It has no trigger.');
      const words = triggers.filter((word) => /^[^\s!]\S*$/.test(word));
      if (words.length === 0) throw new Error('A bang is one word, with no space and no "!".');
      const free = words.filter((word) => !lines.has(word));
      if (free.length === 0) throw new Error('An earlier entry has the same trigger.');
      const target = targetOf(entry);
      for (const word of free) lines.set(word, indexLine(word, textOf(entry.s) || textOf(entry.d) || word, target));
    } catch (error) {
      const shown = `${triggers[0] ? `!${triggers[0]}` : ''} ${textOf(entry.u)}`.trim().slice(0, 200);
      problems.push({ line: at + 1, text: shown, reason: (error as Error).message });
    }
  }
  return { index: [...lines.values()].join('\n'), count: lines.size, problems };
}
