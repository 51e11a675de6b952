import { canBeUndone, type SyncStatus, undoSync } from '../../../client/options/sync';
import { later, t } from '../../../locales/translate';
import { Group } from '../../ui/forms/Group';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { timeText } from '../../ui/wording/time-text';
import { Changes } from './Changes';

const KINDS = [
  { which: 'round', text: later('Synced {time}. Undoing it reaches your other devices too.') },
  {
    which: 'join',
    text: later('Turned on {time}. Undoing it turns sync off, and leaves your other devices as they are.'),
  },
] as const;

export function WaysBack({ status }: { status: SyncStatus }) {
  const { attempt, problem, busy } = useAttempt();
  const offers = KINDS.flatMap((kind) => {
    const entry = status[kind.which];
    return entry && canBeUndone(entry) && entry.changes.length > 0 ? { ...kind, ...entry } : [];
  });
  if (offers.length === 0) return null;
  return (
    <Group title={t('What sync changed here')}>
      {offers.map(({ which, text, at, changes }) => (
        <div key={which} class="option-stack" data-undo={which}>
          <div class="option-line">
            <span class="grow">{t(text, { time: timeText(at) })}</span>
            {/* The second click of a double one would land on the row that moves up. */}
            <button
              type="button"
              class="button small"
              onClick={({ detail }) => detail < 2 && !busy && attempt(() => undoSync(which))}
            >
              {t('Undo')}
            </button>
          </div>
          <Changes changes={changes} />
        </div>
      ))}
      <Problem text={problem} />
    </Group>
  );
}
