import type { Engine } from '../../../contract/engine';
import type { Result } from '../../../contract/result';
import { applyOperators } from '../../query/operators';
import type { ParsedQuery } from '../../query/parse';
import { contentWords } from '../../query/words';
import { groupDuplicates, toListing } from '../../rank/duplicates';
import { readTopic, type TopicMatch } from './decoy';
import { plainForm } from './word-forms';

/** Another engine of the same search. */
export interface OtherEngine {
  engine: Pick<Engine, 'servesDecoys' | 'supplementary'>;
  /** Its rows so far. */
  results: readonly Result[];
  /** Resolves when its latest run has ended. */
  running?: Promise<void>;
}

/** Once one engine's rows contradict a page, the slower engines have this long to confirm it. */
export const WAIT_FOR_OTHERS_MS = 1500;
/** A first-word decoy can share a row or two with a real page, such as an encyclopedia's article. */
const LEAST_SHARED = 0.3;
/** How many more of its rows another engine must have on topic to contradict a page. */
const LEAST_LEAD = 0.3;
/** Fewer rows have a common word by chance. */
const LEAST_ROWS = 4;

function sharesLinks(page: readonly Result[], other: readonly Result[]): boolean {
  const listed = (results: readonly Result[], isOwn: boolean) =>
    results.flatMap((result) => toListing(result) ?? []).map((listing) => ({ ...listing, isOwn }));
  const groups = groupDuplicates([...listed(page, true), ...listed(other, false)]);
  const shared = groups.filter((group) => new Set(group.map(({ isOwn }) => isOwn)).size === 2);
  return shared.length / page.length >= LEAST_SHARED;
}

/** The words that at least this share of the rows have. Short Latin ones are grammar in too many languages. */
function commonWords(results: readonly Result[], share: number): string[] {
  const words = results.flatMap(({ title, snippet }) => [...contentWords(plainForm(`${title} ${snippet}`))]);
  const uses = new Map<string, number>();
  for (const word of words) uses.set(word, (uses.get(word) ?? 0) + 1);
  const least = Math.max(2, share * results.length);
  return [...uses].flatMap(([word, count]) => (count >= least && !/^(\w{1,3}|\d+)$/.test(word) ? word : []));
}

function sharesSubject(page: readonly Result[], other: readonly Result[]): boolean {
  const [own, theirs] = [commonWords(page, 0.5), new Set(commonWords(other, 0.4))];
  return own.filter((word) => theirs.has(word)).length > own.length / 2;
}

function compareWith(
  terms: readonly string[],
  page: readonly Result[],
  own: TopicMatch,
  { engine, results }: OtherEngine,
) {
  if (results.length === 0) return undefined;
  if (sharesLinks(page, results)) return 'agrees';
  // An encyclopedia has its article on the first word, whatever the later ones ask.
  if (engine.supplementary) return undefined;
  const theirs = readTopic(terms, results);
  const doesBetter = theirs.verdict === 'on-topic' && theirs.share - own.share >= LEAST_LEAD;
  // A first-word decoy shares its subject with the real page, so there only the later words tell.
  if (own.hasFirstWord) {
    if (doesBetter) return 'disagrees';
    const isAlike = results.length >= LEAST_ROWS && theirs.hasFirstWord;
    return isAlike && theirs.share - own.share < LEAST_LEAD ? 'agrees' : undefined;
  }
  if (sharesSubject(page, results)) return 'agrees';
  return doesBetter ? 'disagrees' : undefined;
}

/** A decoy takes no notice of operators: rows that all keep to `site:` are the provider's real answer. */
function keepsToSites({ sites }: ParsedQuery, page: readonly Result[]): boolean {
  const rows = page.map((result, id) => ({ ...result, id, engines: [], ranks: {}, score: 0 }));
  return sites.length > 0 && applyOperators(rows, { kind: 'any', clauses: sites }).hidden.length === 0;
}

/**
 * Whether a page is a decoy, by its words and by what the other engines found. A page that is on topic passes at once.
 * Any other is held back while they answer, so that the order of the answers decides nothing and no decoy is ever shown.
 */
export async function provesDecoy(
  query: ParsedQuery,
  page: readonly Result[],
  engines: readonly OtherEngine[],
  pageNumber = 1,
): Promise<boolean> {
  const own = readTopic(query.terms, page);
  const isOneChoice = own.hasFirstWord && /\sOR\s/.test(query.text);
  // Real rows drift from the query as the pages go on.
  const hasDrifted = own.verdict === 'doubtful' && pageNumber > 1;
  if (own.verdict === 'on-topic' || hasDrifted || isOneChoice || keepsToSites(query, page)) return false;

  // Engines that serve decoys may serve the same one, and would wait for each other.
  const others = engines.filter(({ engine }) => !engine.servesDecoys);
  let isContradicted = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const isCleared = await new Promise<boolean>((resolve, reject) => {
    const compared = others.map(async (other) => {
      await other.running;
      const verdict = compareWith(query.terms, page, own, other);
      if (verdict === 'agrees') resolve(true);
      if (verdict !== 'disagrees') return;
      isContradicted = true;
      timer ??= setTimeout(resolve, WAIT_FOR_OTHERS_MS, false);
    });
    Promise.all(compared).then(() => resolve(false), reject);
  });
  clearTimeout(timer);
  return !isCleared && (own.verdict === 'off-topic' || isContradicted);
}
