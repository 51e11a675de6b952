import { describe, expect, test } from 'vitest';
import { KNOWN_TYPES } from '../../../contract/engine';
import { builtInEngines, builtInSuggesters } from '../../../engines/built-ins';
import { isHostAllowed } from '../../../urls/hosts';
import { askStandIn, askWith, SETTINGS } from './stand-in';

const online = builtInEngines.filter((engine) => !engine.source);
const ONE_PAGE = ['brave-images', 'exa', 'google-news', 'mwmbl', 'tavily', 'wikipedia'];

test('ids and bangs are unique, and no bang hides a type', () => {
  const ids = [...builtInEngines, ...builtInSuggesters].map(({ id }) => id);
  const bangs = [...builtInEngines.map(({ bang }) => bang), ...KNOWN_TYPES];
  expect(new Set(ids).size).toBe(ids.length);
  expect(new Set(bangs).size).toBe(bangs.length);
  for (const bang of bangs) expect(bang).toMatch(/^[a-z]+$/);
});

test('each type but `mine` has engines that are on, and the web has four', () => {
  const on = (type) =>
    builtInEngines.filter(({ types, onByDefault }) => onByDefault && types.includes(type)).map(({ id }) => id);
  expect(KNOWN_TYPES.filter((type) => on(type).length === 0)).toEqual(['mine']);
  expect(on('web')).toEqual(['duckduckgo', 'bing', 'brave', 'wikipedia']);
});

describe.each(online)('$id', ({ id, hosts, types }) => {
  test('reads its stand-in, keeping text as text, and asks only its own hosts', async () => {
    const query = 'r&d <b> ねこ';
    const { outcome, results, sent } = await askStandIn(id, { query });
    expect(outcome).toBe('results');
    for (const row of results) {
      expect(`${row.title} ${row.snippet}`.toLowerCase()).toContain(query);
      if (types[0] === 'images')
        expect(row).toMatchObject({
          imageUrl: expect.any(String),
          thumbnail: expect.any(String),
          width: expect.any(Number),
        });
      if (types[0] === 'videos')
        expect(row).toMatchObject({
          thumbnail: expect.any(String),
          duration: expect.any(String),
          source: expect.any(String),
        });
      if (types[0] === 'news') expect(row).toMatchObject({ published: expect.any(Number), source: expect.any(String) });
    }
    const typed = SETTINGS[id]?.url ? [new URL(SETTINGS[id].url).hostname] : [];
    expect(sent.filter(({ host }) => !isHostAllowed(host, [...hosts, ...typed]))).toEqual([]);
  });

  test('follows its cursor to new rows in one request, if it has pages', async () => {
    const first = await askStandIn(id);
    if (ONE_PAGE.includes(id)) return expect(first.next).toBeUndefined();
    expect(first.next).toBeDefined();
    const second = await askStandIn(id, { page: 2, cursor: first.next });
    expect([second.outcome, second.sent.length]).toEqual(['results', 1]);
    expect(second.results.filter(({ url }) => first.results.some((row) => row.url === url))).toEqual([]);
  });

  test.each(['', '{}', '{"other":[1]}', '<html><body><p>Welcome to the new site.</p></body></html>'])(
    'does not call the unknown answer %j empty',
    async (body) => expect(['changed', 'failed', 'blocked']).toContain((await askWith(id, { body })).outcome),
  );

  test('rests for as long as a 429 asks', async () => {
    const { error } = await askWith(id, { status: 429, headers: { 'retry-after': '90' } });
    expect(error).toMatchObject({ outcome: 'blocked', retryAfterMs: 90_000 });
  });

  test('names a server error', async () => {
    const { error } = await askWith(id, { status: 500 });
    expect(error).toMatchObject({ outcome: 'failed', message: expect.stringContaining('500') });
  });

  test("knows Cloudflare's wall by its body", async () => {
    const { error } = await askWith(id, { body: '<html><title>Just a moment...</title></html>' });
    expect(error).toMatchObject({ outcome: 'blocked', wall: true });
  });
});
