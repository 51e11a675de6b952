import pLimit from 'p-limit';
import type { Browser, Page } from 'playwright-core';
import { raceSignal } from 'race-signal';
import { findBrowser } from '../browser/find-browser';
import { NO_OWN_REQUESTS } from '../browser/no-own-requests';
import { Frozen, SILENCE_MS, watchHeartbeat } from '../link/heartbeat';
import { READ_LIMITS } from './limits';

/** It can reach nothing by itself, not even an IP address. So what is not handed to the guard, such as a WebSocket, fails. */
const NO_NETWORK = [
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  // WebRTC's UDP needs no look-up. Chromium and its headless shell each know one of these.
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
];

async function launch(): Promise<Browser> {
  const [{ chromium }, { path }] = await Promise.all([import('playwright-core'), findBrowser()]);
  return chromium.launch({
    executablePath: path,
    args: [
      ...NO_NETWORK,
      ...NO_OWN_REQUESTS,
      '--disable-gpu',
      '--disable-blink-features=AutomationControlled',
      `--js-flags=--max-old-space-size=${READ_LIMITS.memoryBytes / 1024 / 1024}`,
    ],
    chromiumSandbox: process.getuid?.() !== 0,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
}

interface SharedBrowser {
  browser: Promise<Browser>;
  /** With the cause, once it has failed to start, closed or frozen. */
  gone: AbortSignal;
}

function startWatched(): SharedBrowser {
  const gone = new AbortController();
  const browser = launch();
  async function watch(started: Browser) {
    started.once('disconnected', () => gone.abort(new Error('The browser closed.')));
    const session = started.newBrowserCDPSession();
    session.catch(() => {});
    const ping = (signal: AbortSignal) =>
      raceSignal(
        session.then((opened) => opened.send('Browser.getVersion')),
        signal,
      );
    await watchHeartbeat(ping, gone.signal, () => {
      gone.abort(new Frozen(`The browser did not answer for ${SILENCE_MS / 1000} seconds, and was stopped.`));
      // Playwright kills a browser that does not close when it is asked to.
      started.close().catch(() => {});
    });
  }
  browser.then(watch, (error) => gone.abort(error));
  return { browser, gone: gone.signal };
}

async function closeBrowser({ browser, gone }: SharedBrowser): Promise<void> {
  if (gone.aborted) return;
  await raceSignal(
    browser.then((started) => started.close()),
    gone,
  ).catch(() => {});
}

async function inNewPage<Value>(browser: Browser, userAgent: string, work: (page: Page) => Promise<Value>) {
  const context = await browser.newContext({ userAgent, serviceWorkers: 'block', acceptDownloads: false });
  return context
    .newPage()
    .then(work)
    .finally(() => context.close());
}

const inTurn = pLimit(READ_LIMITS.rendersAtOnce);
let shared: SharedBrowser | undefined;
let users = 0;

/**
 * A page with an empty profile of its own. Pages that are open at the same time share a browser. One that closes or
 * freezes fails those pages, and the next page gets a new one.
 */
export async function withOfflinePage<Value>(
  userAgent: string,
  signal: AbortSignal,
  work: (page: Page) => Promise<Value>,
): Promise<Value> {
  users++;
  try {
    return await inTurn(async () => {
      signal.throwIfAborted();
      if (!shared || shared.gone.aborted) shared = startWatched();
      const { browser, gone } = shared;
      const started = await browser;
      signal.throwIfAborted();
      gone.throwIfAborted();
      return raceSignal(inNewPage(started, userAgent, work), gone);
    });
  } finally {
    if (--users === 0 && shared) {
      const last = shared;
      shared = undefined;
      await closeBrowser(last);
    }
  }
}
