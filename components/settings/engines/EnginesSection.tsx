import { Fragment } from 'preact';
import { useState } from 'preact/hooks';
import { catalogue } from '../../../client/catalogue';
import { engineChoices } from '../../../client/engines';
import { health } from '../../../client/options/health';
import { t } from '../../../locales/translate';
import { FilterInput } from '../../ui/forms/FilterInput';
import { Group } from '../../ui/forms/Group';
import { holdsUnsaved } from '../../ui/forms/unsaved';
import { orderedTypes, typeName } from '../../ui/wording/type-names';
import { AddSite } from '../add-site/AddSite';
import { CheckEngines } from '../health/CheckEngines';
import { EngineRow } from './EngineRow';
import { Learning } from './Learning';
import { Reserves } from './Reserves';

export function EnginesSection() {
  const choices = engineChoices.value;
  const runs = health.value;
  const [filter, setFilter] = useState('');
  if (!catalogue.value || !choices || !runs) return null;
  const { engines, transports } = catalogue.value;
  const found = engines.filter(
    ({ id, name, bang, types }) =>
      // A row that left the list would take what was typed into it along.
      holdsUnsaved(document.querySelector(`[data-engine-row="${CSS.escape(id)}"]`)) ||
      [name, t(name), bang && `!${bang}`, ...types.map(typeName)]
        .join(' ')
        .toLowerCase()
        .includes(filter.trim().toLowerCase()),
  );
  const byType = Map.groupBy(found, ({ types }) => types[0] ?? 'web');

  return (
    <>
      <div class="option-stack">
        <p class="option-group-about">
          {t('A search asks every engine of its type that is switched on. A bang asks one engine, on or off.')}
        </p>
        <div class="option-line">
          <FilterInput label={t('Find an engine')} value={filter} onChange={setFilter} />
          <AddSite />
          <CheckEngines />
        </div>
      </div>
      {found.length === 0 && <p role="status">{t('No engine has that name, bang or type.')}</p>}
      {orderedTypes([...byType.keys()]).map((type) => (
        <Fragment key={type}>
          <Group title={typeName(type)}>
            {byType.get(type)?.map((engine) => (
              <EngineRow
                key={engine.id}
                engine={engine}
                choices={choices[engine.id]}
                transports={transports}
                runs={runs[engine.id] ?? []}
              />
            ))}
          </Group>
          {type === 'web' && !filter.trim() && (
            <>
              <Reserves engines={engines} choices={choices} />
              <Learning engines={engines} choices={choices} />
            </>
          )}
        </Fragment>
      ))}
    </>
  );
}
