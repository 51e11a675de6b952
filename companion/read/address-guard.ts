import { isIP } from 'node:net';
import { webUrl } from '../../urls/hosts';
import { isPrivateHost, isPublicAddress, isVpnPlaceholder } from '../../urls/private-addresses';
import { bareHost, portOf } from './hosts';
import type { Resolver } from './look-up';

/** Without a port, any port. */
export interface AllowedHost {
  host: string;
  port?: number;
}

/** What the user has exempted from the guard, on the command line. */
export interface Allowance {
  allowPrivate?: boolean;
  allowedHosts?: AllowedHost[];
}

class AddressRefused extends Error {}

/** Parsing also turns every spelling of an IP address (`0x7f.1`, `2130706433`) into the usual one. */
export function pageAddress(text: string, base?: string): URL {
  const given = text.trim();
  const lacksScheme = !base && /^([^\s:/]+|\[[^\]]+\])(:\d+)?([/?#]|$)/.test(given);
  const url = webUrl(lacksScheme ? `https://${given}` : given, base);
  if (!url) throw new AddressRefused(`${JSON.stringify(given.slice(0, 200))} is not an http(s) address.`);
  if (url.username || url.password) throw new AddressRefused('An address with a login in it is not read.');
  return url;
}

export const isAllowedHost = (url: URL, { allowedHosts = [] }: Allowance) =>
  allowedHosts.some(({ host, port = portOf(url) }) => host === bareHost(url.hostname) && port === portOf(url));

/**
 * Throws unless the host is a public or an allowed one. If a name was looked up, it resolves to the addresses that were
 * checked, and the connection must be held to them: a second look-up could give others.
 */
export async function checkedAddresses(
  url: URL,
  access: Allowance & { resolve: Resolver; isProxied?: boolean },
): Promise<string[] | undefined> {
  if (access.allowPrivate || isAllowedHost(url, access)) return undefined;
  const host = bareHost(url.hostname);
  const refusal = (verb: string) =>
    new AddressRefused(
      `${url.hostname} ${verb} a loopback, link-local or private address. Only the user can allow that, with --allow-host for one host or --allow-private for all.`,
    );
  if (isPrivateHost(url)) throw refusal('is');
  // An onion service has no address, and its name must reach no DNS server (RFC 7686).
  if (isIP(host) || (access.isProxied && host.endsWith('.onion'))) return undefined;

  const addresses = await access.resolve(url.hostname);
  if (addresses.length === 0) throw new Error(`${host} was not found. Check the address and the network connection.`);
  const mayConnect = (address: string) => isPublicAddress(address) || (!access.isProxied && isVpnPlaceholder(address));
  if (!addresses.every(mayConnect)) throw refusal('leads to');
  return addresses;
}
