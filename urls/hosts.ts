import type { FieldValues } from '../contract/fields';

export function isWithinDomain(host: string, domain: string): boolean {
  return host === domain || host.endsWith(`.${domain}`);
}

export function isHostAllowed(host: string, allowed: readonly string[]): boolean {
  return allowed.some(
    (entry) => entry === '*' || entry === host || (entry.startsWith('*.') && isWithinDomain(host, entry.slice(2))),
  );
}

/** The entries for the hosts that both lists allow. */
export function sharedHosts(some: readonly string[], others: readonly string[]): string[] {
  const within = (entries: readonly string[], all: readonly string[]) =>
    entries.filter((entry) => isHostAllowed(entry, all));
  return [...new Set([...within(some, others), ...within(others, some)])];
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

/** Whether it is an absolute http(s) address, spelled as such. Quicker than making one. */
export const isWebAddress = (address: string) => /^https?:\/\//i.test(address) && URL.canParse(address);

/** A token can have dots in it too, so a name without a scheme counts only under such a key. */
const NAMES_A_PLACE = /(host|hostname|url|domain|instance|server|endpoint|address|site)s?$/i;
const BARE_HOST = /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(?=(:\d+)?(\/\S*)?$)/gmu;

/** The hosts of the addresses that the user typed into settings. Typing one approves it. */
export function hostsInValues(saved: FieldValues): string[] {
  const addresses = Object.entries(saved).flatMap(([key, value]) => {
    const text = String(value).startsWith('data:') ? '' : [value].flat().join('\n');
    const bare = NAMES_A_PLACE.test(key) ? (text.match(BARE_HOST) ?? []) : [];
    return [...(text.match(/https?:\/\/[^\s"',\\]+/gi) ?? []), ...bare.map((host) => `https://${host}`)];
  });
  const hosts = addresses.flatMap((address) => webUrl(address)?.hostname ?? []);
  return [...new Set(hosts)].filter((host) => !host.includes('*'));
}
