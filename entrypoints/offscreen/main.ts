import browser from 'webextension-polyfill';
import { OFFSCREEN_GREETING, OFFSCREEN_PREFIX, onOffscreenPort } from '../../network/offscreen';
import { hostFrame } from '../../network/pages/frame-host';
import { FRAME_PORT } from '../../network/pages/frame-messages';
import { hostSandboxes } from './sandboxes';

/** Long enough to serve the next search of a burst, short enough to be gone within a minute of idleness. */
const LINGER_MS = 15_000;

/** In Firefox this document is a frame of the background page. */
const close = () => (frameElement ? frameElement.remove() : window.close());

let openPorts = 0;
let closing = setTimeout(close, LINGER_MS);

browser.runtime.onConnect.addListener((port) => {
  // A listener that held on to a page's port to the background would hide the background's death from that page.
  if (!port.name.startsWith(OFFSCREEN_PREFIX)) return;
  openPorts++;
  clearTimeout(closing);
  port.onDisconnect.addListener(() => {
    if (--openPorts === 0) closing = setTimeout(close, LINGER_MS);
  });
  port.postMessage(OFFSCREEN_GREETING);
});

if (!import.meta.env.FIREFOX) onOffscreenPort(FRAME_PORT, hostFrame);
hostSandboxes();
