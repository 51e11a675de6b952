import { useEffect, useState } from 'preact/hooks';
import type { Declaration, EngineInfo } from '../../contract/engine';
import type { Field, FieldValue, FieldValues } from '../../contract/fields';
import { blankRequiredFields, isBlank, withDefaults } from '../../contract/fields';
import { t } from '../../locales/translate';
import { displayValues, isConfidential, saveValues, secretsStore, withheldSecrets } from '../../settings/field-values';
import { secretHostsStore } from '../../settings/secret-hosts';
import { hostsInValues } from '../../urls/hosts';
import { askFor } from '../access';
import { engineChoices } from '../engines';
import { plugins } from '../plugins';
import { storeSignal } from '../stores';
import { FIELD_STORES } from './interim-saves';
import { undoableChange, undoableRemoval } from './undo';

export { releaseSecrets } from '../../settings/field-values';

export const secrets = storeSignal(secretsStore);

const secretHosts = storeSignal(secretHostsStore);

/** A secret, a file or a list's rows. */
const cannotBeRetyped = (field: Field, saved: FieldValue | undefined) =>
  !isBlank(saved) && (isConfidential(field) || field.type === 'file' || field.type === 'list');

/** What a form shows of an owner's saved settings, kept up to date. */
export function useSavedValues(owner: Pick<Declaration, 'id' | 'settings'>): FieldValues | undefined {
  const [saved, setSaved] = useState<FieldValues>();
  // If a store is lost the fields are blank, so that they can be set again.
  useEffect(
    () => void displayValues(owner).then(setSaved, () => setSaved({})),
    [owner.id, owner.settings, engineChoices.value, secrets.value],
  );
  return saved;
}

/** Saves one field in place of `before`. `finished` is false during a pause in typing. */
export function saveField(
  owner: Pick<Declaration, 'id' | 'settings'>,
  field: Field,
  before: FieldValue | undefined,
  value: FieldValue,
  finished: boolean,
): Promise<unknown> {
  if (finished) askFor({ hosts: hostsInValues({ value }) });
  const save = () => saveValues(owner, { [field.key]: value });
  if (!finished || !cannotBeRetyped(field, before)) return save();
  return (isBlank(value) ? undoableRemoval : undoableChange)(t(field.label), FIELD_STORES, save);
}

export async function lacksRequiredValue(engine: EngineInfo): Promise<boolean> {
  return blankRequiredFields(engine.settings, withDefaults(engine.settings, await displayValues(engine))).length > 0;
}

/** The secrets that an engine or a plugin's part no longer gets, by key, each with the hosts that are new to it. */
export function useWithheldSecrets(id: string): Map<string, string[]> {
  const [withheld, setWithheld] = useState(new Map<string, string[]>());
  useEffect(
    () => void withheldSecrets(id).then(setWithheld),
    [plugins.value, engineChoices.value, secrets.value, secretHosts.value],
  );
  return withheld;
}
