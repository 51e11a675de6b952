import type { Engine, OtherQueries } from '../../contract/engine';
import type { Result } from '../../contract/result';
import type { EngineStatus, RunReport } from '../../contract/search';
import type { EngineProgress } from '../../contract/snapshot';
import { toListing } from '../rank/duplicates';
import type { RunEnd } from './run-engine';

const ANSWERED = new Set(['results', 'recovered', 'empty']);
/** These made no request, so they cost nothing to look at again. */
const NEVER_ASKED = new Set(['setup', 'skipped']);

const keyOf = (result: Result) => toListing(result)?.key;

/** One engine's part in a search: its status, its rows from all pages so far, and its next page. */
export class EngineState implements EngineProgress {
  status: EngineStatus;
  results: Result[] = [];
  next: EngineProgress['next'] = { page: 1 };
  cards: EngineProgress['cards'];
  correction: OtherQueries['correction'];
  related: OtherQueries['related'];
  /** Rows that the running engine has shown ahead of its answer. */
  earlyResults: Result[] = [];
  /** Resolves when its latest run has ended. */
  running?: Promise<void>;

  constructor(
    readonly engine: Engine,
    readonly weight: number,
    public fingerprint: string,
    { reserve, factor }: Pick<EngineStatus, 'reserve' | 'factor'>,
  ) {
    this.status = { ...this.identity(reserve), factor, outcome: 'pending', count: 0, ignored: [] };
  }

  get isPending(): boolean {
    return this.status.outcome === 'pending';
  }

  /** Whether its latest run was answered, with rows or without. */
  get isAnswered(): boolean {
    return ANSWERED.has(this.status.outcome);
  }

  get hasFailedLaterPage(): boolean {
    return !this.isPending && !this.isAnswered && this.next !== undefined && this.next.page > 1;
  }

  get hasMore(): boolean {
    return (this.isAnswered && this.next !== undefined) || this.hasFailedLaterPage;
  }

  /** Whether saved progress is still what asking this engine would give. */
  canReuse({ status, next, fingerprint }: EngineProgress): boolean {
    return fingerprint === this.fingerprint && !(NEVER_ASKED.has(status.outcome) && next?.page === 1);
  }

  restore(saved: EngineProgress): void {
    // JSON leaves `next` out where there is no further page.
    const status = { ...saved.status, ...this.identity(this.status.reserve) };
    Object.assign(this, saved, { status, next: saved.next });
  }

  save(): EngineProgress {
    const { status, results, cards, next, fingerprint, correction, related } = this;
    return { status, results, cards, next, fingerprint, correction, related };
  }

  /** Clears the outcome of the run before. */
  markPending(): void {
    const { reserve, factor, count, ignored } = this.status;
    this.status = { ...this.identity(reserve), factor, count, ignored, outcome: 'pending' };
  }

  /** Takes in how the run for one page ended, and gives the new status. */
  record(page: number, end: RunEnd, ignored: EngineStatus['ignored']): RunReport['status'] {
    const isAnswered = ANSWERED.has(end.outcome);
    // A provider's rows outlast its failure. The user's own do not, as they may have been erased.
    const startsOver = page === 1 && (isAnswered || this.engine.source !== undefined);
    const earlier = startsOver ? [] : this.results;
    const seen = new Set(earlier.map(keyOf));
    const fresh = end.results.filter((result) => !seen.has(keyOf(result)));
    this.results = [...earlier, ...fresh];
    this.earlyResults = [];
    if (startsOver) Object.assign(this, { cards: end.cards, correction: end.correction, related: end.related });
    // Some providers repeat their last page for ever, so a page with nothing new is the last.
    if (isAnswered) this.next = end.next && fresh.length > 0 ? { page: page + 1, cursor: end.next } : undefined;

    const count = this.results.length;
    const outcome = end.outcome === 'empty' && count > 0 ? 'results' : end.outcome;
    const { ms, route, message, phrase, remedy, restsUntil } = end;
    const status = { ...this.status, outcome, count, ignored, ms, route, message, phrase, remedy, restsUntil };
    this.status = status;
    return status;
  }

  private identity(reserve: boolean | undefined) {
    const { id, name, supplementary, needsTab, credit, overrides } = this.engine;
    // Only a Snow engine can override, and those are never asked for a later page.
    return { id, name, supplementary, needsTab, credit, reserve, lacksPaging: overrides || undefined };
  }
}
