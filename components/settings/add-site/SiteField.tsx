import { useId } from 'preact/hooks';
import { Options } from '../../ui/forms/Options';

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
  hint?: string;
  placeholder?: string;
  isCode?: boolean;
  /** Makes it a list to choose from. */
  choices?: [value: string, label: string][];
}

export function SiteField({ label, value, onChange, hint, placeholder, isCode, choices }: Props) {
  const id = useId();
  const shared = { id, value, class: isCode ? 'input code' : 'input', 'aria-describedby': hint && `${id}-hint` };
  return (
    <div class="site-field">
      <label for={id}>{label}</label>
      {choices ? (
        <select {...shared} onChange={(event) => onChange(event.currentTarget.value)}>
          <Options choices={choices} />
        </select>
      ) : (
        <input
          {...shared}
          type="text"
          placeholder={placeholder}
          spellcheck={false}
          autocomplete="off"
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      )}
      {hint && (
        <small id={`${id}-hint`} class="faint">
          {hint}
        </small>
      )}
    </div>
  );
}
