import delay from 'delay';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { EngineError } from '../../../../../contract/outcome';
import { builtInEngines } from '../../../../../engines/built-ins';
import { pacesOf } from '../../../../../search/run/pacing/pace';
import { fakeEngine, fakeServices, result, startSession } from '../../../../support/fake-engines';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const [{ intervalMs: SPACING }] = pacesOf({ id: 'bing', hosts: ['www.bing.com'] });
const answer = { results: [result('https://example.org/')] };

/** Runs engines with the real ones' hosts and limits, and notes when each was asked. */
function watch(answerMs = 10) {
  const services = fakeServices({ timeoutMs: 15_000 });
  const began = performance.now();
  const times = [];
  async function ask() {
    times.push(performance.now() - began);
    await delay(answerMs);
    return answer;
  }
  function search(id, limiter = services.limiter) {
    const { hosts, rateLimit } = builtInEngines.find((engine) => engine.id === id);
    const engine = fakeEngine(id, ask, { hosts, rateLimit });
    return startSession({ q: 'otter' }, [engine], { services: { ...services, limiter } });
  }
  return { times, search, callers: services.limiter.forCallers() };
}

describe('a scraped provider', () => {
  test('gets a small burst from many tabs and all its engines, then one search at a time, and none is lost', async () => {
    const { times, search } = watch();
    const ids = ['duckduckgo', 'duckduckgo-news', 'duckduckgo-images'];
    const tabs = await Promise.all(Array.from({ length: 24 }, (_, index) => search(ids[index % 3])));
    await vi.advanceTimersByTimeAsync(21 * SPACING);
    expect(times).toEqual([0, 0, 0, ...Array.from({ length: 21 }, (_, turn) => turn * SPACING)]);
    expect(new Set(tabs.map(({ state }) => state().engines[0].outcome))).toEqual(new Set(['results']));
  });

  test('does not hold up another', async () => {
    const { times, search } = watch();
    await Promise.all(['bing', 'brave'].flatMap((id) => [1, 2, 3, 4].map(() => search(id))));
    await vi.advanceTimersByTimeAsync(0);
    expect(times).toEqual(Array(8).fill(0));
  });

  test('never delays a person who searches again and again in one tab, but spaces a caller that does', async () => {
    const { times, search, callers } = watch();
    async function sixInARow(limiter = undefined) {
      for (let round = 0; round < 6; round++) {
        const { session, ended } = await search('bing', limiter);
        await ended();
        session.cancel();
      }
    }
    void sixInARow();
    await vi.advanceTimersByTimeAsync(10 * SPACING);
    void sixInARow(callers);
    await vi.advanceTimersByTimeAsync(10 * SPACING);
    const byCaller = [0, 10, 20, 30, 30 + SPACING, 30 + 2 * SPACING].map((ms) => 10 * SPACING + ms);
    expect(times).toEqual([0, 10, 20, 30, 40, 50, ...byCaller]);
  });

  test('lets a person go before the callers that are waiting', async () => {
    const { times, search, callers } = watch();
    await Promise.all([1, 2, 3, 4, 5, 6].map(() => search('brave', callers)));
    await vi.advanceTimersByTimeAsync(300);
    await search('brave');
    await vi.advanceTimersByTimeAsync(5 * SPACING);
    expect(times).toEqual([0, 0, 0, 0, 300, 300 + SPACING, 300 + 2 * SPACING]);
  });

  test('is not asked by a search that was closed while it waited, which takes no turn', async () => {
    const { times, search } = watch();
    const tabs = await Promise.all([1, 2, 3, 4, 5, 6].map(() => search('bing')));
    await vi.advanceTimersByTimeAsync(100);
    tabs[4].session.cancel();
    await vi.advanceTimersByTimeAsync(5 * SPACING);
    expect(times).toEqual([0, 0, 0, 0, SPACING]);
  });
});

test.each([
  ['crossref', 2500, [0, 2500]],
  ['crossref', 10, [0, 1000]],
  ['arxiv', 5000, [0, 5000]],
])('%s, answering in %i ms, gets one search at a time', async (id, answerMs, expected) => {
  const { times, search } = watch(answerMs);
  await Promise.all([search(id), search(id)]);
  await vi.advanceTimersByTimeAsync(15_000);
  expect(times).toEqual(expected);
});

describe('a clock that is set back', () => {
  const setBack = () => vi.setSystemTime(Date.now() - 3_600_000);

  test('holds up no turn', async () => {
    const { times, search } = watch();
    await search('arxiv');
    await vi.advanceTimersByTimeAsync(3000);
    setBack();
    await search('arxiv');
    await vi.advanceTimersByTimeAsync(0);
    expect(times).toEqual([0, 3000]);
  });

  test.each([{}, { retryAfterMs: 1000 }])('does not stop a retry after a block with %j', async (details) => {
    const search = vi.fn(async () => answer).mockRejectedValueOnce(new EngineError('blocked', 'No.', details));
    const { session, ended } = await startSession({ q: 'otter' }, [fakeEngine('a', search)]);
    await ended();
    await vi.advanceTimersByTimeAsync(1000);
    setBack();
    session.retry('a');
    expect((await ended()).engines[0].outcome).toBe('results');
  });
});

test('nine retries leave the end of a rest where it was', async () => {
  const search = vi.fn(() => Promise.reject(new EngineError('blocked', 'A check.', { wall: true })));
  const { session, ended } = await startSession({ q: 'otter' }, [fakeEngine('a', search)]);
  const { restsUntil } = (await ended()).engines[0];
  for (let press = 0; press < 9; press++) {
    await vi.advanceTimersByTimeAsync(2000);
    session.retry('a');
    expect((await ended()).engines[0].restsUntil).toBe(restsUntil);
  }
  expect(search).toHaveBeenCalledTimes(10);
});
