import type { ComponentChildren } from 'preact';
import { type SyncStatus, syncNow } from '../../../client/options/sync';
import { t } from '../../../locales/translate';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { timeText } from '../../ui/wording/time-text';

interface Props {
  outcome: SyncStatus['webdav'];
  hasButton: boolean;
  children?: ComponentChildren;
}

/** One route's last success, and the cause of any failure since. */
export function Outcome({ outcome, hasButton, children }: Props) {
  const { attempt, problem, busy } = useAttempt();
  const { succeededAt, failure, isPaused, notices = [] } = outcome ?? {};
  const last = succeededAt ? t('Last synced {time}.', { time: timeText(succeededAt) }) : t('Not synced yet.');
  return (
    <div class="option-stack" aria-busy={busy}>
      <div class="option-line">
        <span class="grow" role="status">
          {busy ? t('Syncing…') : last}
        </span>
        {hasButton && (
          <button type="button" class="button primary" onClick={() => attempt(() => syncNow())}>
            {t('Sync now')}
          </button>
        )}
        {children}
      </div>
      <Problem text={problem ?? failure} />
      {isPaused && (
        <p class="faint">{t('Sheaf does not try again by itself. To enter another login, turn sync off and on.')}</p>
      )}
      {notices.map((notice) => (
        <p key={t(notice)} class="notice">
          {t(notice)}
        </p>
      ))}
    </div>
  );
}
