import { browser } from 'wxt/browser';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { peerOnPort } from '../contract/peer';
import { hostsInName } from '../network/pages/frame-fence';
import { READER_GREETING, type ReaderCalls, type ReaderEvents } from '../network/pages/frame-messages';
import { runPageCommand } from '../network/pages/page-command';
import { isHostAllowed, webUrl } from '../urls/hosts';

/** Registered only while a page is being rendered. Outside Sheaf's own frame it does nothing. */
export default defineUnlistedScript({
  include: ['chrome'],
  main() {
    const sheaf = new URL(browser.runtime.getURL('/')).origin;
    if (location.ancestorOrigins[0] !== sheaf) return;
    // Two pages open on one host each register this script.
    if (Reflect.has(globalThis, READER_GREETING)) return;
    Reflect.set(globalThis, READER_GREETING, true);

    const { port1, port2 } = new MessageChannel();
    const offscreen = peerOnPort<ReaderEvents, ReaderCalls>(port1, { run: runPageCommand });
    const hosts = hostsInName(window.name);
    if (hosts) {
      navigation.addEventListener('navigate', (event) => {
        const url = webUrl(event.destination.url);
        if (!url || isHostAllowed(url.hostname, hosts)) return;
        event.preventDefault();
        offscreen.notify('refused', url.href);
      });
    }
    parent.postMessage(READER_GREETING, sheaf, [port2]);
  },
});
