import { useEffect, useRef, useState } from 'preact/hooks';
import { acceptReview, inspectAll } from '../../../client/options/plugin-review';
import type { Picked } from '../../../client/options/plugins';
import { requestInstall } from '../../../client/options/plugins';
import type { Inspection, PluginRecord } from '../../../contract/plugin';
import { t } from '../../../locales/translate';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { ReviewList } from './ReviewList';

interface Props {
  plugins: Promise<Picked[]>;
  onInstalled(records: PluginRecord[]): void;
  onClose(): void;
}

export function ReviewPanel({ plugins, onInstalled, onClose }: Props) {
  const [inspections, setInspections] = useState<Inspection[]>();
  const { attempt, problem, busy } = useAttempt();
  const panel = useRef<HTMLElement>(null);

  useEffect(() => {
    panel.current?.focus();
    void attempt(async () => setInspections(await inspectAll(await plugins)));
  }, [plugins]);

  async function install(): Promise<void> {
    const candidates = acceptReview(inspections ?? []);
    await requestInstall(candidates);
    onInstalled(candidates.map(({ record }) => record));
    const failed = inspections?.filter((one) => 'error' in one) ?? [];
    // The reasons stay in view for those that could not be installed.
    if (failed.length > 0) setInspections(failed);
    else onClose();
  }

  const canInstall = inspections?.some((one) => 'candidate' in one);
  return (
    <section class="card plugin-panel" aria-label={t('Review')} tabIndex={-1} ref={panel}>
      <h2>{t('Review')}</h2>
      {!inspections && !problem && (
        <p class="faint" role="status">
          {t('Loading in the sandbox, with no network…')}
        </p>
      )}
      {inspections && <ReviewList inspections={inspections} onChange={setInspections} />}
      <Problem text={problem} />
      <div class="option-line">
        {canInstall && (
          <button type="button" class="button primary" disabled={busy} onClick={() => attempt(install)}>
            {t('Install')}
          </button>
        )}
        <button type="button" class="button" onClick={onClose}>
          {inspections && !canInstall ? t('Close') : t('Cancel')}
        </button>
      </div>
    </section>
  );
}
