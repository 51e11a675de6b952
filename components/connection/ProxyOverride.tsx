import { useId } from 'preact/hooks';
import { t } from '../../locales/translate';
import { DIRECT, overrideProxy, proxiesStore, proxyLoginsStore } from '../../settings/proxies';
import { useStore } from '../shared/use-store';
import { Failure } from './Failure';
import { useAttempt } from './use-attempt';
import './NetworkSection.css';

export function ProxyOverride({ engineId }: { engineId: string }) {
  const id = useId();
  const [error, attempt] = useAttempt();
  const { list, overrides } = useStore(proxiesStore) ?? proxiesStore.defaults;
  const logins = useStore(proxyLoginsStore);
  const choice = overrides[engineId] ?? '';
  if (list.length === 0 && (!choice || choice === DIRECT)) return null;
  const isGone = choice !== '' && choice !== DIRECT && !list.some((proxy) => proxy.id === choice);

  return (
    <div>
      <div class="network-row">
        <label for={id}>{t('Proxy')}</label>
        <select
          id={id}
          class="input"
          value={choice}
          onChange={({ currentTarget }) => attempt(() => overrideProxy(engineId, currentTarget.value))}
        >
          <option value="">{t('As for all engines')}</option>
          <option value={DIRECT}>{t('No proxy')}</option>
          {list.map((proxy) => (
            <option key={proxy.id} value={proxy.id}>
              {proxy.address} {logins?.[proxy.id]?.username}
            </option>
          ))}
          {isGone && <option value={choice}>{t('A proxy that was removed')}</option>}
        </select>
      </div>
      <Failure message={error || (isGone ? t('It sends nothing until you choose another.') : '')} />
    </div>
  );
}
