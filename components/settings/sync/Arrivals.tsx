import { useState } from 'preact/hooks';
import { engineName } from '../../../client/catalogue';
import { accept, inspectWaitingPlugins, installReviewed } from '../../../client/options/sync';
import type { Inspection } from '../../../contract/plugin';
import type { Waiting } from '../../../contract/sync';
import { t } from '../../../locales/translate';
import { Group } from '../../ui/forms/Group';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { ReviewList } from '../plugins/ReviewList';
import { waitingText } from './waiting-text';

/** What came from another device, and is not used here until the user agrees. */
export function Arrivals({ waiting, plugins }: { waiting: readonly Waiting[]; plugins: readonly string[] }) {
  const [inspections, setInspections] = useState<Inspection[]>();
  const { attempt, problem, busy } = useAttempt();
  if (waiting.length + plugins.length === 0) return null;

  const close = () => setInspections(undefined);
  return (
    <Group
      title={t('Waiting for your review')}
      about={t('These came from another device. They are not used here until you agree.')}
    >
      {waiting.map((change) => (
        <div key={change.token} class="option-line">
          <span class="grow">{waitingText(change)}</span>
          <button
            type="button"
            class="button small"
            aria-label={t('Accept {name}', { name: engineName(change.name) })}
            onClick={() => attempt(() => accept(change))}
          >
            {t('Accept')}
          </button>
        </div>
      ))}
      {plugins.length > 0 && !inspections && (
        <div class="option-line">
          <span class="grow">{t('Plugins: {names}', { names: plugins.join(', ') })}</span>
          <button
            type="button"
            class="button small"
            aria-disabled={busy}
            onClick={() => busy || attempt(async () => setInspections(await inspectWaitingPlugins()))}
          >
            {t('Review')}
          </button>
        </div>
      )}
      {inspections && (
        <div class="option-stack">
          <ReviewList inspections={inspections} onChange={setInspections} />
          <div class="option-line">
            <button
              type="button"
              class="button primary"
              aria-disabled={busy}
              onClick={() => busy || attempt(() => installReviewed(inspections).then(close))}
            >
              {t('Install')}
            </button>
            <button type="button" class="button" onClick={close}>
              {t('Cancel')}
            </button>
          </div>
        </div>
      )}
      <Problem text={problem} />
    </Group>
  );
}
