import { defineBackground } from 'wxt/utils/define-background';
import { sweepLeftovers } from '../../network/sweep';
import { startBackup } from './backup';
import { startCatalogue } from './catalogue';
import { startCompanion } from './companion';
import { startContextMenu } from './context-menu';
import { startCustomEngines } from './custom-engines';
import { startEngineChecks } from './engine-checks';
import { startFirefox } from './firefox';
import { startFirstRun } from './first-run';
import { startHealth } from './health';
import { startOmnibox } from './omnibox';
import { startPassCheck } from './pass-check';
import { startPluginCalls } from './plugin-calls';
import { startPlugins } from './plugins';
import { startSearchPorts } from './search-ports';
import { startHeadStarts } from './showings';
import { startSiteDrafts } from './site-drafts';
import { startSiteRules } from './site-rules';
import { startSubjects } from './subjects';
import { startSuggestions } from './suggestions';
import { readSettingsAhead } from './warm-up';

/** The search that woke the worker goes first. */
const SWEEP_AFTER_MS = 1000;

// Listeners are added at once, with nothing awaited: only those can wake a stopped worker.
export default defineBackground(() => {
  readSettingsAhead();
  startHeadStarts();
  startSearchPorts();
  startCatalogue();
  startSuggestions();
  startSubjects();
  startOmnibox();
  startContextMenu();
  startFirstRun();
  startSiteRules();
  startCustomEngines();
  startSiteDrafts();
  startHealth();
  startEngineChecks();
  startPassCheck();
  startPlugins();
  startPluginCalls();
  startBackup();
  startCompanion();
  if (import.meta.env.FIREFOX) startFirefox();
  setTimeout(sweepLeftovers, SWEEP_AFTER_MS);
});
