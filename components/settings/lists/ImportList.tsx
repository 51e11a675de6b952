import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../../locales/translate';
import { FileButton } from '../../ui/forms/FileButton';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';

interface Props {
  label: string;
  /** Resolves to the words that say what was imported. */
  onImport: (file: File) => Promise<string>;
  /** Given where the line has another button, which shares its progress and its problem. */
  work?: ReturnType<typeof useAttempt>;
  children?: ComponentChildren;
}

export function ImportList({ label, onImport, work, children }: Props) {
  const ownWork = useAttempt();
  const { attempt, problem, busy } = work ?? ownWork;
  const [outcome, setOutcome] = useState('');

  async function read(file: File) {
    setOutcome('');
    setOutcome(await onImport(file));
  }

  return (
    <div class="option-stack">
      <div class="option-line">
        {children}
        <FileButton label={label} onPick={([file]) => attempt(() => read(file))} />
        <span class="faint" role="status">
          {busy ? t('Reading…') : outcome}
        </span>
      </div>
      <Problem text={problem} />
    </div>
  );
}
