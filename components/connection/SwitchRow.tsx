import { useId } from 'preact/hooks';
import { Failure } from './Failure';
import { useAttempt } from './use-attempt';

interface Props {
  label: string;
  hint: string;
  checked: boolean;
  onChange(checked: boolean): Promise<unknown>;
}

export function SwitchRow({ label, hint, checked, onChange }: Props) {
  const id = useId();
  const [error, attempt] = useAttempt();
  return (
    <>
      <div class="network-row">
        <div>
          <label for={id}>{label}</label>
          <p class="faint" id={`${id}-hint`}>
            {hint}
          </p>
        </div>
        <input
          id={id}
          class="switch"
          type="checkbox"
          role="switch"
          checked={checked}
          aria-checked={checked}
          aria-describedby={`${id}-hint`}
          onChange={({ currentTarget }) => attempt(() => onChange(currentTarget.checked))}
        />
      </div>
      <Failure message={error} />
    </>
  );
}
