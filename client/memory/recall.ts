import { signal } from '@preact/signals';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { MEMORY_ENGINE } from '../../contract/memory';
import type { Row } from '../../contract/search';
import { errorText } from '../../locales/translate';
import { MEMORY_CHANNEL, readMemory } from '../../messages/memory';
import type { Session } from '../search/session';
import { openedRows } from './settings';

export { readMemory };

const MOST_ON_CARD = 3;

/** Counts the changes to what is kept. */
const changes = signal(0);
new BroadcastChannel(MEMORY_CHANNEL).onmessage = () => changes.value++;

/** What `read` gives, read again whenever memory or one of the `inputs` changes. */
export function useMemoryRead<Value>(
  read: () => Promise<Value>,
  inputs: unknown[],
): { value?: Value; problem?: string } {
  const [result, setResult] = useState({});
  useLayoutEffect(() => {
    let isCurrent = true;
    read().then(
      (value) => isCurrent && setResult({ value }),
      (error) => isCurrent && setResult({ problem: errorText(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [changes.value, ...inputs]);
  return result;
}

/** The remembered pages that fit a web search well. What is opened during this search does not join them. */
export function useFittingPages(query: string) {
  const { value } = useMemoryRead(() => readMemory('search', { query }), [query]);
  const fitting = value?.filter(({ fitsWell }) => fitsWell).slice(0, MOST_ON_CARD);
  const first = useRef(fitting);
  first.current ??= fitting;
  return first.current?.filter((page) => value?.some(({ id }) => id === page.id)) ?? [];
}

/** Asks the Memory engine again after each change, so that a forgotten page leaves the list and Undo brings it back. */
export function useCurrentMemoryRows(session: Session): void {
  const [latest, { busy }] = [changes.value, session.progress.value];
  const asked = useRef(latest);
  useLayoutEffect(() => {
    if (busy || asked.current === latest) return;
    asked.current = latest;
    session.retry(MEMORY_ENGINE);
  }, [latest, busy]);
}

/** Keeps `openedRows` up to date for these rows. */
export function useOpenedRows(rows: readonly Row[]): void {
  const links = rows.flatMap(({ url, title, targetHost, opensApp }) => (opensApp ? [] : { url, title, targetHost }));
  const lookUp = async () => {
    const found = links.length > 0 ? await readMemory('lookUp', links) : [];
    return new Map(links.flatMap(({ url }, at) => (found[at] ? [[url, found[at]] as const] : [])));
  };
  const { value } = useMemoryRead(lookUp, [
    links
      .map(({ url }) => url)
      .sort()
      .join(),
  ]);
  useEffect(() => {
    if (value && value.size + openedRows.peek().size > 0) openedRows.value = value;
  }, [value]);
  useEffect(
    () => () => {
      openedRows.value = new Map();
    },
    [],
  );
}
