import type { CompanionSettings, CompanionStatus } from '../../../client/options/companion';
import { saveCompanion, switchCompanion } from '../../../client/options/companion';
import { t } from '../../../locales/translate';
import { Group } from '../../ui/forms/Group';
import { SwitchRow } from '../../ui/forms/SwitchRow';
import { CallerChoices } from './CallerChoices';
import { FolderPlugins } from './FolderPlugins';
import { LinkState } from './LinkState';
import { SnowOffer } from './SnowOffer';

export function CompanionCard({ settings, status }: { settings: CompanionSettings; status?: CompanionStatus }) {
  const connected = status && !status.problem ? status : undefined;
  return (
    <Group
      title={t('Companion')}
      about={t(
        'An optional program that adds search for the terminal and coding agents, plugin folders, curl and proxies.',
      )}
    >
      <div class="option-stack">
        <SwitchRow
          label={t('Use the companion')}
          hint={t('Lets Sheaf talk to the sheaf program on this computer.')}
          checked={settings.on}
          onChange={switchCompanion}
        />
        {settings.on && <LinkState status={status} />}
      </div>
      {settings.on && (
        <>
          <div class="option-stack">
            <SwitchRow
              label={t('Search for the terminal and coding agents')}
              hint={t('They get your engines, rules and proxies. Otherwise they use a hidden browser of their own.')}
              checked={settings.allowSearches}
              onChange={(allowSearches) => saveCompanion({ allowSearches })}
            />
            {settings.allowSearches && <CallerChoices settings={settings} />}
          </div>
          <SwitchRow
            label={t('Read pages for the terminal and coding agents')}
            hint={t('They read through your proxies, and never with your cookies.')}
            checked={settings.allowReading}
            onChange={(allowReading) => saveCompanion({ allowReading })}
          />
          <div class="option-stack">
            <SwitchRow
              label={t('Load plugins from folders')}
              hint={t('They run in the sandbox like any other, and are reloaded when they change.')}
              checked={settings.allowFolders}
              onChange={(allowFolders) => saveCompanion({ allowFolders })}
            />
            {settings.allowFolders && connected && <FolderPlugins status={connected} />}
          </div>
          {connected?.snow && <SnowOffer snow={connected.snow} mcpEngine={settings.mcpEngine} />}
        </>
      )}
    </Group>
  );
}
