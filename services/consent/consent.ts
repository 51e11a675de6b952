import browser from 'webextension-polyfill';
import { saveAwaitedConsent } from '../../permissions/consent';

/** The page that asked for a permission may be gone by the time that the user has answered. */
export function startConsent(): void {
  browser.permissions.onAdded.addListener(() => void saveAwaitedConsent().catch(console.error));
}
