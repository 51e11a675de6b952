import { useState } from 'preact/hooks';
import { PROXY_TEST_URL, testProxy } from '../../../client/options/companion';
import type { SavedProxy } from '../../../client/options/proxies';
import { removeProxyWithUndo, shareProxy } from '../../../client/options/proxies';
import { t } from '../../../locales/translate';
import { Checkbox } from '../../ui/forms/Checkbox';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { singleClick } from '../../ui/single-click';

export function ProxyRow({ proxy: { id, address, shared }, user }: { proxy: SavedProxy; user?: string }) {
  const { attempt, problem } = useAttempt();
  const [result, setResult] = useState('');

  async function test(): Promise<void> {
    const host = new URL(PROXY_TEST_URL).hostname;
    setResult(t('Asking {host}…', { host }));
    const ms = await testProxy(id).finally(() => setResult(''));
    setResult(t('It works: {host} answered in {ms} ms.', { host, ms }));
  }

  return (
    <div class="option-stack" data-proxy={address}>
      <div class="option-line">
        <div class="grow network-item">
          <code>{address}</code> {user && <span class="badge">{t('as {user}', { user })}</span>}
          <p class="faint" role="status">
            {result}
          </p>
        </div>
        <div class="proxy-actions">
          <Checkbox class="faint" checked={shared} onChange={(on) => attempt(() => shareProxy(id, on))}>
            {t('For all engines')}
          </Checkbox>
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
            onClick={singleClick(() => attempt(() => removeProxyWithUndo(id, address)))}
          >
            {t('Remove')}
          </button>
        </div>
      </div>
      <Problem text={problem} />
    </div>
  );
}
