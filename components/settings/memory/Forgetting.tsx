import { askFor, useMissingAccess } from '../../../client/access';
import { canFollowHistory, HISTORY_ACCESS, hostIn } from '../../../client/memory/changes';
import { DAY_MS } from '../../../contract/engine';
import { t } from '../../../locales/translate';
import { AddForm } from '../../ui/forms/AddForm';
import { Group } from '../../ui/forms/Group';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { singleClick } from '../../ui/single-click';
import { forgetWithUndo } from './forget-with-undo';

const forgetSite = (host: string) => forgetWithUndo({ kind: 'site', host }, t('Forgot {host}.', { host }));
const forgetLast = (ms: number, text: string) => forgetWithUndo({ kind: 'since', time: Date.now() - ms }, text);
export const forgetEverything = () => forgetWithUndo({ kind: 'everything' }, t('Everything was forgotten.'));

function FollowHistory() {
  const isMissing = useMissingAccess(HISTORY_ACCESS);
  return (
    <div class="option-line">
      <span class="grow faint">
        {isMissing
          ? t('With access to the browser’s history, Sheaf forgets the pages that you delete from it.')
          : t('Sheaf forgets the pages that you delete from the browser’s history.')}
      </span>
      {isMissing && (
        <button type="button" class="button small" onClick={() => askFor(HISTORY_ACCESS)}>
          {t('Follow the history')}
        </button>
      )}
    </div>
  );
}

export function Forgetting() {
  const { attempt, problem } = useAttempt();
  const actions = [
    [t('Forget the last hour'), () => forgetLast(DAY_MS / 24, t('The last hour was forgotten.'))],
    [t('Forget the last day'), () => forgetLast(DAY_MS, t('The last day was forgotten.'))],
    [t('Forget everything'), forgetEverything],
  ] as const;
  return (
    <Group title={t('Forget')}>
      <div class="option-line">
        {actions.map(([label, action]) => (
          <button key={label} type="button" class="button" onClick={singleClick(() => attempt(action))}>
            {label}
          </button>
        ))}
        <Problem text={problem} />
      </div>
      <AddForm
        label={t('Forget a site')}
        submit={t('Forget site')}
        onSubmit={(entered) => forgetSite(hostIn(entered('site')))}
      >
        <input class="input" name="site" aria-label={t('Site to forget')} placeholder="example.org" required />
      </AddForm>
      {canFollowHistory() && <FollowHistory />}
    </Group>
  );
}
