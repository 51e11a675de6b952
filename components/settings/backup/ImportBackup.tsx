import { useState } from 'preact/hooks';
import type { BackupReview, ImportMode } from '../../../client/options/backup';
import { hasUnread, importReviewed, latestImport, reviewBackup, undoImport } from '../../../client/options/backup';
import { t } from '../../../locales/translate';
import { FileButton } from '../../ui/forms/FileButton';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { timeText } from '../../ui/wording/time-text';
import { ReviewList } from '../plugins/ReviewList';
import { Grants } from './Grants';
import { ImportChoice } from './ImportChoice';
import { StillNeeded } from './StillNeeded';

type Step = BackupReview | { kind: 'done' } | { kind: 'undone'; keepsLater: boolean };

function statusOf(step: Step | undefined): string | undefined {
  if (step?.kind === 'review') return t('Nothing is imported until you choose.');
  if (step?.kind === 'done') return t('The backup was imported.');
  if (step?.keepsLater) return t('The import was undone. What you saved since is kept.');
  return step && t('Your settings are as they were before.');
}

export function ImportBackup() {
  const [step, setStep] = useState<Step>();
  const { attempt, problem, busy } = useAttempt();
  const latest = latestImport();

  function run(work: () => Promise<Step>): void {
    if (!busy) void attempt(async () => setStep(await work()));
  }

  function open(file: File): void {
    setStep(undefined);
    void attempt(async () => setStep(await reviewBackup(file)));
  }

  async function apply(review: BackupReview, mode: ImportMode): Promise<Step> {
    await importReviewed(review, mode);
    return { kind: 'done' };
  }

  const undo = async (id: string): Promise<Step> => ({ kind: 'undone', keepsLater: await undoImport(id) });

  return (
    <div class="option-stack">
      <div class="option-line">
        <FileButton label={t('Import backup')} onPick={([file]) => open(file)} />
        <span role="status" class="faint">
          {busy ? t('Reading…') : statusOf(step)}
        </span>
        {step?.kind === 'review' && (
          <button type="button" class="button small" onClick={() => setStep(undefined)}>
            {t('Cancel')}
          </button>
        )}
      </div>
      <Problem text={problem} />
      {step?.kind === 'review' ? (
        <>
          <Grants backup={step.backup} />
          {step.inspections.length > 0 && (
            <>
              <p>
                {!hasUnread(step.inspections)
                  ? t('The backup holds these plugins. Importing it installs them.')
                  : t('Some of the backup’s plugins do not load. Importing it leaves those out.')}
              </p>
              <ReviewList
                inspections={step.inspections}
                onChange={(inspections) => setStep({ ...step, inspections })}
              />
            </>
          )}
          <ImportChoice preview={step.preview} onChoose={(mode) => run(() => apply(step, mode))} />
        </>
      ) : (
        latest && (
          <>
            <div class="option-line">
              <span class="grow">
                {t('The import of {time} can be undone for a week.', { time: timeText(latest.at) })}
              </span>
              {/* The second click of a double one would undo the import before this one too. */}
              <button
                type="button"
                class="button small"
                onClick={({ detail }) => detail < 2 && run(() => undo(latest.id))}
              >
                {t('Undo')}
              </button>
            </div>
            <StillNeeded />
          </>
        )
      )}
    </div>
  );
}
