import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { SearchQueue } from '../../../../companion/serve/search-queue';
import { pacesOf } from '../../../../search/run/pacing/pace';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const [{ burst, intervalMs }] = pacesOf({ id: 'bing', hosts: ['www.bing.com'] });

/** How long each of several searches that come at once waits, or its error. */
function waits(queue, count, signal?) {
  const start = Date.now();
  const waited = () => Date.now() - start;
  return Promise.all(
    Array.from({ length: count }, () => queue.turn(8 * intervalMs, signal).then(waited, (error) => error)),
  );
}

test("a burst is let in at the providers' pace, and the rest is told when to come back", async () => {
  const queue = new SearchQueue();
  const first = waits(queue, 13);
  await vi.advanceTimersByTimeAsync(60 * intervalMs);
  expect(await first).toEqual([
    ...Array.from({ length: 12 }, (_, index) => Math.max(0, index + 1 - burst) * intervalMs),
    expect.objectContaining({ status: 429, headers: { 'retry-after': String(Math.ceil((9 * intervalMs) / 1000)) } }),
  ]);
  const later = waits(queue, 5);
  await vi.runAllTimersAsync();
  expect(await later).toEqual([0, 0, 0, 0, intervalMs]);
});

test('callers that hang up give their turns to those behind them', async () => {
  const queue = new SearchQueue();
  const leaving = new AbortController();
  void waits(queue, 11, leaving.signal);
  const behind = waits(queue, 1);
  leaving.abort();
  const next = waits(queue, 1);
  await vi.runAllTimersAsync();
  expect([await behind, await next]).toEqual([[intervalMs], [2 * intervalMs]]);
});
