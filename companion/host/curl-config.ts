import { webUrl } from '../../urls/hosts';
import type { CurlRequest } from '../protocol/calls';

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
/** curl sets these headers itself, and asks only for compression that it can unpack. */
const SET_BY_CURL = new Set(['host', 'content-length', 'transfer-encoding', 'accept-encoding', 'expect']);

/** One line of a config file. Inside quotes, with no line break, a value can only ever be that option's value. */
function option(name: string, value: string): string {
  if (/[\r\n\0]/.test(value)) throw new Error(`The request's ${name} has a line break in it.`);
  return `${name} = "${value.replace(/[\\"]/g, '\\$&')}"`;
}

function headerLines(headers: Record<string, string>): string[] {
  return Object.entries(headers).flatMap(([name, value]) => {
    // This also refuses a leading "@", which curl would read as the name of a file.
    if (!TOKEN.test(name)) throw new Error(`${JSON.stringify(name)} is not a header name.`);
    return SET_BY_CURL.has(name.toLowerCase()) ? [] : option('header', `${name}: ${value}`);
  });
}

function proxyAddress(proxyUrl: string): string {
  if (!/^(https?|socks5h?):\/\/[^/]+$/.test(proxyUrl))
    throw new Error('The proxy is neither an HTTP nor a SOCKS5 one.');
  // With the "h" the proxy looks up names, which would otherwise leak to the local network.
  return proxyUrl.replace(/^socks5:/, 'socks5h:');
}

/** The addresses are pinned for every host name, in case curl spells this one differently. */
function pinnedTo({ port, protocol }: URL, addresses: string[], isProxied: boolean): string {
  const list = addresses.map((address) => (address.includes(':') ? `[${address}]` : address));
  // curl then asks the proxy for a tunnel to the address. The name goes only to the site, for TLS and in `Host`.
  if (isProxied) return option('connect-to', `::${list[0]}:`);
  return option('resolve', `*:${port || (protocol === 'https:' ? 443 : 80)}:${list.join(',')}`);
}

/** All of a request, for curl's standard input: on its command line other users could read the logins. */
export function curlConfig(
  { url, method, headers, proxyUrl }: CurlRequest,
  bodyFile?: string,
  addresses?: string[],
): string {
  const address = webUrl(url);
  if (!address) throw new Error(`"${url.slice(0, 200)}" is not an http(s) address.`);
  if (!TOKEN.test(method)) throw new Error(`${JSON.stringify(method)} is not a request method.`);
  const hasType = Object.keys(headers).some((name) => name.toLowerCase() === 'content-type');
  const lines = [
    ...['silent', 'show-error', 'include', 'suppress-connect-headers', 'globoff'],
    option('proto', '=http,https'),
    option('url', address.href),
    method === 'HEAD' ? 'head' : option('request', method),
    // Empty values override the environment, so that only the chosen proxy is used and no host skips it.
    option('proxy', proxyUrl === undefined ? '' : proxyAddress(proxyUrl)),
    option('noproxy', ''),
    ...(addresses ? [pinnedTo(address, addresses, proxyUrl !== undefined)] : []),
    option('header', 'Expect:'),
    ...(hasType ? [] : [option('header', 'Content-Type:')]),
    ...headerLines(headers),
    ...(bodyFile ? [option('data-binary', `@${bodyFile}`)] : []),
  ];
  return `${lines.join('\n')}\n`;
}
