import { t } from '../../locales/translate';
import { companionStore } from '../../settings/companion';
import { useStore } from '../shared/use-store';
import { CompanionCard } from './CompanionCard';
import { ProxiesCard } from './ProxiesCard';
import { useCompanionStatus } from './use-companion-status';
import './NetworkSection.css';

export function NetworkSection() {
  const settings = useStore(companionStore);
  const status = useCompanionStatus(settings);
  if (!settings) return null;
  return (
    <>
      <section class="network-group">
        <h2>{t('Companion')}</h2>
        <p>
          {t(
            'An optional program that adds search for the terminal and coding agents, plugin folders, curl and proxies.',
          )}
        </p>
        <CompanionCard settings={settings} status={status} />
      </section>
      <section class="network-group">
        <h2>{t('Proxies')}</h2>
        <p>
          {t(
            'Engines use them in turn, and never go direct when one fails. Your own tabs and thumbnails do not use them. An engine can have its own, under Configure.',
          )}
        </p>
        <ProxiesCard lacksCompanion={status?.problem !== undefined} />
      </section>
    </>
  );
}
