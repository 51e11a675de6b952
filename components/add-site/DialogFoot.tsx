import type { ComponentChildren } from 'preact';
import { t } from '../../locales/translate';

interface Props {
  problem: string;
  onCancel: () => void;
  children: ComponentChildren;
}

export function DialogFoot({ problem, onCancel, children }: Props) {
  return (
    <div class="site-dialog-foot">
      {problem && (
        <p class="notice error" role="alert">
          {t(problem)}
        </p>
      )}
      <button type="button" class="button" onClick={onCancel}>
        {t('Cancel')}
      </button>
      {children}
    </div>
  );
}
