export const FIELD_TYPES = [
  'text',
  'password',
  'url',
  'textarea',
  'hex',
  'number',
  'range',
  'toggle',
  'select',
  'multiselect',
  'urllist',
  'list',
  'file',
  'info',
] as const;

/** One declared setting. The options page builds its form from these. */
export interface Field {
  key: string;
  label: string;
  /** An unknown type is shown as `text`. */
  type: (typeof FIELD_TYPES)[number];
  default?: FieldValue;
  required?: boolean;
  /** Stored apart, never shown again, and left out of backups unless asked for. */
  secret?: boolean;
  placeholder?: string;
  description?: string;
  advanced?: boolean;
  /** The title of the group that it is shown in. */
  fieldset?: string;
  visibleWhen?: { key: string; equals: string };
  options?: readonly string[];
  optionLabels?: readonly string[];
  min?: number;
  max?: number;
  step?: number;
  /** For `list`: the fields of one row. */
  itemSchema?: readonly Field[];
  addLabel?: string;
  /** For `file`. */
  accept?: string;
  minSizeKb?: number;
  maxSizeKb?: number;
}

/**
 * Text, as plugins expect it: a toggle is `"true"` or `"false"`, a number `"10"`, a `list` JSON, a `multiselect`
 * joined by commas and a `file` a data: address. Only a `urllist` is an array.
 */
export type FieldValue = string | string[];
export type FieldValues = Record<string, FieldValue>;

/** Stands for a secret that is set. Saving it keeps the old value. */
export const SECRET_IS_SET = '__SET__';

export function isBlank(value: FieldValue | undefined): boolean {
  return value === undefined || String(value).trim() === '';
}

export function withDefaults(fields: readonly Field[] = [], saved: FieldValues): FieldValues {
  const values: FieldValues = {};
  for (const field of fields) {
    const value = saved[field.key] ?? field.default;
    if (value !== undefined) values[field.key] = value;
  }
  return values;
}

export function blankRequiredFields(fields: readonly Field[] = [], values: FieldValues): Field[] {
  return fields.filter((field) => field.required && isBlank(values[field.key]));
}
