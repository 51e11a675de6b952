import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../engines/contract/outcome';
import { t } from '../../locales/translate';
import { requestInstall } from '../../messages/plugins';
import type { Inspection } from '../../plugins/types';
import { acceptReview } from './accept-review';
import type { Picked } from './group-files';
import { inspectAll } from './inspect-all';
import { ReviewList } from './ReviewList';

interface Props {
  plugins: Promise<Picked[]>;
  /** With the names of those that were installed. */
  onClose(installed: string[]): void;
}

export function ReviewPanel({ plugins, onClose }: Props) {
  const [inspections, setInspections] = useState<Inspection[]>();
  const [problem, setProblem] = useState('');
  const [isSaving, setSaving] = useState(false);
  const panel = useRef<HTMLElement>(null);

  useEffect(() => {
    panel.current?.focus();
    plugins.then(inspectAll).then(setInspections, (error) => setProblem(messageOf(error)));
  }, [plugins]);

  async function install(): Promise<void> {
    const candidates = acceptReview(inspections ?? []);
    setSaving(true);
    try {
      await requestInstall(candidates);
      const failed = inspections?.filter((one) => 'error' in one) ?? [];
      // The reasons stay in view for those that could not be installed.
      if (failed.length > 0) setInspections(failed);
      else onClose(candidates.map(({ record }) => record.name));
    } catch (error) {
      setProblem(messageOf(error));
    } finally {
      setSaving(false);
    }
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
      {problem && (
        <p class="notice error" role="alert">
          {problem}
        </p>
      )}
      <div class="plugin-actions">
        {canInstall && (
          <button type="button" class="button primary" disabled={isSaving} onClick={install}>
            {t('Install')}
          </button>
        )}
        <button type="button" class="button" onClick={() => onClose([])}>
          {inspections && !canInstall ? t('Close') : t('Cancel')}
        </button>
      </div>
    </section>
  );
}
