import { useCallback, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Row, SearchState } from '../../search/types';
import { holdRowsInView, releaseRows } from './held-rows';
import { arrange, holdsBackBetter, mayReorder, newestFirst, rulesChanged } from './ordering';
import { placeOnPage, type SortOrder, savedView, saveView, scrollToPlace } from './saved-view';
import type { Session } from './session';

const TOUCHES = ['pointermove', 'pointerdown', 'wheel', 'keydown', 'scroll'];

/** The order in which a search's rows are shown as they stream in. Put `list` on the element that holds them. */
export function useShownRows(session: Session, state: SearchState | undefined) {
  const list = useRef<HTMLDivElement>(null);
  const saved = useMemo(() => savedView(session.id), [session]);
  // A new object for each request, so that asking for the same order again sorts again.
  const [sort, setSort] = useState({ by: saved?.sort ?? 'rank' });
  const last = useRef({ shown: [] as Row[], known: [] as Row[], sort, touched: false }).current;

  const mayMove = useCallback(() => {
    // Nobody is reading a tab that was opened in the background.
    const elapsed = document.hidden ? 0 : performance.now() - session.startedAt;
    return last.shown.length === 0 || mayReorder(elapsed, last.touched);
  }, [session, last]);

  const view = useMemo(() => {
    const rows = state?.rows ?? [];
    const ranked = sort.by === 'date' ? newestFirst(rows) : rows;
    const known = [...rows, ...(state?.hidden ?? [])];
    const restoring = state?.restored && last.shown.length === 0 ? saved : undefined;
    const byUser = sort !== last.sort || rulesChanged(last.known, known);
    const free = byUser || mayMove();
    let held: number[] = [];
    if (restoring) held = restoring.order;
    else if (list.current && free) releaseRows(list.current);
    else if (list.current) held = holdRowsInView(list.current);
    const shown = arrange(ranked, held);
    Object.assign(last, { shown, known, sort, touched: last.touched || Boolean(restoring) });
    return {
      rows: shown,
      restoring,

      canResort: holdsBackBetter(shown, ranked),
    };
  }, [state, sort, saved, last, mayMove]);

  useLayoutEffect(() => {
    if (view.restoring) scrollToPlace(view.restoring.place);
  }, [view]);

  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true, capture: true };
    let width = innerWidth;
    const touch = (event: Event) => {
      // The page's own jump to the top for a new search is not the user's doing.
      if (event.type !== 'scroll' || scrollY > 0) last.touched = true;
    };
    const releaseIfWidthChanged = () => {
      if (list.current && width !== innerWidth) releaseRows(list.current);
      width = innerWidth;
    };
    const save = () => {
      const order = last.shown.map((row) => row.id);
      if (order.length > 0) saveView({ id: session.id, order, sort: last.sort.by, place: placeOnPage() });
    };
    scrollTo(0, 0);
    for (const name of TOUCHES) addEventListener(name, touch, options);
    addEventListener('resize', releaseIfWidthChanged, options);
    addEventListener('pagehide', save, options);
    session.closed.addEventListener('abort', save, options);
    return () => listening.abort();
  }, [session, last]);

  function sortBy(by: SortOrder): void {
    setSort({ by });
    scrollTo(0, 0);
  }

  return { ...view, list, mayMove, sort: sort.by, sortBy };
}
