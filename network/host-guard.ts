import browser from 'webextension-polyfill';
import { EngineError } from '../contract/outcome';
import { phrase } from '../contract/phrase';
import { isHostAllowed, webUrl } from '../urls/hosts';

/** Whose requests these are, and where they may go. */
export interface HostScope {
  id: string;
  hosts: readonly string[];
}

/** Throws unless the user approved the address's host for this owner. */
export function checkApproved({ id, hosts }: HostScope, address: string): URL {
  const url = webUrl(address);
  if (!url)
    throw new EngineError(
      'failed',
      phrase('"{address}" is not an http(s) address.', { address: address.slice(0, 200) }),
    );
  if (isHostAllowed(url.hostname, hosts)) return url;
  // Offered for approval, a name with a star in it would be read as a pattern.
  if (/\*|%2a/i.test(url.hostname))
    throw new EngineError('failed', phrase('"{host}" is not a host name.', { host: url.hostname }));
  throw new EngineError(
    'setup',
    phrase('It wants to contact {host}, which you have not allowed.', { host: url.hostname }),
    {
      remedy: { kind: 'allow', id, hosts: [url.hostname] },
    },
  );
}

/** Long enough for one search's requests, and too short for the user to have withdrawn anything. */
const GRANTS_LIFE_MS = 500;

let granted: { at: number; hosts: Promise<string[]> } | undefined;

/** Asks for the granted hosts now, so that the requests that follow at once need not each wait for an answer. */
export function readGrantsAhead(): void {
  const hosts = browser.permissions
    .getAll()
    .then(({ origins = [] }) => origins.flatMap((pattern) => /^\*:\/\/([^/]+)\/\*$/.exec(pattern)?.[1] ?? []));
  granted = { at: performance.now(), hosts };
}

async function isGranted({ protocol, hostname }: URL): Promise<boolean> {
  const recent = granted && performance.now() - granted.at < GRANTS_LIFE_MS ? await granted.hosts : [];
  if (isHostAllowed(hostname, recent)) return true;
  return browser.permissions.contains({ origins: [`${protocol}//${hostname}/*`] });
}

/** Also throws unless the browser grants the host: without that, the request would go out and name the extension. */
export async function checkReachable(scope: HostScope, address: string): Promise<URL> {
  const url = checkApproved(scope, address);
  if (await isGranted(url)) return url;
  const hosts = scope.hosts.includes('*') ? [url.hostname] : [...scope.hosts];
  throw new EngineError(
    'setup',
    phrase("Sheaf needs the browser's permission to contact {hosts}.", { hosts: url.hostname }),
    {
      remedy: { kind: 'allow', id: scope.id, hosts },
    },
  );
}
