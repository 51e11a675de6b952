import type { MemoryQuery } from '../contract/memory';
import type { Clause, Term } from '../search/query/grammar';
import { showsTerm } from '../search/query/row-evidence';
import { type Database, idsOf, rowsOf } from './database';
import { fold, isUnspaced, tokensOf } from './terms';

/**
 * Whether the page with this id may be a result. Some checks take a lookup for each page. A caller that only wants to
 * narrow a long list gives a `guess`, which is then the answer wherever such a lookup would decide.
 */
export type Condition = (id: number, guess?: boolean) => boolean;

/** The newest pages with a term are listed at once. Older ones are looked up singly, until listing all is cheaper. */
const LISTED_AT_FIRST = 500;
const MOST_LOOKUPS = 100;

const ADDRESS_FIELDS = ['site', 'inurl', 'filetype', 'ext'];

export const isAboutText = ({ field }: Term) => !field || field === 'intitle' || field === 'intext';

/** In the syntax of FTS5. Folding leaves only letters and digits, so nothing that is typed becomes an operator. */
export const asPhrase = (text: string) => `"${tokensOf(fold(text))}"`;

/** The newest first. */
export function pagesMatching(db: Database, expression: string, most = -1, before = Number.MAX_SAFE_INTEGER): number[] {
  const sql = 'SELECT rowid AS id FROM words WHERE words MATCH ? AND rowid < ? ORDER BY rowid DESC LIMIT ?';
  return idsOf(db, sql, expression, before, most);
}

function among(ids: number[]): Condition {
  const isListed = new Uint8Array(ids.reduce((highest, id) => Math.max(highest, id), 0) + 1);
  for (const id of ids) isListed[id] = 1;
  return (id) => isListed[id] === 1;
}

const openedBetween = (db: Database, from = 0, to = Number.MAX_SAFE_INTEGER) =>
  among(idsOf(db, 'SELECT page AS id FROM visits WHERE at BETWEEN ? AND ?', from, to));

function withAddress(db: Database, term: Term): Condition {
  // Reading every address would be slow, so SQLite first finds those that have the term's longest plain part.
  // A site's name keeps its dots, or `x.com` would come down to `com`, which most addresses have.
  const plainPart = term.field === 'site' ? /[a-z\d]+([.-][a-z\d]+)*/g : /[a-z\d]+/g;
  const address = term.text.toLowerCase().replace(/^(https?:\/\/)?[*.]*(www\.)?/, '');
  const parts = address.match(plainPart) ?? [''];
  const part = /^[ -~]*$/.test(term.text) ? parts.reduce((a, b) => (b.length > a.length ? b : a)) : '';
  const hasPart = among(idsOf(db, 'SELECT id FROM pages WHERE instr(lower(url), ?)', part));
  const fits = (id: number) =>
    rowsOf<{ url: string }>(db, 'SELECT url FROM pages WHERE id = ?', id).some(
      ({ url }) => showsTerm({ url, title: '', snippet: '' }, term) ?? term.field === 'site',
    );
  const answers = new Map<number, boolean>();
  return (id, guess) => {
    if (!hasPart(id)) return false;
    if (guess === undefined && !answers.has(id)) answers.set(id, fits(id));
    return answers.get(id) ?? guess === true;
  };
}

/** To list every page with `"of the"`, SQLite would read each place where either word stands. */
function withWords(db: Database, expression: string): Condition {
  const newest = pagesMatching(db, expression, LISTED_AT_FIRST);
  let isListed = among(newest);
  let listedFrom = newest[LISTED_AT_FIRST - 1] ?? 0;
  let lookups = 0;
  return (id, guess) => {
    if (id >= listedFrom) return isListed(id);
    if (guess !== undefined) return guess;
    if (++lookups <= MOST_LOOKUPS)
      return idsOf(db, 'SELECT rowid AS id FROM words WHERE words MATCH ? AND rowid = ?', expression, id).length > 0;
    isListed = among(idsOf(db, 'SELECT rowid AS id FROM words WHERE words MATCH ?', expression));
    listedFrom = 0;
    return isListed(id);
  };
}

function withText(db: Database, { field, text }: Term): Condition | undefined {
  const parts = text.split('*').filter((part) => fold(part) !== '_');
  if (parts.length === 0) return undefined;
  const isPrefix = /[^\s*]\*$/.test(text);
  const phrases = parts.map(asPhrase).join(' AND ') + (isPrefix ? ' *' : '');
  const expression = field === 'intitle' ? `title : (${phrases})` : phrases;
  if (!isPrefix) return withWords(db, expression);
  // A short start belongs to very many words. The pieces know which pages have it, without each word's places.
  const start = fold(text).slice(0, -1);
  if (field !== 'intitle' && /^_[^_]{1,3}$/.test(start) && !isUnspaced(start))
    return among(idsOf(db, 'SELECT rowid AS id FROM pieces WHERE pieces MATCH ?', `"${start}" *`));
  // SQLite gathers all the words with a start even to look up one page.
  return among(pagesMatching(db, expression));
}

/** Nothing for an operator that says nothing about a kept page. */
function conditionOfTerm(db: Database, term: Term): Condition | undefined {
  const { field = '', text } = term;
  if (ADDRESS_FIELDS.includes(field)) return withAddress(db, term);
  if (isAboutText(term)) return withText(db, term);
  const day = Date.parse(text);
  if (Number.isNaN(day)) return undefined;
  if (field === 'after') return openedBetween(db, day);
  return field === 'before' ? openedBetween(db, 0, day - 1) : undefined;
}

function conditionOf(db: Database, clause: Clause): Condition | undefined {
  if (clause.kind === 'term') return conditionOfTerm(db, clause);
  if (clause.kind === 'not') {
    const inner = conditionOf(db, clause.clause);
    return inner && ((id, guess) => !inner(id, guess === undefined ? undefined : !guess));
  }
  const parts = clause.clauses.flatMap((one) => conditionOf(db, one) ?? []);
  if (parts.length === 0) return undefined;
  return parts.reduce((one, other) =>
    clause.kind === 'any'
      ? (id, guess) => one(id, guess) || other(id, guess)
      : (id, guess) => one(id, guess) && other(id, guess),
  );
}

/** What the phrases, the operators and the time filter demand. Nothing if they demand nothing. */
export function conditionFor(db: Database, clauses: Clause[], { from, to }: MemoryQuery): Condition | undefined {
  // No page is on two sites, so several mean any of them.
  const sites = clauses.filter((one) => one.kind === 'term' && one.field === 'site');
  const others = clauses.filter((one) => !sites.includes(one));
  const written = conditionOf(db, { kind: 'all', clauses: [...others, { kind: 'any', clauses: sites }] });
  if (from === undefined && to === undefined) return written;
  const isInTime = openedBetween(db, from, to);
  return (id, guess) => isInTime(id) && (written?.(id, guess) ?? true);
}
