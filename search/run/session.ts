import type { Engine, OtherQueries, SafeLevel } from '../../contract/engine';
import type { FieldValues } from '../../contract/fields';
import { isMain } from '../../contract/reserves';
import type { Result } from '../../contract/result';
import type { FilteredRows, Row, RunReport, SearchState } from '../../contract/search';
import type { SearchSnapshot } from '../../contract/snapshot';
import { mergeCards } from '../cards/merge-cards';
import { merge } from '../merge';
import type { Plan } from '../plan';
import { fitFilters } from '../query/filters';
import { applyOperators } from '../query/operators';
import { chooseCorrection, mergeRelated } from '../query/other-queries';
import { weighAge } from '../rank/age';
import { markAlike } from '../rank/alike';
import { findSubject } from '../subject';
import { provesDecoy } from './decoys/cross-check';
import { EngineState } from './engine-state';
import { type RunServices, runEngine } from './run-engine';

/** The user's choices for one engine. */
export interface EngineConfig {
  weight: number;
  timeoutMs: number;
  safe: SafeLevel;
  settings: FieldValues;
  configHash: string;
  /** Changes whenever the engine would now answer differently, which makes its cached rows stale. */
  fingerprint: string;
}

export interface SessionServices extends RunServices {
  configOf(engine: Engine): Promise<EngineConfig>;
  /** What the user's clicks multiply the engine's weight by, in this type of search. */
  factorOf?(engineId: string, type: string): Promise<number | undefined>;
  report(report: RunReport): void;
}

/** With fewer main engines than this, the reserves join. */
const ENOUGH_ENGINES = 2;

/** One search: its engines side by side, and the merged list so far. */
export class SearchSession {
  private readonly cancelled = new AbortController();
  private readonly rowIds = new Map<string, number>();
  private lastRowId = 0;
  private readonly engines: EngineState[] = [];
  private waitingReserves: EngineState[] = [];
  private restored = false;
  private revision = 0;

  constructor(
    private readonly plan: Plan,
    private readonly services: SessionServices,
    private readonly onChange: () => void,
  ) {}

  get busy(): boolean {
    return this.engines.some(({ isPending }) => isPending);
  }

  get hasAnswer(): boolean {
    return this.engines.some(({ isAnswered, results }) => isAnswered || results.length > 0);
  }

  get hasRows(): boolean {
    return this.engines.some(({ results, earlyResults }) => results.length + earlyResults.length > 0);
  }

  /**
   * Asks every engine that the snapshot has no current answer from. A snapshot of a list that is on screen stands
   * whatever the user has changed since: no engine that had ended is asked again, and none joins.
   */
  async start(snapshot?: SearchSnapshot, isOnScreen = false): Promise<void> {
    const isFixed = isOnScreen && snapshot !== undefined;
    this.revision = snapshot?.revision ?? 0;
    for (const [key, id] of snapshot?.rowIds ?? []) this.rowIds.set(key, id);
    for (const id of this.rowIds.values()) this.lastRowId = Math.max(this.lastRowId, id);
    for (const one of await this.prepare([...this.plan.engines, ...(this.plan.reserves ?? [])])) {
      const saved = snapshot?.progress.find(({ status }) => status.id === one.engine.id);
      if (saved && (isFixed || one.canReuse(saved))) {
        one.restore(saved);
        this.restored = true;
        this.engines.push(one);
      } else if (one.status.reserve) this.waitingReserves.push(one);
      else if (!isFixed) this.engines.push(one);
    }
    this.ask(this.engines.filter(({ isPending }) => isPending));
    if (!isFixed) this.callReserves();
  }

  /** Takes up the reserves that the user has allowed or declined since the search began. */
  async updateReserves({ reserves = [], reserveOffers }: Plan): Promise<void> {
    const prepared = await this.prepare(reserves);
    this.waitingReserves = prepared.filter((one) => !this.engines.some(({ engine }) => engine.id === one.engine.id));
    this.plan.reserveOffers = reserveOffers;
    this.callReserves();
    this.onChange();
  }

  more(): void {
    this.ask(this.engines.filter(({ hasMore }) => hasMore));
  }

  /** Repeats the page that failed, or starts over if none did. */
  retry(engineId: string): void {
    const retried = this.engines.filter(({ engine, isPending }) => engine.id === engineId && !isPending);
    for (const one of retried) if (one.isAnswered) one.next = { page: 1 };
    this.ask(retried, true);
  }

  refresh(): void {
    this.onChange();
  }

  cancel(): void {
    this.cancelled.abort(new Error('The search was cancelled.'));
  }

  /** Merges what the engines have given, and applies the query's operators and then the site rules. */
  state(applyRules = (rows: Row[]): FilteredRows => ({ rows, hidden: [] })): SearchState {
    const { query, type, local } = this.plan;
    const answers = this.engines.map(({ engine: { id, family }, weight, status, results, earlyResults }) => ({
      engine: { id, family, weight, factor: status.factor },
      results: [...results, ...earlyResults],
    }));
    const results = merge(answers);
    if (local) this.keepOnlyIdsOf(results.flatMap(({ keys }) => keys));
    const merged = results.map(({ keys, ...result }) => ({ ...result, id: this.rowId(keys) }));
    const ranked = type === 'news' ? weighAge(merged, query.terms, Date.now()) : merged;
    const byOperators = ranked.length > 0 ? applyOperators(ranked, query.clause) : { rows: [], hidden: [] };
    const { rows, hidden } = applyRules(byOperators.rows);
    const moreFailed = this.engines.filter((one) => one.hasFailedLaterPage).map(({ engine }) => engine.id);
    return {
      query: query.text,
      ...this.plan.applied,
      terms: query.terms,
      type,
      rows: markAlike(rows, type, query.terms),
      hidden: [...hidden, ...byOperators.hidden],
      engines: this.engines.map(({ status }) => status),
      reserveOffers: this.needsReserves ? this.plan.reserveOffers : undefined,
      busy: this.busy,
      hasMore: this.engines.some(({ hasMore }) => hasMore),
      moreFailed: moreFailed.length > 0 ? moreFailed : undefined,
      restored: this.restored,
      local,
      cards: mergeCards(this.engines, (items) => applyRules(applyOperators(items, query.clause).rows).rows),
      subjectUrl: local ? undefined : findSubject(query.text, rows),
      ...this.otherQueries(),
    };
  }

  snapshot(): SearchSnapshot {
    return { revision: this.revision, progress: this.engines.map((one) => one.save()), rowIds: [...this.rowIds] };
  }

  private prepare(engines: Engine[]): Promise<EngineState[]> {
    return Promise.all(
      engines.map(async (engine) => {
        const [{ weight, fingerprint }, factor] = await Promise.all([
          this.configOf(engine),
          this.services.factorOf?.(engine.id, this.plan.type),
        ]);
        const reserve = !this.plan.engines.some(({ id }) => id === engine.id) || undefined;
        return new EngineState(engine, weight, fingerprint, { reserve, factor });
      }),
    );
  }

  /** The user's default filters join the fingerprint: they are not in the address, so a cached search may have had others. */
  private async configOf(engine: Engine): Promise<EngineConfig> {
    const config = await this.services.configOf(engine);
    const { lang, languages = lang, region, safeForAll } = this.plan.filters;
    return { ...config, fingerprint: [config.fingerprint, languages, region, safeForAll].join(' ').trimEnd() };
  }

  /** Asks each of these engines for its next page. */
  private ask(engines: EngineState[], isRetry = false): void {
    for (const one of engines) {
      one.markPending();
      // It rejects only when the search was cancelled.
      one.running = this.run(one, isRetry).catch(() => {});
    }
    this.revision++;
    this.onChange();
  }

  private async run(one: EngineState, isRetry: boolean): Promise<void> {
    const { engine } = one;
    const { page, cursor } = one.next ?? { page: 1 };
    const { query, type, filters, asTyped } = this.plan;
    const { safe, settings, timeoutMs, configHash, fingerprint } = await this.configOf(engine);
    const { applied, ignored } = fitFilters({ ...filters, safe }, engine.filters);
    const ownType = engine.types.includes(type) ? type : (engine.types[0] ?? type);
    const text = engine.source ? query.text : query.sent;
    const request = { query: text, type: ownType, page, cursor, settings, asTyped, ...applied };
    const onRows = (results: Result[]) => {
      one.earlyResults = results;
      this.onChange();
    };
    const isDecoy = (results: Result[]) => provesDecoy(query, results, this.engines, page);
    const { signal } = this.cancelled;
    const run = { engine, request, timeoutMs, configHash, isRetry, signal, onRows, isDecoy };
    const end = await runEngine(run, this.services);

    const status = one.record(page, end, ignored);
    one.fingerprint = fingerprint;
    this.revision++;
    // The reserves join before anyone is told, so that the search never looks ended in between.
    this.callReserves();
    this.onChange();
    // A report is made to be sent to someone, so it holds no words that were meant for the user's own data.
    this.services.report({ status, query: engine.source ? '' : query.text, response: end.response });
  }

  /** True as soon as too few main engines have given rows or still may, without waiting for the last of them. */
  private get needsReserves(): boolean {
    const left = this.engines.filter(({ status, isPending }) => isMain(status) && (status.count > 0 || isPending));
    return left.length < ENOUGH_ENGINES;
  }

  private callReserves(): void {
    if (this.waitingReserves.length === 0 || !this.needsReserves) return;
    const joining = this.waitingReserves.splice(0);
    this.engines.push(...joining);
    this.ask(joining);
  }

  /** A row keeps the id of its oldest link, whatever is merged into it later. */
  private rowId(keys: string[]): number {
    for (const key of keys) if (!this.rowIds.has(key)) this.rowIds.set(key, ++this.lastRowId);
    return Math.min(...keys.map((key) => this.rowIds.get(key) ?? 0));
  }

  /** The keys are addresses, and one that the user has had forgotten must not stay in the snapshot. */
  private keepOnlyIdsOf(keys: string[]): void {
    const listed = new Set(keys);
    for (const key of this.rowIds.keys()) if (!listed.has(key)) this.rowIds.delete(key);
  }

  private otherQueries(): OtherQueries {
    if (!this.engines.some(({ correction, related }) => correction || related)) return {};
    const { query, typed = query.text } = this.plan;
    const correction = chooseCorrection(typed, this.engines);
    return { correction, related: mergeRelated([query.text, correction?.query ?? ''], this.engines, query.text) };
  }
}
