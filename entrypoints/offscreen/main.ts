import browser from 'webextension-polyfill';
import type { Handlers } from '../../contract/peer';
import { answerContext } from '../../messages/answers';
import { preconnect } from '../../messages/preconnect';
import { type Invitation, type OffscreenCalls, peerOnRuntimePort } from '../../network/offscreen';
import { hostFrame } from '../../network/pages/frame-host';
import type { FrameEvents } from '../../network/pages/frame-messages';
import { mountSandbox } from '../../plugins/host/frame-element';

/** Long enough to serve the next search of a burst, short enough to be gone within a minute of idleness. */
const LINGER_MS = 15_000;

/** The worker's open ports, by ticket. A frame goes when its port closes, so none outlives a stopped worker. */
const ports = new Map<string, browser.Runtime.Port>();

/** In Firefox this document is a frame of the background page. */
const close = () => (frameElement ? frameElement.remove() : window.close());

let closing = setTimeout(close, LINGER_MS);

function serveWorker(ticket: string): void {
  const port = browser.runtime.connect({ name: ticket });
  ports.set(ticket, port);
  clearTimeout(closing);

  const frame = hostFrame((event, argument) => worker.notify(event, argument));
  const handlers: Handlers<OffscreenCalls> = {
    ...frame.handlers,
    preconnect,
    memory: async (request) => (await import('./memory')).askDatabase(request),
    mainText: async ({ html, url }) => (await import('../../memory/main-text')).mainText(html, url),
    async answerAsText(query) {
      const { answerAsText } = await import('../../answers/as-text');
      return answerAsText(query, navigator.language, answerContext);
    },
  };
  const worker = peerOnRuntimePort<FrameEvents, OffscreenCalls>(port, handlers);
  port.onDisconnect.addListener(() => {
    frame.remove();
    ports.delete(ticket);
    if (ports.size === 0) closing = setTimeout(close, LINGER_MS);
  });
}

browser.runtime.onMessage.addListener((message: unknown) => {
  const { offscreenTicket } = (message ?? {}) as Partial<Invitation>;
  if (!offscreenTicket) return undefined;
  serveWorker(offscreenTicket);
  return Promise.resolve(true);
});

// A runtime port carries only JSON, so the worker sends the sandbox's MessagePort this way, with its port's ticket.
if (!import.meta.env.FIREFOX) {
  navigator.serviceWorker.onmessage = ({ data: ticket, ports: [sandboxPort] }: MessageEvent<string>) => {
    const owner = ports.get(ticket);
    if (owner && sandboxPort) owner.onDisconnect.addListener(mountSandbox(sandboxPort));
  };
}
