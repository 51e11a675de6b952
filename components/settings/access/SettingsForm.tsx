import { saveField, secrets, useSavedValues } from '../../../client/options/fields';
import type { Declaration } from '../../../contract/engine';
import { type Field, withDefaults } from '../../../contract/fields';
import { t } from '../../../locales/translate';
import { hostsInValues } from '../../../urls/hosts';
import { FieldRow } from '../../ui/forms/FieldRow';
import { isVisible } from '../../ui/forms/field-rules';
import { MissingAccess } from './MissingAccess';
import './SettingsForm.css';

/** Shows the settings that an engine, transport or plugin declares, and saves each change at once. */
export function SettingsForm({ owner }: { owner: Pick<Declaration, 'id' | 'settings'> }) {
  const { settings: fields = [] } = owner;
  const saved = useSavedValues(owner);
  if (!saved || fields.length === 0) return null;

  const values = withDefaults(fields, saved);
  const visible = fields.filter((field) => isVisible(field, fields, values));
  const advanced = visible.filter((field) => field.advanced);

  const row = (field: Field) => (
    <FieldRow
      key={`${owner.id} ${field.key}`}
      field={field}
      value={values[field.key]}
      onSave={(value, finished) => saveField(owner, field, saved[field.key], value, finished)}
    />
  );
  const grouped = (some: Field[]) =>
    [...Map.groupBy(some, (field) => field.fieldset)].map(([title, members]) =>
      title ? (
        <fieldset key={title}>
          <legend>{title}</legend>
          {members.map(row)}
        </fieldset>
      ) : (
        members.map(row)
      ),
    );

  return (
    <div class="settings-form">
      {grouped(visible.filter((field) => !field.advanced))}
      {advanced.length > 0 && (
        <details>
          <summary>{t('Advanced')}</summary>
          <div class="settings-form">{grouped(advanced)}</div>
        </details>
      )}
      <MissingAccess access={{ hosts: hostsInValues({ ...saved, ...secrets.value?.[owner.id] }) }} />
    </div>
  );
}
