import { type Field, type FieldValue, type FieldValues, isBlank } from '../../../contract/fields';
import { t } from '../../../locales/translate';
import { webUrl } from '../../../urls/hosts';

/** What every kind of control is given. */
export interface ControlProps {
  field: Field;
  value: FieldValue;
  /** A value is saved, even if it is not shown. */
  isSet: boolean;
  /** `finished` is false while the user is still typing. Resolves to whether a finished value was saved. */
  save: (value: FieldValue, finished?: boolean) => Promise<boolean>;
  /** Ties the control to its label, description and problem. */
  labelling: { id: string; 'aria-describedby': string; 'aria-invalid': boolean };
}

/** What a control shows: for a value that was never set, its natural start. */
export function shownValue(field: Field, value: FieldValue | undefined): FieldValue {
  if (field.type === 'toggle') return value ?? 'false';
  if (field.type === 'select' && !field.options?.includes(String(value))) return field.options?.[0] ?? '';
  return value ?? '';
}

export function isVisible({ visibleWhen }: Field, fields: readonly Field[], values: FieldValues): boolean {
  if (!visibleWhen) return true;
  const other = fields.find(({ key }) => key === visibleWhen.key);
  const value = values[visibleWhen.key];
  return String(other ? shownValue(other, value) : (value ?? '')) === String(visibleWhen.equals);
}

export const optionsOf = ({ options = [], optionLabels }: Field) =>
  options.map((value, index) => ({ value, label: optionLabels?.[index] ?? value }));

function numberProblem({ min, max }: Field, text: string): string | undefined {
  const number = Number(text);
  if (Number.isFinite(number) && number >= (min ?? -Infinity) && number <= (max ?? Infinity)) return undefined;
  if (min !== undefined && max !== undefined) return t('Enter a number from {min} to {max}.', { min, max });
  if (min !== undefined) return t('Enter a number that is {min} or more.', { min });
  return max === undefined ? t('Enter a number.') : t('Enter a number that is {max} or less.', { max });
}

/** Why the value cannot be saved, if it cannot. A blank one always can. */
export function valueProblem(field: Field, value: FieldValue): string | undefined {
  if (isBlank(value)) return undefined;
  const text = String(value).trim();
  if (field.type === 'number' || field.type === 'range') return numberProblem(field, text);
  if (field.type === 'hex' && !/^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text))
    return t('Enter a colour such as #1a4fb4.');
  // Plugins also take ws:// and socks5:// addresses in a single field.
  if (field.type === 'url' && !/^[a-z][a-z\d+.-]*:\/\/\S+$/i.test(text))
    return t('Enter a whole address, such as https://example.org.');
  const address = field.type === 'urllist' ? [value].flat().find((line) => !webUrl(line)) : undefined;
  return address && t('“{address}” does not start with http:// or https://.', { address });
}

/** Takes a decimal comma, and what a Chinese or Japanese keyboard types. `1,000` could mean two things, and stays refused. */
function withDecimalPoint(typed: string): string {
  const text = typed.normalize('NFKC');
  return /^[-+]?[1-9]\d{0,2},\d{3}$/.test(text) ? text : text.replace(/[,。]/, '.');
}

/** What was typed, as the field stores it. */
export function textValue({ type }: Field, text: string): FieldValue {
  if (type === 'urllist') return text.split(/\s+/).filter(Boolean);
  return type === 'number' ? withDecimalPoint(text.trim()) : text.trim();
}
