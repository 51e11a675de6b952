import browser from 'webextension-polyfill';
import { EngineError } from '../../contract/outcome';
import { isHostAllowed, sharedHosts } from '../../urls/hosts';
import type { HostScope } from '../host-guard';
import { openFrameWindow } from './frame-window';
import type { PageWindow } from './page-window';
import { openTabWindow } from './tab-window';

export interface PageOptions {
  scope: HostScope;
  /** The hosts that may have the user's cookies. */
  cookieSites: readonly string[];
  signal: AbortSignal;
  /** The tab is kept for the next search. */
  keepsTab?: boolean;
}

/** A tab has all of the user's cookies, so it opens only for a site that may have them, and stays on such sites. */
export function openWindowFor({ hostname }: URL, options: PageOptions): Promise<PageWindow> {
  const { scope, cookieSites, signal, keepsTab } = options;
  if (import.meta.env.FIREFOX && !browser.tabs.hide)
    throw new EngineError('failed', 'It needs its page loaded out of sight, which this browser cannot do.');
  if (isHostAllowed(hostname, cookieSites))
    return openTabWindow(scope, sharedHosts(scope.hosts, cookieSites), signal, keepsTab);
  if (!import.meta.env.FIREFOX) return openFrameWindow(scope);
  // Framing a site means lifting its security policy, which Mozilla forbids.
  throw new EngineError('setup', "In Firefox its page opens in a hidden tab, which has the browser's cookies.", {
    remedy: { kind: 'allow-cookies', id: scope.id, sites: [hostname] },
  });
}
