import { defineBackground } from 'wxt/utils/define-background';
import { sweepLeftovers } from '../../network/sweep';
import { startBackup } from './backup';
import { startCatalogue } from './catalogue';
import { startCompanion } from './companion';
import { startContextMenu } from './context-menu';
import { startCustomEngines } from './custom-engines';
import { startFirefox } from './firefox';
import { startFirstRun } from './first-run';
import { startHealth } from './health';
import { startOmnibox } from './omnibox';
import { startPassCheck } from './pass-check';
import { startPluginCalls } from './plugin-calls';
import { startPlugins } from './plugins';
import { startSearchPorts } from './search-ports';
import { startSiteRules } from './site-rules';
import { startSubjects } from './subjects';
import { startSuggestions } from './suggestions';

// Listeners are added at once, with nothing awaited: only those can wake a stopped worker.
export default defineBackground(() => {
  startSearchPorts();
  startCatalogue();
  startSuggestions();
  startSubjects();
  startOmnibox();
  startContextMenu();
  startFirstRun();
  startSiteRules();
  startCustomEngines();
  startHealth();
  startPassCheck();
  startPlugins();
  startPluginCalls();
  startBackup();
  startCompanion();
  if (import.meta.env.FIREFOX) startFirefox();
  void sweepLeftovers();
});
