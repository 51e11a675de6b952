import browser from 'webextension-polyfill';

/**
 * Firefox for Android, the one browser that has no windows. It also has no omnibox, menus, shortcuts, new tab, history,
 * bookmarks, hidden tabs or native programs, and never syncs `storage.sync`.
 */
export const isAndroid = () => import.meta.env.FIREFOX && !browser.windows;

/** Firefox has one background for both kinds of window, so only the page knows. */
export const isPrivateWindow = () => browser.extension.inIncognitoContext === true;
