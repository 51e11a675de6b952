import { X } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { t } from '../../../locales/translate';
import { singleClick } from '../single-click';
import { Problem } from './Problem';
import { useAttempt } from './use-attempt';
import './RemovableRow.css';

interface Props {
  name: string;
  onRemove: () => Promise<unknown>;
  children: ComponentChildren;
}

/** One row of a list that the user keeps. */
export function RemovableRow({ name, onRemove, children }: Props) {
  const { attempt, problem } = useAttempt();
  return (
    <div class="removable-row">
      <div class="option-line">{children}</div>
      <button
        type="button"
        class="icon-button"
        aria-label={t('Remove {name}', { name })}
        title={t('Remove')}
        onClick={singleClick(() => attempt(onRemove))}
      >
        <X size={16} aria-hidden="true" />
      </button>
      <Problem text={problem} />
    </div>
  );
}
