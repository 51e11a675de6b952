import browser from 'webextension-polyfill';

/** The keys that open the popup. Blank where the browser has assigned none. */
export async function popupShortcut(): Promise<string> {
  return (await browser.commands.getAll()).find(({ name }) => name === '_execute_action')?.shortcut ?? '';
}
