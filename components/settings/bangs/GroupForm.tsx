import { useState } from 'preact/hooks';
import { addGroup } from '../../../client/options/own-bangs';
import type { EngineInfo } from '../../../contract/engine';
import { t } from '../../../locales/translate';
import { AddForm } from '../../ui/forms/AddForm';
import { LabelledInput } from '../../ui/forms/LabelledInput';
import { Options } from '../../ui/forms/Options';
import { orderedTypes, typeName } from '../../ui/wording/type-names';
import { askForTicked, EngineBoxes } from './EngineBoxes';

/** One search has one type, so a group's engines are chosen from one. */
export function GroupForm({ engines }: { engines: readonly EngineInfo[] }) {
  const [type, setType] = useState('web');

  const types = orderedTypes(engines.flatMap((engine) => engine.types));

  return (
    <AddForm
      label={t('New group')}
      submit={t('Add group')}
      onSubmit={(entered, all) => addGroup(entered('bang'), entered('name'), askForTicked(all, engines))}
    >
      <LabelledInput label={t('Bang')} name="bang" placeholder="!mix" required />
      <LabelledInput label={t('Name')} name="name" placeholder={t('Optional')} />
      <label>
        {t('Type')}
        <select class="input" value={type} onChange={(event) => setType(event.currentTarget.value)}>
          <Options choices={types.map((known) => [known, typeName(known)])} />
        </select>
      </label>
      <EngineBoxes legend={t('Engines')} engines={engines.filter((engine) => engine.types.includes(type))} />
    </AddForm>
  );
}
