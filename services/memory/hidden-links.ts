import browser from 'webextension-polyfill';
import { webUrl } from '../../urls/hosts';

// Without access to all sites, Sheaf cannot see a tab's address. It can see a provider's redirect, though, as it has
// access to the provider. So it learns where a hidden link led with no request of its own.

const WATCH_MS = 60_000;

/** By the address that was redirected. An expected link has no target yet. */
const targets = new Map<string, string | undefined>();
const watchedHosts = new Set<string>();

function noteRedirect({ url, redirectUrl }: { url: string; redirectUrl: string }): void {
  if (targets.has(url)) targets.set(url, redirectUrl);
}

export function watchHiddenLink(link: string): void {
  const url = webUrl(link);
  if (!url || targets.has(url.href)) return;
  targets.set(url.href, undefined);
  if (watchedHosts.has(url.hostname)) return;
  watchedHosts.add(url.hostname);
  const listener: typeof noteRedirect = (details) => noteRedirect(details);
  const { onBeforeRedirect } = browser.webRequest;
  onBeforeRedirect.addListener(listener, { urls: [`*://${url.hostname}/*`], types: ['main_frame'] });
  setTimeout(() => {
    onBeforeRedirect.removeListener(listener);
    watchedHosts.delete(url.hostname);
    for (const known of targets.keys()) if (webUrl(known)?.hostname === url.hostname) targets.delete(known);
  }, WATCH_MS);
}

export const targetOf = (link: string) => targets.get(webUrl(link)?.href ?? '');
