import browser from 'webextension-polyfill';
import { t } from '../../locales/translate';
import { openResults } from './open-results';

const SEARCH_SELECTION = 'search-selection';

async function addContextMenu(): Promise<void> {
  await browser.contextMenus.removeAll();
  browser.contextMenus.create({ id: SEARCH_SELECTION, title: t('Search Sheaf for “%s”'), contexts: ['selection'] });
}

export function startContextMenu(): void {
  browser.runtime.onInstalled.addListener(addContextMenu);
  // A private window has a menu of its own, which goes with it.
  if (browser.extension.inIncognitoContext) void addContextMenu();
  browser.contextMenus.onClicked.addListener(({ menuItemId, selectionText = '' }) => {
    if (menuItemId === SEARCH_SELECTION) void openResults(selectionText.replace(/\s+/g, ' '), 'newForegroundTab');
  });
}
