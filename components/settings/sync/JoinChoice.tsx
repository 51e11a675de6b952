import { finishJoin, type JoinReview } from '../../../client/options/sync';
import { t } from '../../../locales/translate';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { Changes } from './Changes';
import { waitingText } from './waiting-text';

/** What turning sync on would change, before anything has. */
export function JoinChoice({ review, onClose }: { review: JoinReview; onClose: () => void }) {
  const { attempt, problem, busy } = useAttempt();
  const { changes, waiting, removals, notices } = review;
  const join = () => busy || attempt(() => finishJoin(review).then(onClose));
  return (
    <div class="option-stack" aria-busy={busy}>
      <p role="status">{t('Syncing will make these changes here. You can undo them for a week.')}</p>
      <Changes changes={changes} />
      {removals > 0 && (
        <p class="notice">
          {t('What you removed here while sync was off ({count}) will be removed on the other devices too.', {
            count: removals,
          })}
        </p>
      )}
      {[...waiting.map(waitingText), ...notices.map((notice) => t(notice))].map((text) => (
        <p key={text} class="notice">
          {text}
        </p>
      ))}
      <div class="option-line">
        <button type="button" class="button primary" aria-disabled={busy} onClick={join}>
          {t('Sync now')}
        </button>
        <button type="button" class="button" disabled={busy} onClick={onClose}>
          {t('Cancel')}
        </button>
      </div>
      <Problem text={problem} />
    </div>
  );
}
