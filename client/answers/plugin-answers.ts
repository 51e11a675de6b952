import { signal } from '@preact/signals';
import type { FramedAnswer } from '../../contract/framed-answer';
import { toErrorData } from '../../contract/phrase';
import type { PluginAnswerer, PluginProblem } from '../../contract/plugin';
import type { SlotResult } from '../../contract/plugin-api';
import type { SearchState } from '../../contract/search';
import { isPrivateWindow } from '../../messages/platform';
import { askPlugin, listAnswerers } from '../../messages/plugin-answers';
import type { Session } from '../search/session';

export interface AnswerState {
  answerer: PluginAnswerer;
  page: number;
  place: 'above' | 'beside';
  /** The user put it above the rows. */
  isRaised?: boolean;
  isWaiting?: boolean;
  answer?: FramedAnswer;
  /** Without an answer, why there is none. With one, a request that was refused. */
  problem?: PluginProblem;
}

function resultsOf({ rows, engines }: SearchState): SlotResult[] {
  return rows.map(({ title, url, snippet, score, engines: ids }) => {
    const sources = ids.map((id) => engines.find((engine) => engine.id === id)?.name ?? id);
    return { title, url, snippet, score, sources, source: sources[0] ?? '' };
  });
}

function whenEnded({ progress }: Session): Promise<SearchState | undefined> {
  return new Promise((resolve) => {
    const look = () => void (progress.value.busy || resolve(progress.value.state));
    progress.subscribe(look);
  });
}

/** The plugins' answers to one search, which the places above and beside the rows share. */
export class SessionAnswers {
  readonly states = signal<AnswerState[]>([]);
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
    void this.#start();
  }

  /** Once there is anything below it to move, nothing is put above. */
  get isAboveFree(): boolean {
    const { state, busy } = this.#session.progress.value;
    return !state?.rows.length || (busy && !document.querySelector('main article'));
  }

  async #start(): Promise<void> {
    const { query = '', pluginAnswers } = this.#session.progress.value.state ?? {};
    const isCommand = pluginAnswers === 'command';
    const answerers = await listAnswerers({ query, isCommand, isPrivate: isPrivateWindow() }).catch(() => []);
    this.states.value = answerers.map((answerer) => ({ answerer, page: 1, place: 'above', isWaiting: isCommand }));
    await Promise.all(answerers.map((answerer) => this.ask(answerer)));
  }

  change(answerer: PluginAnswerer, changes: Partial<AnswerState>): void {
    this.states.value = this.states.value.map((one) => (one.answerer === answerer ? { ...one, ...changes } : one));
  }

  async ask(answerer: PluginAnswerer, page = 1): Promise<void> {
    const ended = answerer.wantsResults ? await whenEnded(this.#session) : undefined;
    if (this.#session.closed.aborted) return;
    const { value: answer, problem } = await askPlugin({ answerer, page, results: ended && resultsOf(ended) }).catch(
      (error) => ({ value: undefined, problem: toErrorData(error) }),
    );
    const { isRaised } = this.states.value.find((one) => one.answerer === answerer) ?? {};
    const isAbove = answerer.place === 'alone' || isRaised || (answer && !answerer.place && this.isAboveFree);
    this.change(answerer, { page, answer, problem, isWaiting: false, place: isAbove ? 'above' : 'beside' });
  }
}

const known = new WeakMap<Session, SessionAnswers>();

export function answersOf(session: Session): SessionAnswers {
  const answers = known.get(session) ?? new SessionAnswers(session);
  known.set(session, answers);
  return answers;
}
