import { BlockList, isIP } from 'node:net';
import { isWithinDomain } from '../../urls/hosts';
import { bareHost, familyOf, portOf } from './hosts';

/** A proxy on another machine has a loopback of its own, so browsers never ask it for these. */
const THIS_MACHINE = ['localhost', '127.0.0.0/8', '::1'];

/** Whether an entry of `no_proxy` covers the address: `*`, a domain, an IP address or a range, perhaps with a port. */
function covers(entry: string, url: URL): boolean {
  if (entry === '*') return true;
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (port && Number(port) !== portOf(url)) return false;
  const host = bareHost(url.hostname);
  const [start = '', bits] = bareHost(name).split('/');
  if (!isIP(start)) return isWithinDomain(host, start.replace(/^\*?\./, ''));
  const most = familyOf(start) === 'ipv6' ? 128 : 32;
  if (!isIP(host) || !(Number(bits ?? most) <= most) || bits === '') return false;
  const range = new BlockList();
  range.addSubnet(start, Number(bits ?? most), familyOf(start));
  return range.check(host, familyOf(host));
}

/** The proxy that the usual variables name for an address, with its login. */
export function environmentProxy(url: URL, env: NodeJS.ProcessEnv): string | undefined {
  const firstSet = (...names: string[]) =>
    names.flatMap((name) => [name, name.toUpperCase()]).find((name) => env[name]?.trim());
  const variable = firstSet(url.protocol === 'https:' ? 'https_proxy' : 'http_proxy', 'all_proxy');
  if (!variable) return undefined;
  const exceptions = env[firstSet('no_proxy') ?? '']?.toLowerCase().match(/[^\s,]+/g) ?? [];
  if ([...THIS_MACHINE, ...exceptions].some((entry) => covers(entry, url))) return undefined;

  const [, scheme = 'http', place] =
    /^(?:(https?|socks5h?|socks):\/\/)?([^/\s]+)\/?$/i.exec(env[variable]?.trim() ?? '') ?? [];
  // The value is not repeated, as it may hold a password.
  if (!place) throw new Error(`${variable} names neither an HTTP nor a SOCKS5 proxy, so nothing was read.`);
  // GNOME writes `socks://`.
  return `${scheme.toLowerCase().replace(/^socks$/, 'socks5')}://${place}`;
}
