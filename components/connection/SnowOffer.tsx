import { t } from '../../locales/translate';
import { type Connected, takeOverSnow } from '../../messages/companion';
import { proxiesStore } from '../../settings/proxies';
import { useStore } from '../shared/use-store';
import { Failure } from './Failure';
import { useAttempt } from './use-attempt';

/** Shown while Snow CLI has a choice that Sheaf does not. */
export function SnowOffer({ snow, mcpEngine }: { snow: NonNullable<Connected['snow']>; mcpEngine: string }) {
  const [error, attempt] = useAttempt();
  const proxies = useStore(proxiesStore)?.list;
  if ('error' in snow) return <Failure message={snow.error} />;
  const { engine, proxy } = snow;
  const differences = [
    engine && engine !== mcpEngine && t('Coding agents would use {engine}.', { engine }),
    proxy &&
      !proxies?.some(({ address }) => address === proxy) &&
      t('All of your searches would go through {proxy}.', { proxy }),
  ].filter(Boolean);
  if (!proxies || differences.length === 0) return null;

  return (
    <>
      <div class="network-row">
        <div>
          <strong>{t("Snow CLI's search settings")}</strong>
          <p class="faint">{differences.join(' ')}</p>
        </div>
        <button type="button" class="button small" onClick={() => attempt(() => takeOverSnow())}>
          {t('Take over')}
        </button>
      </div>
      <Failure message={error} />
    </>
  );
}
