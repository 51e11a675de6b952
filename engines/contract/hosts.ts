import type { FieldValues } from './fields';

export function isWithinDomain(host: string, domain: string): boolean {
  return host === domain || host.endsWith(`.${domain}`);
}

export function isHostAllowed(host: string, allowed: readonly string[]): boolean {
  return allowed.some(
    (entry) => entry === '*' || entry === host || (entry.startsWith('*.') && isWithinDomain(host, entry.slice(2))),
  );
}

/** The match patterns that the browser's permissions API takes. */
export function originPatterns(hosts: readonly string[]): string[] {
  return [...new Set(hosts)].map((host) => `*://${host}/*`);
}

/** The address if it is an http(s) one, else nothing. */
export function webUrl(address: string, base?: string): URL | undefined {
  try {
    const url = new URL(address, base);
    return url.protocol === 'https:' || url.protocol === 'http:' ? url : undefined;
  } catch {
    return undefined;
  }
}

/** The hosts of the addresses that the user typed into settings. Typing one approves it. */
export function hostsInValues(saved: FieldValues): string[] {
  const addresses = Object.values(saved)
    .flat()
    .filter((value) => !value.startsWith('data:'))
    .flatMap((value) => value.match(/https?:\/\/[^\s"',\\]+/gi) ?? []);
  const hosts = addresses.flatMap((address) => webUrl(address)?.hostname ?? []);
  return [...new Set(hosts)].filter((host) => !host.includes('*'));
}
