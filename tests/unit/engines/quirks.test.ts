import { expect, test, vi } from 'vitest';
import { LIMITS } from '../../../contract/limits';
import { createResponse } from '../../../decoding/response';
import { followRedirects } from '../../../network/follow-redirects';
import { fetchSubject } from '../../../search/subject';
import { DATA, recordingsOf } from '../../support/recordings';
import { askStandIn, askWith } from './stand-in';

vi.mock('../../../network/host-guard', () => ({ checkReachable: async (_, address) => new URL(address) }));

test("a built-in's long answer is cut, after SearXNG's icons are left out", async () => {
  const rows = (engine) =>
    Array.from({ length: 600 }, (_, n) => ({ url: `https://example.org/${n}`, title: engine, engine }));
  const body = { results: [...rows('lucide'), ...rows('flickr')] };
  const { results } = await askWith('searxng', { body }, { type: 'images' });
  expect(results.map(({ title }) => title)).toEqual(Array(LIMITS.rowsPerAnswer).fill('flickr'));
});

test.each([
  ['empty', ['bing'], undefined, []],
  ['empty', ['bing', 'brave'], 'total;dur=9, total_0_google;dur=5', []],
  ['empty', ['bing', 'brave'], undefined, ['otter']],
  ['failed', ['bing'], 'total;dur=9, render;dur=0', []],
])('SearXNG with no rows is %s when %j are down (timing: %s)', async (outcome, down, timing, suggestions) => {
  const body = { results: [], suggestions, unresponsive_engines: down.map((name) => [name, 'timeout']) };
  const headers = timing ? { 'server-timing': timing } : {};
  expect((await askWith('searxng', { body, headers })).outcome).toBe(outcome);
});

test.each([
  [24, {}, {}],
  [25, {}, undefined],
  [25, { key: 'k' }, {}],
])('after page %d with %j, Stack Exchange offers %j', async (page, settings, next) => {
  const body = { has_more: true, items: [{ question_id: 1, title: 'Why?' }] };
  expect((await askWith('stackexchange', { body }, { page, settings })).next).toEqual(next);
});

test.each([
  ['a.jpg', 9e5, 4000, '330px-a.jpg', 'a.jpg'],
  ['a.jpg', 4e7, 9000, '330px-a.jpg', '1280px-a.jpg'],
  ['a.tif', 9e5, 1000, 'lossy-page1-330px-a.tif.jpg', 'lossy-page1-960px-a.tif.jpg'],
  ['a.svg', 2e4, 100, '330px-a.svg.png', 'a.svg'],
  ['a.svg', 4e7, 100, '330px-a.svg.png', '1280px-a.svg.png'],
])('Commons shows %s of %d bytes and %d pixels', async (name, size, width, thumbnail, shown) => {
  const at = (file) => `https://upload.wikimedia.org/${file}`;
  const file = { url: at(name), thumburl: at(thumbnail), descriptionurl: 'https://example.org/', size, width };
  const body = { query: { pages: { 1: { title: `File:${name}`, index: 1, imageinfo: [file] } } } };
  expect((await askWith('commons', { body })).results[0].imageUrl).toBe(at(shown));
});

test.each([
  ['yahoo', 'https://au.search.yahoo.com', /vm=r.*vl=lang_ja/],
  ['bing', 'https://cn.bing.com', /^$/],
  ['yahoo', 'https://consent.yahoo.com', /^$/],
  ['yahoo', 'http://au.search.yahoo.com', /^$/],
])("%s's preferences after a redirect to %s match %s", async (id, origin, expected) => {
  const [{ kind: _, ...request }] = (await askStandIn(id, { safe: 'strict', lang: 'ja' })).sent;
  const hops = [];
  async function send(hop) {
    const status = hops.push(hop) === 1 ? 302 : 200;
    return createResponse({ url: hop.url, status, headers: [['location', `${origin}/search`]], body: '' });
  }
  await followRedirects(request, { send, signal: new AbortController().signal });
  expect(hops[1].headers.cookie ?? '').toMatch(expected);
});

const summary = (status, body = '{}') =>
  fetchSubject('https://en.wikipedia.org/wiki/Otter', {
    fetch: async ({ url }) => createResponse({ url, status, headers: [], body }),
  });

test('only a missing article is "no card": a refusal is not remembered as one', async () => {
  expect(await summary(404)).toBeNull();
  for (const status of [403, 429, 503]) await expect(summary(status)).rejects.toThrow(`HTTP ${status}`);
});

test.skipIf(!DATA)("Wikipedia's recorded summary is read (needs SHEAF_DATA)", async () => {
  const { body, subject } = recordingsOf('wikipedia').find(({ type }) => type === 'summary');
  expect((await summary(200, body)).title).toBe(subject.title);
});
