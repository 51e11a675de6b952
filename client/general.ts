import { generalStore } from '../settings/general';
import { storeSignal } from './stores';

export { choiceName, type General, interfaceLanguage, saveGeneral, saveProviderChoice } from '../settings/general';

/** The general settings. They are read before a page's first render. */
export const general = storeSignal(generalStore, generalStore.defaults);

/** Resolves once `general` holds what is stored. If that is lost the page still opens, to say so and to import a backup. */
export async function loadGeneral(): Promise<void> {
  // A signal reads its store only once something follows it.
  general.subscribe(() => {});
  await generalStore.get().catch(() => {});
}
