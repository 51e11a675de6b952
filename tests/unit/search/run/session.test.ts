import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { DEFAULT_TIMEOUT_MS } from '../../../../contract/limits';
import { EngineError } from '../../../../contract/outcome';
import { FIRST_BACKOFF_MS } from '../../../../search/run/pacing/backoff';
import { fakeEngine, fakeServices, result, startSession } from '../../../support/fake-engines';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const row = (name) => result(`https://example.org/${name}`, name);
const titles = (state) => state.rows.map((shown) => shown.title);
const outcomes = (state) => state.engines.map((status) => status.outcome);
const giving = (...names) => vi.fn(async () => ({ results: names.map(row) }));
const throwing = (error) => vi.fn(() => Promise.reject(error));
const hanging = () => vi.fn(() => new Promise(() => {}));
const searched = async (...given) => (await startSession(...given)).ended();
const otter = { q: 'otter' };

describe('running', () => {
  test('rows appear as each engine answers, and a slow one times out alone', async () => {
    const slow = hanging();
    const { state } = await startSession(otter, [fakeEngine('a', giving('A')), fakeEngine('b', slow)]);
    await vi.advanceTimersByTimeAsync(DEFAULT_TIMEOUT_MS - 1);
    expect([titles(state()), outcomes(state()), state().busy]).toEqual([['A'], ['results', 'pending'], true]);
    await vi.advanceTimersByTimeAsync(1);
    expect([outcomes(state()), state().busy]).toEqual([['results', 'timeout'], false]);
    expect(slow.mock.calls[0][1].signal.aborted).toBe(true);
  });

  test('cancelling aborts every engine and leaves no timer', async () => {
    const slow = hanging();
    const { session } = await startSession(otter, [fakeEngine('a', slow)]);
    await vi.advanceTimersByTimeAsync(1);
    session.cancel();
    await vi.advanceTimersByTimeAsync(0);
    expect(slow.mock.calls[0][1].signal.aborted).toBe(true);
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([
    [giving(), {}, 'empty', undefined],
    [throwing(new TypeError('x is null')), {}, 'failed', 'x is null'],
    [async () => ({ results: [result('javascript:1')] }), {}, 'failed', 'None of its rows had an http(s) link.'],
    [giving(...Array(501).keys()), {}, 'failed', 'It gave 501 rows, more than the limit of 500.'],
    [async () => ({ results: [row('A')], recovered: true }), {}, 'recovered', undefined],
    [
      giving('A'),
      { settings: [{ key: 'k', label: 'API key', required: true }] },
      'setup',
      'Fill in its settings first: API key.',
    ],
    [giving('kettles'), { servesDecoys: true }, 'decoy', expect.stringContaining('something else')],
    [giving('kettles'), {}, 'results', undefined],
  ])('outcome %#', async (search, declared, outcome, message) => {
    const state = await searched(otter, [fakeEngine('a', search, declared)]);
    expect(state.engines).toMatchObject([{ outcome, message }]);
    expect(state.rows.length > 0).toBe(['results', 'recovered'].includes(outcome));
  });

  test('rows that were shown early outlive a failure', async () => {
    const search = async (_, { emit }) => {
      emit([row('A')]);
      throw new Error('later');
    };
    expect(await searched(otter, [fakeEngine('a', search)])).toMatchObject({
      rows: [{ title: 'A' }],
      engines: [{ outcome: 'failed' }],
    });
  });

  test('an engine that cannot apply a filter runs without it, and says so', async () => {
    const search = giving('A');
    const engine = fakeEngine('a', search, { filters: { lang: true, time: ['day'] } });
    const state = await searched({ ...otter, lang: 'de', time: 'hour' }, [engine], {
      services: fakeServices({ safe: 'strict' }),
    });
    expect(state.engines[0].ignored).toEqual(['time', 'safe']);
    expect(search.mock.calls[0][0]).toMatchObject({ lang: 'de', time: 'any' });
  });

  test('a row keeps its id when a later answer changes its link', async () => {
    const late = () => new Promise((resolve) => setTimeout(resolve, 500, { results: [row('B'), row('A')] }));
    const early = async () => ({ results: [result('http://example.org/A', 'A')] });
    const { state } = await startSession(otter, [fakeEngine('late', late), fakeEngine('early', early)]);
    await vi.advanceTimersByTimeAsync(1);
    const [{ id }] = state().rows;
    await vi.advanceTimersByTimeAsync(500);
    expect(state().rows.filter((shown) => shown.id === id)).toMatchObject([{ url: 'https://example.org/A' }]);
  });
});

describe('site operators', () => {
  const links = ['example.org/a', 'docs.example.org/b/c', 'example.net/d', 'notexample.org/e'];
  const engine = fakeEngine('a', async () => ({
    results: links.map((link) => result(`https://${link}`, link.at(-1))),
  }));
  test.each([
    ['site:example.org', 'ac'],
    ['SITE:https://www.Example.org/', 'ac'],
    ['-site:example.org', 'de'],
    ['site:example.org -site:docs.example.org', 'a'],
    ['site:example.net OR site:docs.example.org/b', 'cd'],
    ['site:.net', 'd'],
    ['"site:example.net"', 'acde'],
  ])('kettle %s', async (operator, shown) => {
    const state = await searched({ q: `kettle ${operator}` }, [engine]);
    expect(titles(state).join('')).toBe(shown);
    expect(state.hidden).toHaveLength(4 - shown.length);
  });
});

describe('paging', () => {
  test('each row appears once, and an engine that repeats itself is not asked again', async () => {
    const pages = [
      ['A', 'B'],
      ['B', 'C'],
      ['B', 'C'],
    ];
    const search = vi.fn(async ({ page }) => ({ results: pages[page - 1].map(row), next: { after: `${page}` } }));
    const { session, ended } = await startSession(otter, [fakeEngine('a', search)]);
    for (let more = 0; more < 4; more++) {
      await ended();
      session.more();
    }
    expect(await ended()).toMatchObject({ hasMore: false, engines: [{ outcome: 'results', count: 3 }] });
    expect(titles(await ended())).toEqual(['A', 'B', 'C']);
    expect(search.mock.calls.map(([request]) => request.cursor?.after)).toEqual([undefined, '1', '2']);
  });

  test('a page that fails keeps the earlier rows, and a retry asks for that page', async () => {
    const search = giving('B')
      .mockResolvedValueOnce({ results: [row('A')], next: {} })
      .mockRejectedValueOnce(new Error('no'));
    const { session, ended } = await startSession(otter, [fakeEngine('a', search)]);
    await ended();
    session.more();
    expect(await ended()).toMatchObject({ rows: [{ title: 'A' }], engines: [{ outcome: 'failed' }] });
    session.retry('a');
    expect(titles(await ended())).toEqual(['A', 'B']);
    expect(search.mock.lastCall[0].page).toBe(2);
  });

  test('a page that fails is not the end of the list, and asking for more asks for it again', async () => {
    const search = giving('B')
      .mockResolvedValueOnce({ results: [row('A')], next: {} })
      .mockRejectedValueOnce(new Error('no'));
    const broken = throwing(new Error('no'));
    const { session, ended } = await startSession(otter, [fakeEngine('a', search), fakeEngine('b', broken)]);
    expect((await ended()).moreFailed).toBeUndefined();
    session.more();
    expect(await ended()).toMatchObject({ hasMore: true, moreFailed: ['a'] });
    session.more();
    expect(await ended()).toMatchObject({ hasMore: false, moreFailed: undefined, rows: [{}, { title: 'B' }] });
    expect(search.mock.calls.map(([{ page }]) => page)).toEqual([1, 2, 2]);
    expect(broken).toHaveBeenCalledOnce();
  });
});

describe('rests', () => {
  const restLeft = (state) => state.engines[0].restsUntil - Date.now();
  const first = FIRST_BACKOFF_MS.refusal;

  test('a blocked engine is skipped, rests longer each time, and starts over once it answers', async () => {
    const services = fakeServices();
    const search = throwing(new EngineError('blocked', 'Too many requests.'));
    const run = () => searched(otter, [fakeEngine('a', search)], { services });
    expect((await Promise.all([run(), run()])).map(restLeft)).toEqual([first, first]);
    expect(outcomes(await run())).toEqual(['skipped']);
    expect(search).toHaveBeenCalledTimes(2);
    vi.advanceTimersByTime(first);
    expect(restLeft(await run())).toBe(2 * first);
    vi.advanceTimersByTime(2 * first);
    search.mockResolvedValueOnce({ results: [row('A')] });
    await run();
    expect(restLeft(await run())).toBe(first);
  });

  test.each([
    [{}, 'results'],
    [{ retryAfterMs: 60_000 }, 'skipped'],
  ])('a retry after a block with %j ends as %s', async (details, outcome) => {
    const search = giving('A').mockRejectedValueOnce(new EngineError('blocked', 'No.', details));
    const { session, ended } = await startSession(otter, [fakeEngine('a', search)]);
    await ended();
    session.retry('a');
    expect(outcomes(await ended())).toEqual([outcome]);
  });

  test('a back-off that came with an answer is obeyed', async () => {
    const services = fakeServices();
    const run = () =>
      searched(otter, [fakeEngine('a', async () => ({ results: [row('A')], backoffMs: 10_000 }))], { services });
    expect([outcomes(await run()), outcomes(await run())]).toEqual([['results'], ['skipped']]);
    vi.advanceTimersByTime(10_000);
    expect(outcomes(await run())).toEqual(['results']);
  });

  test('a rate limit spaces out searches from all tabs, and skips those that would wait too long', async () => {
    const services = fakeServices({ timeoutMs: 7000 });
    const began = Date.now();
    const times = [];
    const search = async () => times.push(Date.now() - began) && { results: [row('A')] };
    const engine = fakeEngine('a', search, { rateLimit: { intervalMs: 3000 } });
    const all = Promise.all([1, 2, 3, 4].map(() => searched(otter, [engine], { services })));
    await vi.advanceTimersByTimeAsync(10_000);
    expect((await all).flatMap(outcomes)).toEqual(['results', 'results', 'results', 'skipped']);
    expect(times).toEqual([0, 3000, 6000]);
  });
});

describe('snapshots', () => {
  test('bring back what had ended, and ask only the rest again', async () => {
    const done = giving('A');
    const first = await startSession(otter, [fakeEngine('a', done), fakeEngine('b', hanging())]);
    await vi.advanceTimersByTimeAsync(1);
    const snapshot = JSON.parse(JSON.stringify(first.session.snapshot()));
    const state = await searched(otter, [fakeEngine('a', done), fakeEngine('b', giving('B'))], { snapshot });
    expect(state).toMatchObject({
      restored: true,
      rows: [{ title: 'A', id: first.state().rows[0].id }, { title: 'B' }],
    });
    expect(done).toHaveBeenCalledOnce();
  });

  test('of a list that has reached its end offer no more', async () => {
    const first = await startSession(otter, [fakeEngine('a', giving('A'))]);
    await first.ended();
    const snapshot = JSON.parse(JSON.stringify(first.session.snapshot()));
    expect(await searched(otter, [fakeEngine('a')], { snapshot })).toMatchObject({ restored: true, hasMore: false });
  });

  test("are set aside once the engine's settings have changed", async () => {
    const first = await startSession(otter, [fakeEngine('a', giving('A'))]);
    await first.ended();
    const options = { snapshot: first.session.snapshot(), services: fakeServices({ fingerprint: 'strict' }) };
    expect(titles(await searched(otter, [fakeEngine('a', giving('B'))], options))).toEqual(['B']);
  });
});
