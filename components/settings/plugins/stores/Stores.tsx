import { useState } from 'preact/hooks';
import type { StoreListing } from '../../../../client/options/plugin-stores';
import {
  addedStores,
  fetchStore,
  forgetStore,
  packItem,
  readStoreAddress,
} from '../../../../client/options/plugin-stores';
import type { Picked } from '../../../../client/options/plugins';
import { OFFICIAL_STORE, type PluginRecord } from '../../../../contract/plugin';
import { errorText, t } from '../../../../locales/translate';
import { Problem } from '../../../ui/forms/Problem';
import { useAttempt } from '../../../ui/forms/use-attempt';
import { singleClick } from '../../../ui/single-click';
import { StoreCard, type StoreView } from './StoreCard';
import './Stores.css';

interface Props {
  installed: readonly PluginRecord[];
  onReview(plugins: Promise<Picked[]>): void;
}

export function Stores({ installed, onReview }: Props) {
  const added = addedStores.value?.addresses ?? [];
  const [views, setViews] = useState<Record<string, StoreView>>({});
  const [address, setAddress] = useState('');
  const adding = useAttempt();
  const show = (store: string, view: StoreView) => setViews((all) => ({ ...all, [store]: view }));

  async function download(store: string): Promise<StoreListing> {
    const listing = await fetchStore(store);
    show(store, { listing });
    return listing;
  }

  async function open(store: string): Promise<StoreListing> {
    const view = views[store];
    return typeof view === 'object' && 'listing' in view ? view.listing : download(store);
  }

  function refresh(store: string): void {
    show(store, 'loading');
    download(store).catch((error) => show(store, { error: errorText(error) }));
  }

  function add(event: Event): void {
    event.preventDefault();
    void adding.attempt(() => download(readStoreAddress(address).store).then(() => setAddress('')));
  }

  return (
    <section class="plugin-group">
      <h2>{t('Stores')}</h2>
      <p class="faint">
        {t('A store is contacted only when you open it, and nothing is updated without your review.')}
      </p>
      <form class="option-line" onSubmit={add}>
        <input
          class="input grow"
          required
          aria-label={t('Store address')}
          placeholder="https://github.com/owner/repository"
          value={address}
          onInput={(event) => setAddress(event.currentTarget.value)}
        />
        <button type="submit" class="button" disabled={adding.busy}>
          {t('Add store')}
        </button>
      </form>
      <Problem text={adding.problem} />
      <ul class="plugin-list">
        {[...new Set([...added.toReversed(), OFFICIAL_STORE])].map((store) => (
          <StoreCard
            key={store}
            store={store}
            view={views[store]}
            installed={installed}
            onOpen={() => refresh(store)}
            onForget={singleClick(() => adding.attempt(() => forgetStore(store)))}
            onGet={(item) => onReview(packItem(item, installed, open))}
          />
        ))}
      </ul>
    </section>
  );
}
