import { accessFor, askFor } from '../../../client/access';
import type { Choices } from '../../../client/engines';
import { engineOptions, saveReserves } from '../../../client/engines';
import type { EngineInfo } from '../../../contract/engine';
import { RESERVE_IDS } from '../../../contract/reserves';
import { t } from '../../../locales/translate';
import { Group } from '../../ui/forms/Group';
import { Options } from '../../ui/forms/Options';
import { Problem } from '../../ui/forms/Problem';
import { SwitchRow } from '../../ui/forms/SwitchRow';
import { useAttempt } from '../../ui/forms/use-attempt';
import { MissingAccess } from '../access/MissingAccess';
import '../../ui/forms/FieldRow.css';

interface ReserveProps {
  engine: EngineInfo;
  choices: Choices | undefined;
}

function Reserve({ engine, choices }: ReserveProps) {
  const access = accessFor(engine, choices);
  const isAllowed = choices?.reserve === true;

  function change(allowed: boolean) {
    if (allowed) askFor(access);
    return saveReserves([engine.id], allowed);
  }

  const hint = engineOptions(engine, choices).enabled
    ? t('It is on, so every search asks it.')
    : t(engine.description ?? '');
  return (
    <div class="option-stack">
      <SwitchRow
        label={t('{name} as a reserve', { name: t(engine.name) })}
        hint={hint}
        checked={isAllowed}
        onChange={change}
      />
      {isAllowed && <MissingAccess access={access} />}
    </div>
  );
}

interface Props {
  engines: readonly EngineInfo[];
  choices: Record<string, Choices>;
}

/** Those that Sheaf offers and those that the user has decided on, with a list to add any other. */
export function Reserves({ engines, choices }: Props) {
  const { attempt, problem } = useAttempt();
  const listed = engines.filter(({ id }) => RESERVE_IDS.includes(id) || choices[id]?.reserve !== undefined);
  const others = engines.filter((engine) => !listed.includes(engine) && !engine.source);

  function add(list: HTMLSelectElement) {
    const engine = others.find(({ id }) => id === list.value);
    list.value = '';
    // It is added switched off, as some browsers choose an entry at the first arrow key.
    if (engine) void attempt(() => saveReserves([engine.id], false));
  }

  return (
    <Group
      title={t('Reserves')}
      about={t('A reserve receives a search of its type only when fewer than two of your main engines give results.')}
    >
      {listed.map((engine) => (
        <Reserve key={engine.id} engine={engine} choices={choices[engine.id]} />
      ))}
      <div>
        <select class="input" aria-label={t('List another engine')} onChange={(event) => add(event.currentTarget)}>
          <option value="">{t('List another engine')}</option>
          <Options choices={others.map(({ id, name }) => [id, t(name)])} />
        </select>
        <Problem text={problem} />
      </div>
    </Group>
  );
}
