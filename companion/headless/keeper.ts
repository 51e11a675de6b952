import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RunningBrowser } from '../browser/start-browser';
import { endHeadlessHosts, withBrowsers } from '../link/browser-link';
import { listenAlone } from '../link/listen-alone';
import { peerOn, removeSocket } from '../link/sockets';
import type { NoCalls } from '../protocol/calls';
import { onStopSignal } from '../stop-signals';
import { startHeadlessBrowser } from './headless-browser';
import { KEEPER_SOCKET, type KeeperCalls } from './keeper-calls';
import { checkHomeIsWritable, checkHostRuns, checkTemporaryFolder } from './obstacles';

const FIRST_HOLDER_TIMEOUT_MS = 10_000;
/** The extension usually connects well within the first of these. After it, the known obstacles are looked for. */
const USUAL_CONNECT_MS = 4000;
const LATE_CONNECT_MS = 25_000;
/** The extension replaces a host that has died. A browser that does not in this time is replaced itself. */
const RECONNECT_TIMEOUT_MS = 4000;
const BROKEN_GRACE_MS = 1500;

async function answersWithin(ms: number): Promise<boolean> {
  for (const deadline = Date.now() + ms; Date.now() < deadline; await sleep(25)) {
    if (await withBrowsers('headless', (browsers) => browsers.length > 0)) return true;
  }
  return false;
}

async function untilConnected(): Promise<void> {
  if (await answersWithin(USUAL_CONNECT_MS)) return;
  checkHomeIsWritable();
  checkHostRuns();
  if (await answersWithin(LATE_CONNECT_MS)) return;
  throw new Error(
    'The headless browser started, but Sheaf in it did not connect. The disk has room and the native host runs, so the machine may be too busy, or a policy may forbid native messaging.',
  );
}

/** Owns the one headless browser that all callers share, and ends with it when the last of them has gone. */
export async function keepHeadlessBrowser(): Promise<void> {
  const holders = new Set<Socket>();
  let browser: Promise<RunningBrowser> | undefined;
  let stopping: Promise<never> | undefined;
  let connected: Promise<void> | undefined;

  // It listens until the browser has gone, so that no second one is started on the same profile.
  function stop({ isBroken = false } = {}): Promise<never> {
    stopping ??= (async () => {
      await (await browser?.catch(() => {}))?.stop(isBroken ? BROKEN_GRACE_MS : undefined);
      if (isBroken) await endHeadlessHosts().catch(() => {});
      removeSocket(KEEPER_SOCKET);
      process.exit();
    })();
    return stopping;
  }

  async function start(): Promise<void> {
    browser = startHeadlessBrowser();
    const running = await browser.catch((error) => {
      checkHomeIsWritable();
      checkTemporaryFolder();
      throw error;
    });
    void running.exited.then(() => stop());
    await untilConnected();
  }

  async function hold(socket: Socket): Promise<null> {
    await stopping;
    holders.add(socket);
    if (!connected) connected = start();
    else if (!(await connected.then(() => answersWithin(RECONNECT_TIMEOUT_MS)))) {
      // The holders see this process end, and start another.
      await stop({ isBroken: true });
    }
    await connected;
    return null;
  }

  async function release(socket: Socket): Promise<null> {
    if (holders.delete(socket) && holders.size === 0) await stop();
    return null;
  }

  const server = await listenAlone(KEEPER_SOCKET, (socket) => {
    peerOn<NoCalls, KeeperCalls>(
      socket,
      {
        hold: () => hold(socket),
        release: () => release(socket),
        discard: () => stop({ isBroken: true }),
        ping: () => null,
      },
      '',
    );
    socket.on('close', () => release(socket));
  });
  if (!server) return;
  onStopSignal(() => stop());
  setTimeout(() => holders.size === 0 && stop(), FIRST_HOLDER_TIMEOUT_MS);
}
