import type { MemoryQuery, Recalled } from '../contract/memory';
import type { Clause, Term } from '../search/query/grammar';
import { readOperators } from '../search/query/parse';
import { candidatesFor, lastOpened, type Piece, weighPieces } from './candidates';
import { conditionFor, isAboutText } from './conditions';
import { type Database, readUndecoded, summaryOf } from './database';
import { matcherFor } from './matching';
import { snippetOf } from './passages';
import { fold, isUnspaced, piecesOf, wordsOf } from './terms';

const MOST_RESULTS = 30;
const MOST_WORDS = 32;
const MOST_PIECES = 150;
/** A shorter query must match in every word. A longer one may be a question, whose page lacks some of its words. */
const WORDS_OF_A_QUESTION = 3;
/** The share of a question that one passage must have for its page to be listed. */
const LEAST_SHARE = 0.08;
/**
 * The share that it must have to be offered unasked, by the length of the pieces. Where there are no spaces, many pieces
 * lie across two words, and no page has those.
 */
const GOOD_SHARES: Record<number, number> = { 2: 0.28, 3: 0.45 };
const GOOD_SHARE = 0.54;
/** A page that lacks some words is left out if it scores less than this part of the best page's score. */
const LEAST_OF_BEST = 0.4;

function wantedTerms(clause: Clause): Term[] {
  if (clause.kind === 'not') return [];
  return clause.kind === 'term' ? [clause] : clause.clauses.flatMap(wantedTerms);
}

const isPlainWord = (clause: Clause): clause is Term =>
  clause.kind === 'term' && !clause.field && !clause.isPhrase && !clause.text.includes('*');

const foldAll = (terms: Term[]) => fold(terms.map(({ text }) => text).join(' '));

/** About two characters make a word where there are no spaces. */
const countOf = (words: string[]) => words.reduce((sum, word) => sum + (isUnspaced(word) ? word.length / 2 : 1), 0);

const goodShareOf = (pieces: Piece[]) =>
  pieces.reduce((sum, { text }) => sum + ((isUnspaced(text) && GOOD_SHARES[text.length]) || GOOD_SHARE), 0) /
  pieces.length;

/** Plain words rank the pages. Phrases, operators and the time filter must hold. */
export function search(db: Database, request: MemoryQuery): Recalled[] {
  const clause = readOperators(request.query);
  const clauses = clause?.kind === 'all' ? clause.clauses : clause ? [clause] : [];
  const demands = clauses.filter((one) => !isPlainWord(one));
  const condition = conditionFor(db, demands, request);
  const plainWords = wordsOf(foldAll(clauses.filter(isPlainWord))).slice(0, MOST_WORDS);
  const wanted = foldAll(clauses.flatMap(wantedTerms).filter(isAboutText));
  const pieces = weighPieces(db, piecesOf(wanted).slice(0, MOST_PIECES));

  const words = wordsOf(wanted).slice(0, MOST_WORDS);
  const matching = words.length > 0 ? candidatesFor(db, words, pieces, condition ?? (() => true)) : [];
  const latest = condition && matching.length < MOST_RESULTS ? lastOpened(db, MOST_RESULTS, condition) : [];

  const matcher = matcherFor(pieces, plainWords);
  const matches = [...new Set([...matching, ...latest])].flatMap((id) => {
    const page = readUndecoded(db, id);
    if (!page) return [];
    const match = matcher.match(page);
    // This frees the text at once. Firefox would keep it until a full garbage collection.
    page.bytes?.buffer.transfer?.(0);
    return { summary: summaryOf(id, page), ...match };
  });

  const usualLength = matches.reduce((sum, { length }) => sum + length, 0) / matches.length;
  const scored = matches
    .map((match) => ({ ...match, score: matcher.scoreOf(match, usualLength) }))
    .sort((a, b) => b.score - a.score);
  const leastScore = (scored[0]?.score ?? 0) * LEAST_OF_BEST;
  const isQuestion = countOf(plainWords) >= WORDS_OF_A_QUESTION;
  const goodShare = goodShareOf(pieces);
  return scored
    .filter(({ hasWords, share, score }) => hasWords || (isQuestion && share >= LEAST_SHARE && score >= leastScore))
    .slice(0, MOST_RESULTS)
    .map(({ summary, passage, share }) => ({
      ...summary,
      snippet: snippetOf(passage, matcher.weightIn),
      fitsWell: share >= goodShare,
    }));
}
