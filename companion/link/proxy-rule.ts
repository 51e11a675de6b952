import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { headlessProfile } from '../headless/headless-browser';
import type { HeadlessLease } from '../headless/lease';
import { privateFolder, sheafHome } from '../places';
import type { ProxyUse } from '../protocol/calls';
import type { BrowserLink } from './browser-link';

// Once a browser of the user's has proxies, no caller goes direct unless the user allows it. Both facts are kept as empty
// files, which outlast the browser and cannot be half written.
const notesFolder = () => sheafHome('proxied-browsers');
const directFile = () => sheafHome('direct-allowed');

const WOULD_GO_DIRECT = `Nothing was sent: your browser has proxies, and this would go around them. Do one of these:
- Open that browser. In Sheaf's options, under Network, let it search and read for the terminal and coding agents.
- Give the headless browser proxies of its own: sheaf proxy URL
- Say that going direct is fine: sheaf proxy --direct`;

export function noteProxyUse({ profileId, usesProxies }: ProxyUse): void {
  const file = join(privateFolder(notesFolder()), profileId.replace(/[^\w-]/g, '-'));
  if (usesProxies) writeFileSync(file, '');
  else rmSync(file, { force: true });
}

export function allowDirect(isAllowed: boolean): void {
  if (isAllowed) writeFileSync(directFile(), '');
  else rmSync(directFile(), { force: true });
}

/** The connected browsers count too, in case one's note could not be written. */
export function needsProxy(connected: readonly BrowserLink[] = []): boolean {
  if (existsSync(directFile())) return false;
  const notes = existsSync(notesFolder()) ? readdirSync(notesFolder()) : [];
  return notes.length > 0 || connected.some(({ usesProxies }) => usesProxies);
}

/** The browser to use, of those that allow the work. One with proxies comes first, and may be the only choice. */
export function chooseBrowser(connected: readonly BrowserLink[], allows: 'allowsSearches' | 'allowsReading') {
  const allowing = connected.filter((browser) => browser[allows]);
  const proxied = allowing.find(({ hasProxies }) => hasProxies) ?? allowing.find(({ usesProxies }) => usesProxies);
  return proxied ?? (needsProxy(connected) ? undefined : allowing[0]);
}

export async function requireHeadlessProxies(headless: HeadlessLease): Promise<void> {
  // A profile that was never made has no proxy, and need not be started to say so.
  const isMade = existsSync(headlessProfile());
  const hasProxies = isMade && (await headless.use((extension) => extension.call('report', null))).hasProxies;
  if (!hasProxies) throw new Error(WOULD_GO_DIRECT);
}
