import browser from 'webextension-polyfill';
import { browser as chromium } from 'wxt/browser';
import type { AnswerText } from '../contract/answer';
import type { MemoryRequest } from '../contract/memory';
import { EngineError } from '../contract/outcome';
import { type Handlers, Peer } from '../contract/peer';
import type { FrameCalls, FrameEvents } from './pages/frame-messages';

/**
 * Asks the document to open a port of this name to the worker. It cannot be the other way round: a document that listens
 * for ports also keeps the pages' ports open, and they would not learn that the worker has stopped.
 */
export interface Invitation {
  offscreenTicket: string;
}

/** All that the offscreen document does for the worker, which has no DOM of its own. */
export interface OffscreenCalls extends FrameCalls {
  preconnect(connections: { origin: string; useCookies: boolean }[]): void;
  answerAsText(query: string): AnswerText | undefined;
  memory(request: MemoryRequest): unknown;
  mainText(page: { html: string; url: string }): string;
}

/** A connection to the offscreen document, which stays open for as long as any connection does. */
export interface Offscreen {
  peer: Peer<OffscreenCalls, FrameEvents>;
  /** Names this connection in a message that reaches the document by another channel. */
  ticket: string;
  /** Calls back if the document goes away. */
  onLost(listener: () => void): void;
  close(): void;
}

let creating: Promise<void> | undefined;

/** Firefox has no offscreen documents, but its background is a page, and can hold the same document in a frame. */
async function ensureBackgroundFrame(path: string): Promise<void> {
  if (document.querySelector(`iframe[src="${path}"]`)) return;
  const frame = Object.assign(document.createElement('iframe'), { src: path });
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve);
    document.body.append(frame);
  });
}

async function ensureDocument(): Promise<void> {
  if (import.meta.env.FIREFOX) return ensureBackgroundFrame('/offscreen.html');
  if (await chromium.offscreen.hasDocument()) return;
  await chromium.offscreen.createDocument({
    url: '/offscreen.html',
    reasons: ['IFRAME_SCRIPTING', 'WORKERS'],
    justification: 'Renders result pages that need scripts, and hosts the plugins’ sandbox and the local index.',
  });
}

/** One end of a runtime port. Its calls fail once the other end has gone. */
export function peerOnRuntimePort<Theirs, Ours>(port: browser.Runtime.Port, handlers: Handlers<Ours>) {
  const peer = new Peer<Theirs, Ours>((message) => port.postMessage(message), handlers);
  port.onMessage.addListener((message) => peer.receive(message));
  port.onDisconnect.addListener(() => {
    // Reading the error marks it as handled.
    void chromium.runtime.lastError;
    peer.close(new EngineError('failed', 'The hidden page was closed before it could be read.'));
  });
  return peer;
}

/** Nothing where there is no document to answer. */
async function invite(ticket: string): Promise<browser.Runtime.Port | undefined> {
  const { promise: connected, resolve } = Promise.withResolvers<browser.Runtime.Port>();
  const take = (port: browser.Runtime.Port) => port.name === ticket && resolve(port);
  browser.runtime.onConnect.addListener(take);
  try {
    const invitation: Invitation = { offscreenTicket: ticket };
    const isComing = await browser.runtime.sendMessage(invitation).catch(() => false);
    return isComing ? await connected : undefined;
  } finally {
    browser.runtime.onConnect.removeListener(take);
  }
}

/** `events` are for a caller that renders a page. */
export async function connectOffscreen(events: FrameEvents = { refused() {}, unloadable() {} }): Promise<Offscreen> {
  // The document may be closing itself just as it is wanted again.
  for (let attempt = 0; attempt < 3; attempt++) {
    creating ??= ensureDocument().finally(() => {
      creating = undefined;
    });
    await creating.catch(() => {});
    const ticket = crypto.randomUUID();
    const port = await invite(ticket);
    if (!port) continue;
    const peer = peerOnRuntimePort<OffscreenCalls, FrameEvents>(port, events);
    const close = () => {
      peer.close('The connection was closed.');
      port.disconnect();
    };
    return { peer, ticket, close, onLost: (listener) => port.onDisconnect.addListener(listener) };
  }
  throw new EngineError('failed', 'The browser would not open the hidden document that this engine runs in.');
}
