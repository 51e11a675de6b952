import { useId } from 'preact/hooks';
import { t } from '../../locales/translate';
import { type CompanionSettings, companionStore, isPersonal, saveCompanion } from '../../settings/companion';
import { choicesStore } from '../../settings/engine-choices';
import { useCatalogue } from '../shared/use-catalogue';
import { useStore } from '../shared/use-store';
import { Failure } from './Failure';
import { SwitchRow } from './SwitchRow';
import { useAttempt } from './use-attempt';

function share(id: string, isShared: boolean): Promise<unknown> {
  return companionStore.update((settings) => {
    const others = settings.sharedEngines.filter((other) => other !== id);
    return { ...settings, sharedEngines: isShared ? [...others, id] : others };
  });
}

/** What `sheaf search` and `sheaf mcp` may use. */
export function CallerChoices({ settings: { mcpEngine, sharedEngines } }: { settings: CompanionSettings }) {
  const id = useId();
  const [error, attempt] = useAttempt();
  const engines = useCatalogue()?.engines;
  const choices = useStore(choicesStore);
  if (!engines || !choices) return null;
  const personal = engines.filter((engine) => isPersonal(engine, choices[engine.id]));
  const offered = engines.filter((engine) => !personal.includes(engine) || sharedEngines.includes(engine.id));

  return (
    <div class="network-details">
      <div class="network-row">
        <div>
          <label for={id}>{t('Engine for coding agents')}</label>
          <p class="faint">{t('What the web-search tool uses, unless a call names its own.')}</p>
        </div>
        <select
          id={id}
          class="input"
          value={mcpEngine}
          onChange={({ currentTarget }) => attempt(() => saveCompanion({ mcpEngine: currentTarget.value }))}
        >
          <option value="">{t('All engines')}</option>
          {offered.map((engine) => (
            <option key={engine.id} value={engine.id}>
              {engine.name}
            </option>
          ))}
          {mcpEngine && !offered.some((engine) => engine.id === mcpEngine) && (
            <option value={mcpEngine}>{t('{name} (not available)', { name: mcpEngine })}</option>
          )}
        </select>
      </div>
      <Failure message={error} />
      {personal.map((engine) => (
        <SwitchRow
          key={engine.id}
          label={t('Let them search {name}', { name: engine.name })}
          hint={engine.source ? t('Shows them your own data.') : t('Searches as you, with your cookies.')}
          checked={sharedEngines.includes(engine.id)}
          onChange={(isShared) => share(engine.id, isShared)}
        />
      ))}
    </div>
  );
}
