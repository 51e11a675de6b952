import { t } from '../../locales/translate';
import { hasAccess, requestAccess } from '../../permissions/access';
import { downloadStore } from '../../plugins/stores/download-store';
import { archiveUrl } from '../../plugins/stores/store-address';
import type { StoreListing } from '../../plugins/stores/store-listing';
import { pluginStoresStore } from '../../settings/plugin-stores';
import { storeSignal } from '../stores';
import { undoableRemoval } from './undo';

export { hasUpdate, packItem } from '../../plugins/stores/pack-item';
export { readStoreAddress } from '../../plugins/stores/store-address';
export type { StoreItem, StoreListing } from '../../plugins/stores/store-listing';

export const addedStores = storeSignal(pluginStoresStore);

const changeAddresses = (change: (addresses: string[]) => string[]) =>
  pluginStoresStore.update((all) => ({ ...all, addresses: [...new Set(change(all.addresses))] }));

export const forgetStore = (store: string) =>
  undoableRemoval(store.replace('https://', ''), [pluginStoresStore], () =>
    changeAddresses((addresses) => addresses.filter((other) => other !== store)),
  );

/** Call it in a click, before any `await`. A store is remembered once it has been read, also one that a dependency led to. */
export async function fetchStore(store: string): Promise<StoreListing> {
  const host = archiveUrl(store).hostname;
  const isGranted = await requestAccess({ hosts: [host] }).catch(() => hasAccess({ hosts: [host] }));
  if (!isGranted) throw new Error(t('The browser did not give access to {host}.', { host }));
  const listing = await downloadStore(store);
  await changeAddresses((addresses) => [...addresses, store]);
  return listing;
}
