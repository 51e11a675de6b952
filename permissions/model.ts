import browser from 'webextension-polyfill';
import { isLoopback } from '../contract/model';
import { originPatterns } from '../urls/hosts';

/** Only a model on this computer is given the user's own data. */
const ownDataFor = (address: URL) => (isLoopback(address) ? (['bookmarksInfo', 'browsingActivity'] as const) : []);

/** Firefox also has the user agree to each kind of data that leaves the browser. */
const permissionsFor = (address: URL): browser.Permissions.Permissions => ({
  origins: originPatterns([address.hostname]),
  ...(import.meta.env.FIREFOX && { data_collection: ['websiteContent', 'authenticationInfo', ...ownDataFor(address)] }),
});

export const hasModelAccess = (address: URL) => browser.permissions.contains(permissionsFor(address));

/** Call it before any `await` in a click's handler. */
export const requestModelAccess = (address: URL) => browser.permissions.request(permissionsFor(address));
