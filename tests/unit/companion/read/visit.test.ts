import { promises as dns } from 'node:dns';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { askCurl, sendByCurl } from '../../../../companion/host/curl';
import { extract } from '../../../../companion/read/extract';
import { guardedSender } from '../../../../companion/read/guarded-request';
import { KEPT_MS, PageCache } from '../../../../companion/read/page-cache';
import { partOf } from '../../../../companion/read/parts';
import { visit } from '../../../../companion/read/visit';
import { nameServer, PUBLIC_ADDRESS } from '../../../support/name-server';
import { startProviders } from '../../../support/provider-server';
import { startHttpProxy } from '../../../support/proxy-servers';

vi.mock('../../../../companion/host/curl', { spy: true });

// The proxy leads every request to the loopback server, so that a page can have a public name.
const sites = await startProviders();
const proxy = await startHttpProxy(sites);
const { signal } = new AbortController();
afterAll(() => Promise.all([proxy.close(), sites.close()]));
afterEach(() => {
  sites.requests.length = 0;
  vi.useRealTimers();
});

sites.on(
  'resolver.test',
  nameServer((name) => [name === 'inside.example.org' ? '127.0.0.1' : PUBLIC_ADDRESS]),
);
const send = guardedSender({ proxyUrl: proxy.address, env: { SHEAF_DNS: 'http://resolver.test/' } });
const render = () => Promise.reject(new Error('There is no browser.'));
const redirect = (location, headers = {}) => ({ status: 302, headers: { location, ...headers } });

function read(replies) {
  sites.on('example.org', ({ url }) => replies[decodeURI(url.pathname)]);
  return visit(new URL('http://example.org/'), { userAgent: 'Test', send, extract, render }, signal);
}

test('redirects of each kind are followed once, without cookies', async () => {
  const page = await read({
    '/': redirect('/go', { 'set-cookie': 'seen=1' }),
    '/go': { body: `<meta http-equiv="Refresh" content="0; URL='/otter'">` },
    '/otter': { body: '<title>Otter\u001b[2J</title><p>It\u009b floats.' },
  });
  expect(page).toMatchObject({ url: 'http://example.org/otter', title: 'Otter [2J', content: 'It floats.' });
  expect(sites.requestsTo('*.example.org').map(({ url, headers }) => [url.pathname, headers.cookie])).toEqual(
    [['/'], ['/go'], ['/otter']].map(([path]) => [path, undefined]),
  );
});

test.each([
  [redirect(`http://127.0.0.1:${sites.httpPort}/`), /--allow-private/],
  [redirect('http://inside.example.org/'), /leads to a loopback/],
  [{ body: `<meta http-equiv="refresh" content="0;url=http://2130706433:${sites.httpPort}/">` }, /--allow-private/],
  [redirect('file:///nowhere'), /not an http/],
  [redirect('/'), /wall: a circle of redirects/],
  [{ status: 403, body: '<p>No.' }, /wall: a refusal \(HTTP 403\)/],
  [{ status: 429, headers: { 'retry-after': '30' } }, /wall: a rate limit.*30 seconds/],
  [{ status: 503, body: '<title>Just a moment...</title>' }, /wall: a check/],
  [{ status: 202, headers: { 'x-amzn-waf-action': 'challenge' } }, /wall: a check/],
  [{ status: 404, body: '<p>Gone.' }, /HTTP 404/],
  [{ body: '<script>draw()</script>' }, /no text.*There is no browser/],
  [{ body: gzipSync(Buffer.alloc(33 * 1024 * 1024)), headers: { 'content-encoding': 'gzip' } }, /limit of 32 MB/],
])('reply %# ends the visit with its cause', async (reply, cause) => {
  await expect(read({ '/': reply })).rejects.toThrow(cause);
  expect(sites.requests.filter(({ url }) => url.host !== 'resolver.test')).toHaveLength(1);
});

test.each([
  ['caf\xc3\xa9', '/caf%C3%A9'],
  ['caf\xe9', '/caf%E9'],
])('a redirect to %j keeps its bytes', async (location, path) => {
  const send = async ({ url }) =>
    url.endsWith('/')
      ? { url, ...redirect(location) }
      : { url, status: 200, headers: {}, body: Buffer.from('Arrived.') };
  const page = await visit(new URL('http://example.org/'), { userAgent: 'Test', send, extract, render }, signal);
  expect(page.url).toBe(`http://example.org${path}`);
});

test('redirects have a limit', async () => {
  const chain = Array.from({ length: 12 }, (_, index) => [`/${index || ''}`, redirect(`/${index + 1}`)]);
  await expect(read(Object.fromEntries(chain))).rejects.toThrow(/limit of 10/);
});

test('curl is held to the addresses that were checked, and looks nothing up again', async () => {
  vi.mocked(askCurl).mockResolvedValueOnce({ status: 200, headers: [], body: Buffer.alloc(0) });
  const request = { url: `http://pinned.localhost:${sites.httpPort}/`, method: 'GET', headers: {} };
  vi.spyOn(dns, 'lookup').mockResolvedValue([{ address: PUBLIC_ADDRESS }] as never);
  await guardedSender({ env: {} })({ ...request, url: 'http://example.org/' }, signal);
  expect(vi.mocked(askCurl).mock.lastCall[2].addresses).toEqual([PUBLIC_ADDRESS]);

  // curl's own answer for this name is 127.0.0.1, where the server is.
  await expect(sendByCurl(request, signal, { addresses: ['127.0.0.2'] })).rejects.toThrow(/refused the connection/);
  await sendByCurl(request, signal, { addresses: ['127.0.0.2', '127.0.0.1'] });
  expect(sites.requests).toHaveLength(1);
});

test.each([1, 2, 7, 50, 1000])('parts of at most %i join up to the page', (maxLength) => {
  const page = { url: 'u', title: 't', content: 'Otters 🦦🦦 float.\n\nThey\nsleep holding hands.\n\n'.repeat(9) };
  const parts = [partOf(page, 0, maxLength)];
  while (parts.at(-1).nextOffset) parts.push(partOf(page, parts.at(-1).nextOffset, maxLength));
  expect(parts.map(({ content }) => content).join('')).toBe(page.content);
  expect(parts.filter(({ content }) => !content.isWellFormed() || [...content].length > maxLength)).toEqual([]);
  expect(() => partOf(page, 9999)).toThrow(/past the page's end/);
});

test('a page is kept for a while, under both its addresses', () => {
  vi.useFakeTimers();
  const cache = new PageCache();
  const page = { url: 'reached', title: '', content: 'a' };
  cache.keep('asked', page);
  expect([cache.get('asked'), cache.get('reached'), cache.get('other')]).toEqual([page, page, undefined]);
  vi.advanceTimersByTime(KEPT_MS);
  expect(cache.get('asked')).toBeUndefined();
});
