import { t } from '../../locales/translate';
import type { EngineStatus } from '../../search/types';
import { EngineItem } from './EngineItem';
import './EngineList.css';

export function EngineList({ engines, onRetry }: { engines: EngineStatus[]; onRetry: (id: string) => void }) {
  return (
    <ul class="engine-statuses" aria-label={t('Engines')}>
      {engines.map((status) => (
        <EngineItem key={status.id} status={status} onRetry={() => onRetry(status.id)} />
      ))}
    </ul>
  );
}
