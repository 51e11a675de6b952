import * as v from 'valibot';
import browser from 'webextension-polyfill';
import { DAY_MS } from '../contract/engine';
import { defineStore } from './storage/store';

/** Nothing says that Sheaf has stopped being the default, except that no more searches come. */
const BELIEVED_FOR_MS = 7 * DAY_MS;

/** Chromium and Firefox for Android do not say which engine is their default. */
export const defaultSearchStore = defineStore({
  key: 'default-search',
  mayLose: 'everything',
  schema: v.object({ lastUsedAt: v.optional(v.number(), 0) }),
});

export async function isDefaultSearch(): Promise<boolean> {
  if (!import.meta.env.FIREFOX || !browser.search)
    return Date.now() - (await defaultSearchStore.get()).lastUsedAt < BELIEVED_FOR_MS;
  return (await browser.search.get()).some(({ name, isDefault }) => isDefault && name === 'Sheaf');
}

/** For a search that came by the search engine's address. It writes once a day, and never from a private window. */
export async function noteUseAsDefault(): Promise<void> {
  if (browser.extension.inIncognitoContext) return;
  if (Date.now() - (await defaultSearchStore.get()).lastUsedAt < DAY_MS) return;
  await defaultSearchStore.update(() => ({ lastUsedAt: Date.now() }));
}
