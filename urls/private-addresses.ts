import ipaddr from 'ipaddr.js';

const LOCAL_NAME = /^[^.]*$|\.(localhost|localdomain|local|internal|lan|home\.arpa)$/;
/** Azure's machines reach their host at this public-looking address. */
const AZURE_HOST = '168.63.129.16';
const NAT64 = ipaddr.parseCIDR('64:ff9b::/96');
const GLOBAL_V6 = ipaddr.parseCIDR('2000::/3');
const VPN_PLACEHOLDERS = ipaddr.parseCIDR('198.18.0.0/15');

/** An IPv6 address that carries an IPv4 one is as public as that. */
function parsed(text: string) {
  const address = ipaddr.process(text.replace(/^\[|\]$/g, ''));
  const isCarrier = address.kind() === 'ipv6' && address.match(NAT64);
  return isCarrier ? ipaddr.fromByteArray(address.toByteArray().slice(12)) : address;
}

export function isPublicAddress(text: string): boolean {
  // ipaddr.js takes the retired form `::1.2.3.4` for `::ffff:1.2.3.4`, but no system routes it there.
  if (/^::\d+\./.test(text)) return false;
  const address = parsed(text);
  if (address.kind() === 'ipv6' && !address.match(GLOBAL_V6)) return false;
  return address.range() === 'unicast' && address.toString() !== AZURE_HOST;
}

/** VPN clients such as Clash answer every look-up with one of these, and carry the connection themselves. */
export function isVpnPlaceholder(text: string): boolean {
  const address = parsed(text);
  return address.kind() === 'ipv4' && address.match(VPN_PLACEHOLDERS);
}

/** Whether the host alone gives itself away. `URL` has by now turned each spelling of an address into the usual one. */
export function isPrivateHost({ hostname }: URL): boolean {
  const host = hostname.replace(/\.+$/, '');
  return /^\[|^[\d.]+$/.test(host) ? !isPublicAddress(host) : LOCAL_NAME.test(host);
}
