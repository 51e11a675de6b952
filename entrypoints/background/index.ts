import { defineBackground } from 'wxt/utils/define-background';
import { handleLate } from '../../messages/call';
import { sweepLeftovers } from '../../network/sweep';
import { handleOtherCalls } from './calls';
import { startCatalogue } from './catalogue';
import { followCompanionSettings, startCompanion } from './companion';
import { startContextMenu } from './context-menu';
import { withContext } from './contexts';
import { startFirefox } from './firefox';
import { startFirstRun } from './first-run';
import { lendContexts } from './lent-contexts';
import { startOmnibox } from './omnibox';
import { startResultsNavigation } from './results-navigation';
import { startSearchPorts } from './search-ports';
import { takeOverWhenInstalled } from './take-over';
import { startWarmUp } from './warm-up';

/** The search that woke the worker goes first. */
const CHORES_AFTER_MS = 1500;

// Listeners are added at once, with nothing awaited: only those can wake a stopped worker. Other work waits for a timer,
// and a function is wrapped where naming it would load a part that scripts/worker-parts.ts puts off.
export default defineBackground(() => {
  startWarmUp();
  if (!import.meta.env.FIREFOX) startResultsNavigation();
  startSearchPorts();
  startCatalogue();
  handleLate(() => handleOtherCalls());
  lendContexts(withContext);
  startOmnibox();
  startContextMenu();
  startFirstRun();
  startCompanion();
  if (import.meta.env.FIREFOX) startFirefox();
  else takeOverWhenInstalled();
  setTimeout(() => Promise.all([sweepLeftovers(), followCompanionSettings()]), CHORES_AFTER_MS);
});
