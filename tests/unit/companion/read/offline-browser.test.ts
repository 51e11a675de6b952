import { EventEmitter } from 'node:events';
import { chromium } from 'playwright-core';
import { expect, test, vi } from 'vitest';
import { SILENCE_MS, watchHeartbeat } from '../../../../companion/link/heartbeat';
import { READ_LIMITS } from '../../../../companion/read/limits';
import { withOfflinePage } from '../../../../companion/read/offline-browser';

vi.mock('playwright-core', () => ({ chromium: { launch: vi.fn() } }));
vi.mock('../../../../companion/browser/find-browser', () => ({ findBrowser: async () => ({ path: 'browser' }) }));
vi.mock('../../../../companion/link/heartbeat', async (original) => ({
  ...(await original()),
  watchHeartbeat: vi.fn(),
}));

const never = () => new Promise(() => {});
const browserOf = (newContext, close) =>
  Object.assign(new EventEmitter(), {
    newContext: vi.fn(newContext),
    close: vi.fn(close),
    newBrowserCDPSession: never,
  });

test.each([
  [`did not answer for ${SILENCE_MS / 1000} seconds`, () => watchHeartbeat.mock.lastCall[2](), 1],
  ['The browser closed', (browser) => browser.emit('disconnected'), 0],
])('pages are told "%s", and the page behind them gets a new browser', async (cause, breakDown, closings) => {
  const broken = browserOf(never, never);
  const sound = browserOf(
    async () => ({ newPage: async () => 'page', close() {} }),
    async () => {},
  );
  chromium.launch.mockResolvedValueOnce(broken).mockResolvedValueOnce(sound);
  const open = () => withOfflinePage('', new AbortController().signal, async (page) => page);
  const failing = Array.from({ length: READ_LIMITS.rendersAtOnce }, () => open().catch(({ message }) => message));
  const behind = open();
  await vi.waitFor(() => expect(broken.newContext).toHaveBeenCalledTimes(READ_LIMITS.rendersAtOnce));
  breakDown(broken);
  for (const message of await Promise.all(failing)) expect(message).toContain(cause);
  expect(await behind).toBe('page');
  expect(broken.close).toHaveBeenCalledTimes(closings);
  expect(sound.close).toHaveBeenCalledOnce();
});
