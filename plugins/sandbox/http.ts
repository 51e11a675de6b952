import type { WireRequest, WireResponse } from '../protocol';

const BODILESS = new Set([204, 205, 304]);

/** A browser's `Request` drops the forbidden headers, so they are read from what the plugin wrote. */
function headersOf(headers: HeadersInit = {}): Record<string, string> {
  const entries = Symbol.iterator in headers ? [...headers] : Object.entries(headers);
  return Object.fromEntries(entries.filter(([, value]) => value != null).map(([name, value]) => [name, String(value)]));
}

export async function toWireRequest(input: RequestInfo | URL, init: RequestInit): Promise<WireRequest> {
  const given = input instanceof Request ? input : undefined;
  const headers = headersOf(init.headers ?? given?.headers);
  const request = { url: given?.url ?? String(input), method: init.method ?? given?.method, headers };
  const redirect = init.redirect ?? given?.redirect;
  const body = init.body ?? given?.body ?? undefined;
  if (body === undefined || typeof body === 'string') return { ...request, redirect, body };

  // Forms and blobs are encoded, and given their content type, as `fetch` would.
  const encoded = new Response(body);
  const type = encoded.headers.get('content-type');
  if (type && !Object.keys(headers).some((name) => /^content-type$/i.test(name))) headers['content-type'] = type;
  const bytes = new Uint8Array(await encoded.arrayBuffer());
  return { ...request, redirect, body: body instanceof URLSearchParams ? String(body) : bytes };
}

/** A real Response, whose `url` and `Set-Cookie` can be read although one that a script makes has neither. */
export function toResponse(wire: WireResponse, askedUrl: string): Response {
  const headers = new Headers();
  for (const [name, value] of wire.headers) {
    // Header values are bytes, and a character past those would be refused.
    headers.append(name, value.replace(/[\u0100-\u{10ffff}]+/gu, encodeURIComponent));
  }
  const body = BODILESS.has(wire.status) ? null : (wire.body as Uint8Array<ArrayBuffer>);
  const isOrdinary = wire.status >= 200 && wire.status <= 599;
  const response = new Response(body, { status: isOrdinary ? wire.status : 500, headers });
  const redirected = wire.url !== new URL(askedUrl).href.replace(/#.*/, '');

  function complete(target: Response): Response {
    return Object.defineProperties(target, {
      url: { value: wire.url },
      status: { value: wire.status },
      redirected: { value: redirected },
      headers: { value: headers },
      clone: { value: () => complete(Response.prototype.clone.call(target)) },
    });
  }
  return complete(response);
}

export async function toWireResponse(response: unknown): Promise<WireResponse> {
  if (!(response instanceof Response)) throw new Error('Its fetch must resolve to a Response.');
  const { url, status, headers } = response;
  return { url, status, headers: [...headers], body: new Uint8Array(await response.arrayBuffer()) };
}

/** On a server a constructed Response keeps its `Set-Cookie`, and transports count on that. */
export function keepCookiesOnResponses(): void {
  globalThis.Response = new Proxy(Response, {
    construct(Native, [body, init]: [BodyInit?, ResponseInit?], target) {
      const response: Response = Reflect.construct(Native, [body, init], target);
      const headers = new Headers(response.headers);
      const cookies = new Headers(init?.headers).getSetCookie();
      for (const cookie of cookies) headers.append('set-cookie', cookie);
      return cookies.length > 0
        ? Object.defineProperty(response, 'headers', { value: headers, configurable: true })
        : response;
    },
  });
}
