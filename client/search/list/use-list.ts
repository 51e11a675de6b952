import { type ReadonlySignal, signal } from '@preact/signals';
import { createRef, type RefObject } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Session } from '../session';
import { awaitsTab, LONGEST_WAIT_FOR_TAB_MS, LONGEST_WAIT_MS } from './first-screen';
import { holdRowsInView, releaseRows } from './held-rows';
import { watchIntent } from './intent';
import { emptyList, type List, type ListEvent, reduce, rowsMayMove, type Screen, viewOf } from './reducer';
import { placeOnPage, type SortOrder, savedView, saveView, scrollToPlace } from './saved-view';
import { paintViewFirst } from './view-first';

export interface ListModel {
  shown: ReadonlySignal<List>;
  /** Put it on the element that holds the rows. */
  element: RefObject<HTMLDivElement | null>;
  /** Whether something may still be put above the rows. */
  mayMove(): boolean;
  sortBy(order: SortOrder): void;
  /** Asks for the next page, or only for the pages that these engines failed to give. */
  more(failed: string[]): void;
  retry(engine: string): void;
  toggleFold(id: number): void;
  toggleHidden(): void;
}

/** Feeds the reducer with a search's answers, the time and what the user does, until the search is closed. */
function openList(session: Session): ListModel {
  const shown = signal(emptyList(savedView(session.id)));
  const element = createRef<HTMLDivElement>();
  const moment = () => ({ now: performance.now(), isPageHidden: document.hidden });
  const mayMove = () => rowsMayMove(shown.peek(), moment());
  const release = () => element.current && releaseRows(element.current);

  function screen(): Screen {
    return { ...moment(), inView: element.current && !mayMove() ? holdRowsInView(element.current) : [] };
  }

  function dispatch(event: ListEvent): void {
    shown.value = reduce(shown.peek(), event);
    if (!shown.peek().isHeld) release();
  }

  function save(): void {
    const list = shown.peek();
    if (list.rows.length > 0 || list.showsHidden) saveView(session.id, viewOf(list, placeOnPage()));
  }

  let width = innerWidth;
  function onResize(): void {
    if (width !== innerWidth) release();
    width = innerWidth;
  }

  const unsubscribe = session.progress.subscribe(({ state }) => {
    if (state && state !== shown.peek().answer) dispatch({ kind: 'answer', answer: state, screen: screen() });
  });
  const after = (ms: number, work: () => void) => setTimeout(work, session.startedAt + ms - performance.now());
  const stopWaiting = () => shown.peek().waitsForMain && dispatch({ kind: 'overdue', screen: screen() });
  const timers = [
    after(LONGEST_WAIT_MS, () => awaitsTab(shown.peek().answer) || stopWaiting()),
    after(LONGEST_WAIT_FOR_TAB_MS, stopWaiting),
  ];
  watchIntent(() => shown.peek().hasIntent || dispatch({ kind: 'intent' }), session.closed);
  addEventListener('resize', onResize, { signal: session.closed });
  addEventListener('pagehide', save, { signal: session.closed });
  session.closed.addEventListener('abort', () => {
    save();
    unsubscribe();
    timers.forEach(clearTimeout);
  });

  return {
    shown,
    element,
    mayMove,
    sortBy(by) {
      dispatch({ kind: 'sort', by });
      scrollTo(0, 0);
    },
    more(failed) {
      dispatch({ kind: 'more' });
      if (failed.length === 0) session.more();
      for (const engine of failed) session.retry(engine);
    },
    retry(engine) {
      dispatch({ kind: 'retry' });
      session.retry(engine);
    },
    toggleFold: (id) => dispatch({ kind: 'toggleFold', id }),
    toggleHidden: () => dispatch({ kind: 'toggleHidden' }),
  };
}

/** For the one view that draws a search's rows. The list begins with that view, as no row can be read before. */
export function useList(session: Session): ListModel {
  const list = useMemo(() => openList(session), [session]);
  const { place } = list.shown.value;
  useLayoutEffect(() => {
    scrollTo(0, 0);
    scrollToPlace(place);
  }, [list, place]);
  useLayoutEffect(() => {
    if (list.element.current) paintViewFirst(list.element.current, session, list.mayMove);
  }, [list]);
  return list;
}
