import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RunningBrowser } from '../browser/start-browser';
import { withBrowsers } from '../link/browser-link';
import { listenAlone } from '../link/listen-alone';
import { peerOn, removeSocket } from '../link/sockets';
import type { NoCalls } from '../protocol/calls';
import { onStopSignal } from '../stop-signals';
import { startHeadlessBrowser } from './headless-browser';
import { KEEPER_SOCKET, type KeeperCalls } from './keeper-calls';

const FIRST_HOLDER_TIMEOUT_MS = 10_000;
const CONNECT_TIMEOUT_MS = 40_000;

async function untilConnected(): Promise<void> {
  for (const deadline = Date.now() + CONNECT_TIMEOUT_MS; Date.now() < deadline; await sleep(25)) {
    if (await withBrowsers('headless', (browsers) => browsers.length > 0)) return;
  }
  throw new Error(
    'The headless browser started, but Sheaf in it did not connect. A policy may forbid native messaging.',
  );
}

/** Owns the one headless browser that all callers share, and ends with it when the last of them has gone. */
export async function keepHeadlessBrowser(): Promise<void> {
  const holders = new Set<Socket>();
  let browser: Promise<RunningBrowser> | undefined;
  let stopping: Promise<never> | undefined;

  // It listens until the browser has gone, so that no second one is started on the same profile.
  function stop(): Promise<never> {
    stopping ??= (async () => {
      await (await browser?.catch(() => {}))?.stop();
      removeSocket(KEEPER_SOCKET);
      process.exit();
    })();
    return stopping;
  }

  async function hold(socket: Socket): Promise<null> {
    await stopping;
    holders.add(socket);
    browser ??= startHeadlessBrowser();
    void (await browser).exited.then(stop);
    await untilConnected();
    return null;
  }

  async function release(socket: Socket): Promise<null> {
    if (holders.delete(socket) && holders.size === 0) await stop();
    return null;
  }

  const server = await listenAlone(KEEPER_SOCKET, (socket) => {
    peerOn<NoCalls, KeeperCalls>(socket, { hold: () => hold(socket), release: () => release(socket) }, '');
    socket.on('close', () => release(socket));
  });
  if (!server) return;
  onStopSignal(stop);
  setTimeout(() => holders.size === 0 && stop(), FIRST_HOLDER_TIMEOUT_MS);
}
