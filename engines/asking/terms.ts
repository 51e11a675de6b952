import { EngineError } from '../contract/outcome';

export interface Term {
  /** A word or a phrase, without its quotes. */
  text: string;
  isPhrase: boolean;
  isExcluded: boolean;
  /** One of the provider's own fields, as in `title:otter`. */
  field?: string;
}

/** Takes a query apart, for a provider whose own syntax fails on a stray quote, bracket or colon. */
export function termsIn(query: string, fields: readonly string[]): Term[] {
  return [...query.matchAll(/(-?)(?:(\w+):(?=[^\s:]))?(?:"([^"]*)"|(\S+))/g)].flatMap(
    ([, minus, name, phrase, word]) => {
      const field = fields.find((known) => known === name?.toLowerCase());
      const text = `${name && !field ? `${name}:` : ''}${phrase ?? word}`.replace(/["\\]/g, ' ').trim();
      // Sheaf applies `site:` itself.
      if (name === 'site' || !/[\p{L}\p{N}]/u.test(text)) return [];
      return { text, field, isPhrase: phrase !== undefined, isExcluded: minus === '-' };
    },
  );
}

/** Quoted, unless it is a plain word that the provider could not take for an operator. */
export function quotedIfNeeded({ text, isPhrase }: Term): string {
  return isPhrase || /[^\p{L}\p{M}\p{N}._]|^(AND|OR|NOT|ANDNOT|TO)$/u.test(text) ? `"${text}"` : text;
}

/** The terms joined by `AND`, or by `OR` where the user wrote that. `not` is the provider's word for leaving one out. */
export function booleanQuery(terms: readonly Term[], spell: (term: Term) => string, not: string): string {
  const isOperator = ({ text, isPhrase }: Term) => !isPhrase && (text === 'AND' || text === 'OR');
  const wanted = terms.filter((term) => !term.isExcluded);
  const parts = wanted.flatMap((term, index) =>
    isOperator(term) ? [] : [wanted[index - 1]?.text === 'OR' ? 'OR' : 'AND', spell(term)],
  );
  if (parts.length === 0) throw new EngineError('failed', 'It needs at least one word to search for.');
  const excluded = terms.filter((term) => term.isExcluded).map((term) => ` ${not} ${spell(term)}`);
  const all = parts.slice(1).join(' ');
  return (parts.includes('OR') ? `(${all})` : all) + excluded.join('');
}
