import type { StoreItem, StoreListing } from '../../../../client/options/plugin-stores';
import { OFFICIAL_STORE, type PluginRecord } from '../../../../contract/plugin';
import { t } from '../../../../locales/translate';
import { Problem } from '../../../ui/forms/Problem';
import { StoreItems } from './StoreItems';

export type StoreView = 'loading' | { listing: StoreListing } | { error: string };

interface Props {
  store: string;
  view?: StoreView;
  installed: readonly PluginRecord[];
  onOpen(): void;
  onForget(): void;
  onGet(item: StoreItem): void;
}

export function StoreCard({ store, view, installed, onOpen, onForget, onGet }: Props) {
  const listing = typeof view === 'object' && 'listing' in view ? view.listing : undefined;
  const isOfficial = store === OFFICIAL_STORE;
  return (
    <li class="card plugin-card" data-store={store}>
      <div class="plugin-heading">
        <div>
          <h3>{store.replace('https://', '')}</h3>
          {isOfficial && <span class="badge">{t('Official')}</span>}
        </div>
        {listing && <p class="faint">{listing.description}</p>}
      </div>
      <div class="option-line">
        <button type="button" class="button small" disabled={view === 'loading'} onClick={onOpen}>
          {listing ? t('Check for updates') : t('Browse')}
        </button>
        {!isOfficial && (
          <button type="button" class="button small danger" onClick={onForget}>
            {t('Forget store')}
          </button>
        )}
        {view === 'loading' && (
          <span class="faint" role="status">
            {t('Downloading…')}
          </span>
        )}
      </div>
      {typeof view === 'object' && 'error' in view && <Problem text={view.error} />}
      {listing && <StoreItems items={listing.items} installed={installed} onGet={onGet} />}
    </li>
  );
}
