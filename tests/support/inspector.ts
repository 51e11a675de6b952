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

/** The JavaScript heap, in KB after collecting garbage, of each of the extension's pages and workers. */
export async function heapsOf(profile: string) {
  const browser = await puppeteer.connect({ browserURL: inspectorAddress(profile), defaultViewport: null });
  const root = await browser.target().createCDPSession();
  const heaps = { worker: 0, page: 0, sandbox: 0 };
  for (const target of (await root.send('Target.getTargets')).targetInfos) {
    const kind = { service_worker: 'worker', page: 'page', worker: 'sandbox' }[target.type];
    if (!kind || !/^(chrome-extension|blob):/.test(target.url)) continue;
    const session = await root.connection().createSession(target);
    await session.send('HeapProfiler.collectGarbage');
    heaps[kind] += Math.round((await session.send('Runtime.getHeapUsage')).usedSize / 1024);
  }
  await browser.disconnect();
  return heaps;
}
