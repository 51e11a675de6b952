import browser from 'webextension-polyfill';
import { PhraseError, phrase } from '../../contract/phrase';
import type { Inspection } from '../../contract/plugin';
import type { Joining, JoinPreview, Waiting } from '../../contract/sync';
import { requestInstall } from '../../messages/plugins';
import { acceptWaiting, getWaitingPlugins, joinSync, previewJoin, syncNow } from '../../messages/sync';
import { syncConsent } from '../../permissions/data-consent';
import { syncStatusStore, syncStore } from '../../settings/sync';
import { checkedAddress } from '../../settings/sync-address';
import { originPatterns } from '../../urls/hosts';
import { askFor } from '../access';
import { storeSignal } from '../stores';
import { acceptReview, inspectAll } from './plugin-review';

export { leaveSync, syncNow, undoSync } from '../../messages/sync';
export { canBeUndone } from '../../settings/imports';
export type { SyncStatus } from '../../settings/sync';

export const syncSettings = storeSignal(syncStore);
export const syncStatus = storeSignal(syncStatusStore);

export interface JoinReview extends JoinPreview {
  joining: Joining;
}

async function askForServer(host: string): Promise<void> {
  if (!(await browser.permissions.request({ origins: originPatterns([host]), ...syncConsent() })))
    throw new PhraseError(phrase('Needs the browser’s permission for {what}.', { what: host }));
}

/**
 * Turns sync on at once if that changes nothing, and otherwise gives what it would change. Call it before any `await` in
 * a click's handler.
 */
export async function beginJoin(joining: Joining): Promise<JoinReview | undefined> {
  if (joining.route === 'webdav') await askForServer(checkedAddress(joining.account).hostname);
  const preview = await previewJoin(joining);
  const { changes, waiting, removals } = preview;
  if (changes.length + waiting.length + removals > 0) return { ...preview, joining };
  await joinSync({ ...joining, accepted: [] });
  return undefined;
}

/** Call it in the click, as it asks the browser for the new hosts. */
export function finishJoin({ joining, waiting }: JoinReview): Promise<void> {
  askFor({ hosts: waiting.flatMap(({ hosts }) => hosts) });
  return joinSync({ ...joining, accepted: waiting.map(({ token }) => token) });
}

/** Call it in the click, as it asks the browser for the new hosts. */
export function accept({ token, hosts }: Waiting): Promise<void> {
  askFor({ hosts });
  return acceptWaiting(token);
}

export const inspectWaitingPlugins = async () => inspectAll(await getWaitingPlugins());

/** Call it in the click, as it asks the browser for their hosts. */
export async function installReviewed(inspections: readonly Inspection[]): Promise<void> {
  await requestInstall(acceptReview(inspections));
  await syncNow();
}
