import { onOffscreenPort } from '../../network/offscreen';
import { mountSandbox } from '../../plugins/host/frame-element';

/** Each frame lives as long as the background's port that asked for it, so none outlives a stopped background. */
export function hostSandboxes(): void {
  const owners = new Map<string, Parameters<Parameters<typeof onOffscreenPort>[1]>[0]>();
  onOffscreenPort('sandbox', (owner) => {
    const ticket = crypto.randomUUID();
    owners.set(ticket, owner);
    owner.onDisconnect.addListener(() => owners.delete(ticket));
    owner.onMessage.addListener(() => owner.postMessage({ ticket }));
  });
  // A runtime port carries only JSON. This way carries a MessagePort, and that carries bytes.
  navigator.serviceWorker.onmessage = ({ data: ticket, ports: [port] }: MessageEvent<string>) => {
    const owner = owners.get(ticket);
    if (owner && port) owner.onDisconnect.addListener(mountSandbox(port));
  };
}
