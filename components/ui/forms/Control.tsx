import { t } from '../../../locales/translate';
import { FileControl } from './FileControl';
import { type ControlProps, optionsOf } from './field-rules';
import { Options } from './Options';
import { SecretControl } from './SecretControl';
import { TextControl } from './TextControl';

/** The input for a field's type. Every value is text, as plugins expect it. */
export function Control(props: ControlProps) {
  const { field, value, save, labelling } = props;
  const text = String(value);
  switch (field.type) {
    case 'info':
      return text ? <output id={labelling.id}>{text}</output> : null;
    case 'file':
      return <FileControl {...props} />;
    case 'toggle':
      return (
        <input
          {...labelling}
          type="checkbox"
          role="switch"
          class="switch"
          checked={text === 'true'}
          aria-checked={text === 'true'}
          onChange={(event) => save(String(event.currentTarget.checked))}
        />
      );
    case 'select':
      return (
        <select {...labelling} class="input" value={text} onChange={(event) => save(event.currentTarget.value)}>
          <Options choices={optionsOf(field).map(({ value, label }) => [value, t(label)])} />
        </select>
      );
    case 'multiselect': {
      const chosen = text.split(',').flatMap((part) => part.trim() || []);
      const toggle = (one: string) =>
        save((chosen.includes(one) ? chosen.filter((other) => other !== one) : [...chosen, one]).join(','));
      return (
        <fieldset class="field-choices" aria-labelledby={`${labelling.id}-label`}>
          {optionsOf(field).map((option) => (
            <label key={option.value}>
              <input type="checkbox" checked={chosen.includes(option.value)} onChange={() => toggle(option.value)} />
              {t(option.label)}
            </label>
          ))}
        </fieldset>
      );
    }
    case 'range':
      return (
        <span class="option-line">
          <input
            {...labelling}
            type="range"
            min={field.min}
            max={field.max}
            step={field.step}
            value={text}
            onChange={(event) => save(event.currentTarget.value)}
          />
          <output for={labelling.id}>{text}</output>
        </span>
      );
    default:
      return field.secret || field.type === 'password' ? <SecretControl {...props} /> : <TextControl {...props} />;
  }
}
