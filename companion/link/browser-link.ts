import type { Peer } from '../../contract/peer';
import { type ExtensionCalls, type ExtensionReport, type NoCalls, PROTOCOL_VERSION } from '../protocol/calls';
import { Frozen, SILENCE_MS, watchHeartbeat } from './heartbeat';
import { connect, peerOn, removeSocket, socketNames } from './sockets';

export type BrowserKind = 'user' | 'headless';

const REPORT_TIMEOUT_MS = 10_000;
/** The longest that a call may take while the browser still answers. A user may give an engine ten minutes. */
const DEADLINE_MINUTES = { engines: 11, other: 2 };

const FROZEN: Record<BrowserKind, string> = {
  user: `Your browser has not answered for ${SILENCE_MS / 1000} seconds. Restart it, or close it to use the headless one.`,
  headless: `The headless browser did not answer for ${SILENCE_MS / 1000} seconds, and was stopped. Try again, which starts a new one.`,
};

const OTHER_VERSION: Record<BrowserKind, string> = {
  user: 'Sheaf in your browser and this command are different versions. Update both, and restart the browser.',
  headless:
    'Another version of Sheaf is running the headless browser. Close the MCP clients that use it, and try again.',
};

export interface BrowserLink extends ExtensionReport {
  extension: Pick<Peer<ExtensionCalls, NoCalls>, 'call'>;
  close(): void;
}

/** Each connected browser has a host of its own, and each host a socket. */
export const hostSocketName = (kind: BrowserKind) => `${kind}-${process.pid}`;

const pidOf = (socketName: string) => Number(socketName.split('-')[1]);

function removeIfOrphaned(socketName: string): void {
  try {
    process.kill(pidOf(socketName), 0);
  } catch {
    removeSocket(socketName);
  }
}

/** Ends the headless browser's hosts. A frozen one would outlive its browser, and keep every later caller waiting. */
export async function endHeadlessHosts(): Promise<void> {
  for (const name of socketNames('headless-')) {
    // A socket that still accepts proves that the id in its name has not passed to another process.
    const socket = await connect(name);
    if (socket) process.kill(pidOf(name), 'SIGKILL');
    socket?.destroy();
    removeSocket(name);
  }
}

function withDeadlines(peer: Peer<ExtensionCalls, NoCalls>): BrowserLink['extension'] {
  return {
    async call(name, argument, signal) {
      const minutes = DEADLINE_MINUTES[name === 'search' || name === 'check' ? 'engines' : 'other'];
      const late = new Error(`Sheaf in the browser did not finish "${name}" within ${minutes} minutes.`);
      const timer = setTimeout(() => peer.close(late), minutes * 60_000);
      return peer.call(name, argument, signal).finally(() => clearTimeout(timer));
    },
  };
}

async function linkTo(kind: BrowserKind, socketName: string): Promise<BrowserLink | 'silent' | undefined> {
  const socket = await connect(socketName);
  if (!socket) return void removeIfOrphaned(socketName);
  const peer = peerOn<ExtensionCalls, NoCalls>(socket, {}, 'The browser closed before it answered.');
  const closed = new AbortController();
  function close(): undefined {
    closed.abort();
    socket?.destroy();
  }
  const ping = (signal: AbortSignal) => peer.call('report', null, signal);
  const report = await ping(AbortSignal.timeout(REPORT_TIMEOUT_MS)).catch(close);
  void watchHeartbeat(ping, closed.signal, () => peer.close(new Frozen(FROZEN[kind])));
  return report ? { ...report, extension: withDeadlines(peer), close } : 'silent';
}

/**
 * Runs `work` with a link to each browser of this kind that answers, and closes the links afterwards. `hasSilent` says that
 * another is connected and does not answer.
 */
export async function withBrowsers<Value>(
  kind: BrowserKind,
  work: (browsers: BrowserLink[], hasSilent: boolean) => Value | Promise<Value>,
): Promise<Value> {
  const links = await Promise.all(socketNames(`${kind}-`).map((name) => linkTo(kind, name)));
  const browsers = links.filter((link) => typeof link === 'object');
  try {
    if (browsers.some((link) => link.protocolVersion !== PROTOCOL_VERSION)) throw new Error(OTHER_VERSION[kind]);
    return await work(browsers, links.includes('silent'));
  } finally {
    for (const { close } of browsers) close();
  }
}
