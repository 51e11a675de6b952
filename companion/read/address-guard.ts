import { BlockList, isIP } from 'node:net';
import { webUrl } from '../../urls/hosts';
import { bareHost, familyOf, portOf } from './hosts';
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

const NOT_PUBLIC_V4 = [
  ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12', '192.168.0.0/16'],
  ...['192.0.0.0/24', '192.0.2.0/24', '198.18.0.0/15', '198.51.100.0/24', '203.0.113.0/24', '224.0.0.0/3'],
  // Azure's machines reach their host at this public-looking address.
  '168.63.129.16/32',
];
/** The ranges reserved for protocols (Teredo among them), for documentation and for 6to4. */
const NOT_PUBLIC_V6 = ['2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20'];
/** Mapped and NAT64 addresses are as public as the IPv4 address that they end in. */
const V4_CARRIERS = ['::ffff:', '64:ff9b::'];
const LOCAL_NAME = /^[^.]*$|\.(localhost|localdomain|local|internal|lan|home\.arpa)$/;

function rangeTest(ranges: string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const [start = '', bits] of ranges.map((range) => range.split('/'))) {
    list.addSubnet(start, Number(bits), familyOf(start));
  }
  return (address) => list.check(address, familyOf(address));
}

const carried = (range: string) =>
  V4_CARRIERS.map((prefix) => prefix + range.replace(/\d+$/, (bits) => String(96 + Number(bits))));
const isInUse = rangeTest(['0.0.0.0/0', '2000::/3', ...carried('0.0.0.0/0')]);
const isSetAside = rangeTest([...NOT_PUBLIC_V4, ...NOT_PUBLIC_V4.flatMap(carried), ...NOT_PUBLIC_V6]);
/** VPN clients such as Clash answer every look-up with one of these, and carry the connection themselves. */
const isVpnPlaceholder = rangeTest(['198.18.0.0/15']);

const isPublic = (address: string) => isInUse(address) && !isSetAside(address);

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
  if (isIP(host) ? !isPublic(host) : LOCAL_NAME.test(host)) throw refusal('is');
  // An onion service has no address, and its name must reach no DNS server (RFC 7686).
  if (isIP(host) || (access.isProxied && host.endsWith('.onion'))) return undefined;

  const addresses = await access.resolve(url.hostname);
  if (addresses.length === 0) throw new Error(`${host} was not found. Check the address and the network connection.`);
  const mayConnect = (address: string) => isPublic(address) || (!access.isProxied && isVpnPlaceholder(address));
  if (!addresses.every(mayConnect)) throw refusal('leads to');
  return addresses;
}
