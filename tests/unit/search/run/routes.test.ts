import { afterEach, describe, expect, test, vi } from 'vitest';
import { EngineError } from '../../../../contract/outcome';
import { createResponse } from '../../../../decoding/response';
import { builtInEngines } from '../../../../engines/built-ins';
import { isDecoy as isOffTopic } from '../../../../search/run/decoys/decoy';
import { PREFERRED_FOR_MS } from '../../../../search/run/routes';
import { runEngine } from '../../../../search/run/run-engine';
import { bingPage } from '../../../providers/bing';
import { duckduckgoBlock, duckduckgoPage } from '../../../providers/duckduckgo';
import { sampleRows } from '../../../providers/samples';
import { fakeServices } from '../../../support/fake-engines';

const UNKNOWN = { body: '<p>Welcome</p>' };
const SCRIPT = { status: 202, body: '<script>let jsa = 4;</script>' };
const ROWS = { body: duckduckgoPage(sampleRows('duckduckgo', 'sea otter', 1), { s: 10, vqd: '4-a' }) };
const TOKEN = { body: '<script>vqd="4-a"</script>' };
const CLOSED = new EngineError('failed', 'A rendered page cannot go through a proxy.');

/** An engine whose provider gives `replies` in turn. Each search names the routes that it asked by. */
function provider(id) {
  const engine = builtInEngines.find((builtIn) => builtIn.id === id);
  const services = { ...fakeServices(), limiter: { takeTurn: async () => {} } };
  return async (replies, { configHash = '', timeoutMs = 8000, ...own } = {}) => {
    const sent = [];
    services.openContext = async (_, controls) => ({
      ...controls,
      async fetch(request) {
        const reply = replies[sent.push({ ...request, rendered: controls.rendered }) - 1];
        if (reply instanceof Error) throw reply;
        const { status = 200, headers = [], body } = await reply;
        return createResponse({ url: request.url, status, headers, body });
      },
    });
    const request = {
      query: 'sea otter',
      type: engine.types[0],
      page: 1,
      time: 'any',
      safe: 'off',
      settings: {},
      ...own,
    };
    const { signal } = new AbortController();
    const isDecoy = async (results) => isOffTopic(['sea', 'otter'], results);
    const end = await runEngine({ engine, request, isDecoy, timeoutMs, configHash, signal, onRows() {} }, services);
    const asked = sent.map(({ url, rendered }) => (rendered ? 'rendered' : new URL(url).pathname.replaceAll('/', '')));
    return { ...end, sent, asked };
  };
}

afterEach(() => vi.useRealTimers());

describe('within one search', () => {
  test.each([
    ['rows', [ROWS], 'results', 'html'],
    ['an unknown layout', [UNKNOWN, ROWS], 'results', 'lite'],
    ['a script challenge', [SCRIPT, UNKNOWN, ROWS], 'results', 'rendered'],
    ['a refusal that asks for scripts', [{ status: 403, body: 'Please enable JavaScript.' }, ROWS], 'results', 'lite'],
    ['nothing on the next route', [UNKNOWN, { body: duckduckgoPage([]) }], 'empty', 'lite'],
    ['no use on any route', [UNKNOWN, UNKNOWN, UNKNOWN], 'changed', 'html'],
    ['an error on the next route', [UNKNOWN, { status: 500, body: '' }], 'changed', 'html'],
    ['a route that is closed', [UNKNOWN, UNKNOWN, CLOSED], 'changed', 'html'],
    ['an error', [{ status: 500, body: '' }], 'failed', 'html'],
  ])('%s', async (_, replies, outcome, route) => {
    const end = await provider('duckduckgo')(replies);
    expect(end).toMatchObject({ outcome, route, asked: ['html', 'lite', 'rendered'].slice(0, replies.length) });
    expect(end.restsUntil).toBeUndefined();
  });

  test.each([
    ['a captcha', [duckduckgoBlock]],
    ['a rate limit', [{ status: 429, body: SCRIPT.body }]],
    ['a plain refusal', [{ status: 403, body: 'No.' }]],
    ['a captcha that needs scripts', [{ status: 403, body: 'Enable JavaScript to solve the captcha.' }]],
    ['a challenge that asks for a wait', [{ ...SCRIPT, headers: [['retry-after', '60']] }]],
    ['a captcha on the next route', [UNKNOWN, duckduckgoBlock]],
    ['a challenge that no route can meet', [SCRIPT, SCRIPT, CLOSED]],
  ])('%s rests the engine, and is not gone round', async (_, replies) => {
    const search = provider('duckduckgo');
    const end = await search([...replies, ROWS]);
    expect([end.outcome, end.asked.length]).toEqual(['blocked', replies.length]);
    expect(await search([ROWS])).toMatchObject({ outcome: 'skipped', asked: [] });
  });

  test('a later route that runs out of time leaves the first failure, with its response', async () => {
    const end = await provider('duckduckgo')([UNKNOWN, new Promise(() => {})], { timeoutMs: 200 });
    expect([end.outcome, end.response.text]).toEqual(['changed', UNKNOWN.body]);
  });

  test("Bing's decoy leads to its rendered page, and stands if that is closed", async () => {
    const [decoy, real] = ['tax forms', 'sea otter'].map((query) => ({ body: bingPage(sampleRows('bing', query, 1)) }));
    expect(await provider('bing')([decoy, real])).toMatchObject({ outcome: 'results', asked: ['search', 'rendered'] });
    expect(await provider('bing')([decoy, CLOSED])).toMatchObject({ outcome: 'decoy', results: [] });
  });
});

describe('DuckDuckGo Images answers with a challenge', () => {
  const search = (last) =>
    provider('duckduckgo-images')([TOKEN, { body: '{"challenge":{}}' }, last], { size: 'large' });

  test('its rendered page is read', async () => {
    const body = `<figure><div><img src="//external-content.duckduckgo.com/iu/?u=https%3A%2F%2Fa.example%2Fs.jpg">
      <p>1200 × 800</p></div><figcaption><a href="https://b.example/otter"><p>Sea otter</p><p>b.example</p></a></figcaption></figure>`;
    const { results, sent } = await search({ body });
    expect(results).toMatchObject([
      { url: 'https://b.example/otter', title: 'Sea otter', thumbnail: 'https://a.example/s.jpg', width: 1200 },
    ]);
    expect(new URL(sent[2].url).searchParams.get('iaf')).toBe('size:Large');
  });

  test('a check there blocks it', async () => {
    expect(await search(duckduckgoBlock)).toMatchObject({ outcome: 'blocked', asked: ['', 'i.js', 'rendered'] });
  });

  test('where a page needs leave to open, that is offered', async () => {
    const remedy = { kind: 'allow-cookies', id: 'duckduckgo-images' };
    expect(await search(new EngineError('setup', 'It needs a tab.', { remedy }))).toMatchObject({
      outcome: 'setup',
      remedy,
    });
  });
});

describe('across searches', () => {
  test.each([
    [0.99, '', 'lite'],
    [1.005, '', 'html'],
    [-0.1, '', 'html'],
    [0.02, 'configured anew', 'html'],
  ])('at %d of the time that a route is preferred %s, the first is %s', async (share, configHash, first) => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const search = provider('duckduckgo');
    await search([UNKNOWN, ROWS]);
    const start = Date.now();
    vi.setSystemTime(start + 0.01 * PREFERRED_FOR_MS);
    await search([ROWS]);
    vi.setSystemTime(start + share * PREFERRED_FOR_MS);
    expect((await search([ROWS], { configHash })).asked).toEqual([first]);
  });

  test('a route that stops working loses its place', async () => {
    const search = provider('duckduckgo');
    await search([UNKNOWN, ROWS]);
    expect((await search([UNKNOWN, ROWS])).asked).toEqual(['lite', 'html']);
    expect((await search([ROWS])).asked).toEqual(['html']);
  });

  test('a later page goes on by the route that gave its cursor, whichever is first by then', async () => {
    const search = provider('duckduckgo');
    const byHtml = await search([ROWS]);
    const byLite = await search([UNKNOWN, ROWS]);
    expect((await search([ROWS], { page: 2, cursor: byHtml.next })).asked).toEqual(['html']);
    const second = await search([ROWS], { page: 2, cursor: byLite.next });
    expect(second.sent[0].body).toBe('q=sea+otter&s=10&vqd=4-a&kl=wt-wt&df=&kp=-2');
    // The site itself would only give the first page again.
    expect(await search([UNKNOWN, ROWS], { page: 3, cursor: second.next })).toMatchObject({
      outcome: 'changed',
      asked: ['lite'],
    });
  });
});
