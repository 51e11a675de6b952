import { startBackup } from './backup';
import { followCompanionSettings } from './companion';
import { startCustomEngines } from './custom-engines';
import { startEngineChecks } from './engine-checks';
import { startHealth } from './health';
import { startNetworkOptions } from './network-options';
import { startPassCheck } from './pass-check';
import { startPluginCalls } from './plugin-calls';
import { startPlugins } from './plugins';
import { startSiteDrafts } from './site-drafts';
import { startSiteRules } from './site-rules';
import { startSubjects } from './subjects';
import { startSuggestions } from './suggestions';

/** Every call that a search does not begin with. */
export function handleOtherCalls(): void {
  startSuggestions();
  startSubjects();
  startSiteRules();
  startCustomEngines();
  startSiteDrafts();
  startHealth();
  startEngineChecks();
  startPassCheck();
  startPlugins();
  startPluginCalls();
  startBackup();
  startNetworkOptions(followCompanionSettings);
}
