import { signal } from '@preact/signals';
import { type CatalogueInfo, getCatalogue, watchCatalogue } from '../messages/catalogue';
import { noteProblem } from './stores';

let stopWatching: (() => void) | undefined;

async function refresh(): Promise<void> {
  try {
    catalogue.value = await getCatalogue();
    noteProblem('catalogue');
  } catch (error) {
    // It is made from the stores of plugins and added sites.
    noteProblem('catalogue', error);
  }
}

/** The engines, transports and suggestion providers on offer. The worker is asked only while a view shows them. */
export const catalogue = signal<CatalogueInfo | undefined>(undefined, {
  watched() {
    void refresh();
    stopWatching = watchCatalogue(refresh);
  },
  unwatched: () => stopWatching?.(),
});

export const engineName = (id: string) => catalogue.value?.engines.find((engine) => engine.id === id)?.name ?? id;
