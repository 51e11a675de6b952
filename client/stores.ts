import { type ReadonlySignal, signal } from '@preact/signals';
import { type Phrase, phraseOf } from '../contract/phrase';
import type { Store } from '../settings/storage/store';

/** Why each store that this page needs could not be read, by its key. */
export const storeProblems = signal<Record<string, Phrase>>({});

/** Notes why something stored cannot be read or, with no error, that it can be again. */
export function noteProblem(key: string, error?: unknown): void {
  const { [key]: earlier, ...others } = storeProblems.peek();
  if (error || earlier) storeProblems.value = error ? { ...others, [key]: phraseOf(error) } : others;
}

/**
 * A store's data, kept up to date with every page's saves. It is read when a view first shows it, and is `initial` until
 * then. A store that is lost gives its defaults, so that it can be set again, and is named in `storeProblems`.
 */
export function storeSignal<Data, Initial = undefined>(
  store: Store<Data>,
  initial?: Initial,
): ReadonlySignal<Data | Initial> {
  let isStarted = false;
  const data = signal<Data | Initial>(initial as Initial, { watched: start });

  function show(value: Data): void {
    noteProblem(store.key);
    data.value = value;
  }

  function showLoss(error: unknown): void {
    noteProblem(store.key, error);
    data.value = store.defaults;
  }

  function start(): void {
    if (isStarted) return;
    isStarted = true;
    store.watch(show, showLoss);
    store.get().then(show, showLoss);
  }

  return data;
}
