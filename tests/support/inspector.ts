import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';

export const INSPECTABLE = ['--remote-debugging-port=0'];

export function inspectorAddress(profile: string) {
  return `http://127.0.0.1:${readFileSync(join(profile, 'DevToolsActivePort'), 'utf8').split('\n')[0]}`;
}

/** Every tab, frame, worker and hidden document. Asking attaches to none, so it keeps none alive. */
export async function targetsOf(profile: string): Promise<{ id: string; type: string; url: string }[]> {
  return (await fetch(`${inspectorAddress(profile)}/json/list`)).json();
}

/** Without compiled code, which grows as the browser optimises, and without the test driver's own log of requests. */
async function bytesOfData(session) {
  let text = '';
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (text += chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes, strings } = JSON.parse(text);
  const fields = snapshot.meta.node_fields;
  const [type, label, size] = ['type', 'name', 'self_size'].map((name) => fields.indexOf(name));
  const code = snapshot.meta.node_types[type].indexOf('code');
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (nodes[at + type] !== code && !strings[nodes[at + label]].includes('NetworkResourcesData'))
      bytes += nodes[at + size];
  }
  return bytes;
}

/** The live data, in KB, on the heap of each of the extension's pages and workers. */
export async function heapsOf(profile: string) {
  const browser = await puppeteer.connect({ browserURL: inspectorAddress(profile), defaultViewport: null });
  const root = await browser.target().createCDPSession();
  const heaps = { worker: 0, page: 0, sandbox: 0 };
  const counted = new Set();
  for (const target of (await root.send('Target.getTargets')).targetInfos) {
    const kind = { service_worker: 'worker', page: 'page', worker: 'sandbox' }[target.type];
    // A plugin's worker has no address until the inspector has attached to it.
    if (!kind || (kind !== 'sandbox' && !target.url.startsWith('chrome-extension:'))) continue;
    const session = await root.connection().createSession(target);
    // The extension's pages share one heap.
    const { id } = await session.send('Runtime.getIsolateId');
    if (counted.has(id)) continue;
    counted.add(id);
    heaps[kind] += Math.round((await bytesOfData(session)) / 1024);
  }
  await browser.disconnect();
  return heaps;
}
