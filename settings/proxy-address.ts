import { PhraseError, phrase } from '../contract/phrase';
import { percentDecoded } from '../urls/percent-decoded';

export interface ProxyLogin {
  username: string;
  password: string;
}

export interface ParsedProxy {
  /** `scheme://host:port`, without the login. */
  address: string;
  login?: ProxyLogin;
}

const DEFAULT_PORTS: Record<string, number> = { http: 80, https: 443, socks5: 1080 };

/** Reads `[scheme://][user:password@]host[:port]` or `host:port:user:password`. No error repeats the login. */
export function parseProxy(text: string): ParsedProxy {
  const [, named, rest = ''] = /^(?:([a-z][a-z\d]*):\/\/)?(.*?)\/?$/is.exec(text.trim()) ?? [];
  const scheme = named?.toLowerCase().replace(/^socks(5h)?$/, 'socks5') ?? 'http';
  if (!Object.hasOwn(DEFAULT_PORTS, scheme))
    throw new PhraseError(phrase('Sheaf can use http, https and socks5 proxies, not {scheme}.', { scheme }));

  const inFront = /^(?<username>[^:]*)(?::(?<password>.*))?@(?<place>[^@]*)$/.exec(rest)?.groups;
  const behind = /^(?<place>[^:[@]+:\d+):(?<username>[^:@]+):(?<password>.*)$/.exec(rest)?.groups;
  const { place = rest, username, password = '' } = behind ?? inFront ?? {};
  const [, host = '', port] = /^(\[[\da-f:.]+\]|[^\s:/?#\\]+)(?::(\d+))?$/i.exec(place) ?? [];
  if (!URL.canParse(`http://${host}`) || !(named || port)) {
    throw new Error('Write a proxy as http://host:port or socks5://host:port, with any login as user:password@host.');
  }
  const number = Number(port ?? DEFAULT_PORTS[scheme]);
  if (number < 1 || number > 65_535)
    throw new PhraseError(phrase('A port is a number from 1 to 65535, not {port}.', { port: String(port) }));

  const address = `${scheme}://${new URL(`http://${host}`).hostname}:${number}`;
  if (!username) return { address };
  return {
    address,
    login: behind ? { username, password } : { username: percentDecoded(username), password: percentDecoded(password) },
  };
}

export function proxyUrlOf({ address, login }: ParsedProxy): string {
  if (!login) return address;
  const encoded = [login.username, login.password].map((part) => encodeURIComponent(part.toWellFormed()));
  return address.replace('://', () => `://${encoded.join(':')}@`);
}
