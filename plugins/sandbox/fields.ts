import { FIELD_TYPES, type Field, type FieldValue } from '../../contract/fields';
import { isLoose, type Loose, numberOf, textOf } from './loose';

function defaultOf(value: unknown, type: string): FieldValue | undefined {
  if (value === undefined || value === null) return undefined;
  if (!Array.isArray(value)) return String(value);
  if (type === 'list') return JSON.stringify(value);
  return type === 'urllist' ? value.map(String) : value.join(',');
}

function readField(field: Loose, key: string): Field {
  const options = Array.isArray(field.options) ? field.options : undefined;
  const declared = FIELD_TYPES.find((type) => type === field.type) ?? 'text';
  // Choices that the plugin would look up for itself are typed instead.
  const type = declared.endsWith('select') && !options?.length ? 'text' : declared;
  const labels = Array.isArray(field.optionLabels) ? field.optionLabels : [];
  const when = isLoose(field.visibleWhen) ? field.visibleWhen : undefined;
  return {
    key,
    type,
    label: textOf(field.label) ?? key,
    default: field.secret ? undefined : defaultOf(field.default, type),
    required: Boolean(field.required) && type !== 'info',
    secret: Boolean(field.secret),
    advanced: Boolean(field.advanced),
    placeholder: textOf(field.placeholder),
    description: textOf(field.description),
    fieldset: textOf(field.fieldset),
    visibleWhen: when && { key: String(when.key), equals: String(when.equals) },
    options: options?.map((option) => String(isLoose(option) ? option.value : option)),
    optionLabels: options?.map((option, at) =>
      String(labels[at] ?? (isLoose(option) ? (option.label ?? option.value) : option)),
    ),
    min: numberOf(field.min),
    max: numberOf(field.max),
    step: numberOf(field.step),
    itemSchema: type === 'list' ? readFields(field.itemSchema) : undefined,
    addLabel: textOf(field.addLabel),
    accept: textOf(field.accept),
    minSizeKb: numberOf(field.minSizeKb),
    maxSizeKb: numberOf(field.maxSizeKb),
  };
}

export function declaredFields(schema: unknown): Loose[] {
  return Array.isArray(schema) ? schema.filter(isLoose).filter((field) => textOf(field.key)) : [];
}

/** A Degoog `settingsSchema` as fields of ours. */
export function readFields(schema: unknown): Field[] {
  return declaredFields(schema).map((field) => readField(field, String(field.key)));
}
