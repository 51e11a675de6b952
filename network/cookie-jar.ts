import { parseSetCookie } from 'set-cookie-parser';
import type { HttpResponse } from '../contract/http';
import { isWithinDomain } from '../urls/hosts';

export interface Cookie {
  name: string;
  value: string;
  domain: string;
  hostOnly: boolean;
  path: string;
  secure: boolean;
  expires?: number;
}

const MOST_COOKIES = 100;

const isLive = (cookie: Cookie) => cookie.expires === undefined || cookie.expires > Date.now();

function isFor(cookie: Cookie, { hostname, pathname, protocol }: URL): boolean {
  const folder = cookie.path.endsWith('/') ? cookie.path : `${cookie.path}/`;
  return (
    (cookie.hostOnly ? hostname === cookie.domain : isWithinDomain(hostname, cookie.domain)) &&
    (pathname === cookie.path || pathname.startsWith(folder)) &&
    (!cookie.secure || protocol === 'https:')
  );
}

/** The cookies that a provider set for one engine. They never meet the browser's own. */
export class CookieJar {
  constructor(
    private cookies: Cookie[] = [],
    private readonly onChange?: (cookies: Cookie[]) => void,
  ) {}

  take(response: HttpResponse): void {
    const lines = response.headers.filter(([name]) => name === 'set-cookie').map(([, line]) => line);
    if (lines.length === 0) return;
    const { hostname, pathname } = new URL(response.url);
    for (const set of parseSetCookie(lines, { decodeValues: false })) {
      const domain = set.domain?.replace(/^\./, '').toLowerCase() || hostname;
      if (!isWithinDomain(hostname, domain) || (domain !== hostname && !domain.includes('.'))) continue;
      const path = set.path?.startsWith('/') ? set.path : pathname.replace(/\/[^/]*$/, '') || '/';
      const expires = set.maxAge === undefined ? set.expires?.getTime() : Date.now() + set.maxAge * 1000;
      const others = this.cookies.filter((old) => old.name !== set.name || old.domain !== domain || old.path !== path);
      const cookie = { name: set.name, value: set.value, domain, hostOnly: !set.domain, path, secure: !!set.secure };
      this.cookies = [...others, { ...cookie, ...(Number.isFinite(expires) && { expires }) }];
    }
    this.cookies = this.cookies.filter(isLive).slice(-MOST_COOKIES);
    this.onChange?.(this.cookies);
  }

  /** The `Cookie` header for an address. Cookies that the request gives itself win over stored ones. */
  header(url: URL, given = ''): string {
    const givenNames = given.split(';').map((pair) => pair.split('=')[0]?.trim());
    const stored = this.cookies
      .filter((cookie) => isLive(cookie) && isFor(cookie, url) && !givenNames.includes(cookie.name))
      .map(({ name, value }) => `${name}=${value}`);
    return [given, ...stored].filter(Boolean).join('; ');
  }
}
