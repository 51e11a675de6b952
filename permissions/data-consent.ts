import browser from 'webextension-polyfill';
import type { OwnSource } from '../contract/engine';

// Firefox counts what reaches the companion as leaving the browser, and has the user agree to each kind of data.

const KINDS = {
  bookmarks: 'bookmarksInfo',
  history: 'browsingActivity',
  tabs: 'browsingActivity',
  memory: 'browsingActivity',
} as const;

const consentTo = (source: OwnSource) => ({ data_collection: [KINDS[source]] });

/** Call it before any `await` in a click's handler. */
export async function askToShare(source: OwnSource | undefined): Promise<boolean> {
  return !import.meta.env.FIREFOX || !source || browser.permissions.request(consentTo(source));
}

/** The sources that the user has not agreed to share, or no longer does. */
export async function withheldSources(): Promise<OwnSource[]> {
  if (!import.meta.env.FIREFOX) return [];
  const { data_collection: agreed = [] } = await browser.permissions.getAll();
  return (Object.keys(KINDS) as OwnSource[]).filter((source) => !agreed.includes(KINDS[source]));
}

/** What WebDAV sync needs consent to: a login, even to the user's own server, and collections, which are bookmarks. */
export const syncConsent = (): browser.Permissions.Permissions =>
  import.meta.env.FIREFOX ? { data_collection: ['authenticationInfo', 'bookmarksInfo'] } : {};

export const hasSyncConsent = async () => !import.meta.env.FIREFOX || browser.permissions.contains(syncConsent());
