import { useState } from 'preact/hooks';
import { t } from '../../locales/translate';
import { PROXY_TEST_URL, testProxy } from '../../messages/companion';
import { removeProxy, type SavedProxy, shareProxy } from '../../settings/proxies';
import { Failure } from './Failure';
import { useAttempt } from './use-attempt';

export function ProxyRow({ proxy: { id, address, shared }, user }: { proxy: SavedProxy; user?: string }) {
  const [error, attempt] = useAttempt();
  const [result, setResult] = useState('');

  async function test(): Promise<void> {
    const host = new URL(PROXY_TEST_URL).hostname;
    setResult(t('Asking {host}…', { host }));
    const ms = await testProxy(id).finally(() => setResult(''));
    setResult(t('It works: {host} answered in {ms} ms.', { host, ms }));
  }

  return (
    <li data-proxy={address}>
      <div class="network-row wraps">
        <div>
          <code>{address}</code> {user && <span class="badge">{t('as {user}', { user })}</span>}
          <p class="faint" role="status">
            {result}
          </p>
        </div>
        <div class="proxy-actions">
          <label class="faint">
            <input
              type="checkbox"
              checked={shared}
              onChange={({ currentTarget }) => attempt(() => shareProxy(id, currentTarget.checked))}
            />
            {t('For all engines')}
          </label>
          <button
            type="button"
            class="button small"
            aria-label={t('Test {address}', { address })}
            onClick={() => attempt(test)}
          >
            {t('Test')}
          </button>
          <button
            type="button"
            class="button small quiet"
            aria-label={t('Remove {address}', { address })}
            onClick={() => attempt(() => removeProxy(id))}
          >
            {t('Remove')}
          </button>
        </div>
      </div>
      <Failure message={error} />
    </li>
  );
}
