import { t } from '../../locales/translate';
import { proxiesStore, proxyLoginsStore } from '../../settings/proxies';
import { useStore } from '../shared/use-store';
import { AddProxies } from './AddProxies';
import { ProxyRow } from './ProxyRow';

export function ProxiesCard({ lacksCompanion }: { lacksCompanion: boolean }) {
  const list = useStore(proxiesStore)?.list ?? [];
  const logins = useStore(proxyLoginsStore);
  return (
    <div class="card network-card">
      {list.length > 0 && (
        <div>
          {lacksCompanion && (
            <p class="notice">
              {t('Proxies need the companion. Until it is connected, the engines that use one fail.')}
            </p>
          )}
          <ul>
            {list.map((proxy) => (
              <ProxyRow key={proxy.id} proxy={proxy} user={logins?.[proxy.id]?.username} />
            ))}
          </ul>
        </div>
      )}
      <AddProxies />
    </div>
  );
}
