import { type Signal, signal } from '@preact/signals';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { type Model, runsOnThisMachine } from '../../contract/model';
import { type Phrase, phraseOf } from '../../contract/phrase';
import type { ListModel } from '../search/list/use-list';
import type { Session } from '../search/session';
import { CLOSED, keptAnswerKey, showAnswer } from './offer';
import { readSources, type Sources } from './sources';
import { streamAnswer } from './stream-answer';

export interface Answer extends Sources {
  stage: 'reading' | 'writing' | 'done' | 'stopped' | 'failed';
  text: string;
  cause?: Phrase;
}

const UNASKED: Answer = { stage: 'reading', text: '', sources: [], local: false, lacksAccess: false };
/** How long the engines that are late are waited for, once there are rows. */
const LATE_ENGINES_MS = 1500;
const LOOK_EVERY_MS = 50;

export const isWorking = ({ stage }: Answer) => stage === 'reading' || stage === 'writing';

async function topRows(session: Session, list: ListModel, stop: AbortSignal) {
  for (let waited = 0; session.progress.peek().busy && waited < LATE_ENGINES_MS; ) {
    await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
    stop.throwIfAborted();
    if (list.shown.peek().rows.length > 0) waited += LOOK_EVERY_MS;
  }
  return list.shown.peek().rows;
}

async function write(answer: Signal<Answer>, model: Model, session: Session, list: ListModel, stop: AbortSignal) {
  function update(changes: Partial<Answer>): void {
    if (!stop.aborted) answer.value = { ...answer.peek(), ...changes };
  }
  try {
    update({ ...UNASKED, cause: undefined });
    const rows = await topRows(session, list, stop);
    const { state } = session.progress.peek();
    const found = state && (await readSources(state, rows, runsOnThisMachine(model), stop));
    if (!found?.sources.length) throw new Error('There are no results to answer from.');
    update({ ...found, stage: 'writing' });
    await streamAnswer({ ...found, model: model.name, query: state?.query ?? '' }, stop, (text) => update({ text }));
    update({ stage: 'done' });
  } catch (error) {
    update({ stage: 'failed', cause: phraseOf(error) });
  }
}

function controlsFor(session: Session, list: ListModel) {
  const key = keptAnswerKey(session.id);
  const kept = sessionStorage.getItem(key) ?? CLOSED;
  const answer = signal<Answer>(kept === CLOSED ? UNASKED : JSON.parse(kept));
  let running: AbortController | undefined;
  let isClosed = false;

  function stop(): void {
    running?.abort();
    if (isWorking(answer.peek())) answer.value = { ...answer.peek(), stage: 'stopped' };
  }

  /** Coming back shows what was written, and asks nothing. The browser may write this storage to disk. */
  function leave(): void {
    stop();
    const isKept = !isClosed && !session.progress.peek().state?.local && !answer.peek().local;
    try {
      sessionStorage.setItem(key, isKept ? JSON.stringify(answer.peek()) : CLOSED);
    } catch {
      // The tab's storage is full, and the answer can be asked for again.
    }
  }

  function ask(model: Model): void {
    running?.abort();
    running = new AbortController();
    void write(answer, model, session, list, running.signal);
  }

  function close(): void {
    isClosed = true;
    showAnswer(session.id, false);
  }

  return { answer, ask, stop, close, leave };
}

/** Asks the model once the view is shown, unless this tab still has its answer. Leaving the page stops it. */
export function useAnswer(model: Model, session: Session, list: ListModel) {
  const { answer, ask, stop, close, leave } = useMemo(() => controlsFor(session, list), [session]);
  useLayoutEffect(() => {
    if (answer.peek() === UNASKED) ask(model);
    addEventListener('pagehide', leave);
    return () => {
      removeEventListener('pagehide', leave);
      leave();
    };
  }, [session]);
  return { answer: answer.value, askAgain: () => ask(model), stop, close };
}
