import type { Bang } from './bangs';
import { parseSiteOperator, type SiteOperator } from './site-operators';
import { isStopWord } from './words';

export interface ParsedQuery {
  /** For the engines: what was typed, less the bangs. Operators stay in it. */
  text: string;
  bangs: Bang[];
  sites: SiteOperator[];
  /** The words that the user wants to find. */
  terms: string[];
}

/** A quoted phrase is one token, so nothing inside it is read as a bang or an operator. */
const TOKEN = /(?:"[^"]*"|“[^“”]*”|\S)+/g;
/** Chinese and Japanese input methods type the wide form. */
export const BANG_MARK = /^[!！]/;
const NOT_A_TERM = /^(-.|(OR|AND)$|(site|filetype|ext|inurl|before|after|lang|language):.)/;

function termsOf(tokens: string[]): string[] {
  const words = tokens
    .filter((token) => !NOT_A_TERM.test(token))
    .flatMap((token) => token.replace(/^(intitle|intext):/, '').split(/[\s"“”]+/))
    .map((word) => word.replace(/^[([{¿¡'‘]+|[)\]}?!.,;:'’？！。，]+$/g, ''))
    // The first test saves a woken worker from compiling the second.
    .filter((word) => /[a-z\d]/i.test(word) || /[\p{L}\p{N}]/u.test(word));
  const telling = words.filter((word) => !isStopWord(word));
  return [...new Set(telling.length > 0 ? telling : words)];
}

export function parseQuery(typed: string, table: ReadonlyMap<string, Bang>): ParsedQuery {
  const bangs: Bang[] = [];
  const sites: SiteOperator[] = [];
  const words: string[] = [];
  let text = '';
  let end = 0;
  for (const { 0: token, index } of typed.matchAll(TOKEN)) {
    const gap = typed.slice(end, index);
    end = index + token.length;
    const bang = BANG_MARK.test(token) ? table.get(token.slice(1).toLowerCase()) : undefined;
    if (bang) {
      bangs.push(bang);
      continue;
    }
    text += text ? gap + token : token;
    const site = parseSiteOperator(token);
    if (site) sites.push(site);
    else words.push(token);
  }
  return { text, bangs, sites, terms: termsOf(words) };
}
