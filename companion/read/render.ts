import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { raceSignal } from 'race-signal';
import { megabytes } from '../../contract/limits';
import type { Fetched, Send } from './guarded-request';
import { READ_LIMITS } from './limits';
import { withOfflinePage } from './offline-browser';
import { type PageTraffic, serveRequests } from './page-requests';

const LOOK_EVERY_MS = 100;
/** How long the text must hold still: with no request open, with hardly any text yet, and beside one that never ends. */
const STILL_MS = { idle: 600, nearlyEmpty: 3000, busy: 5000 };
const NEARLY_EMPTY = 200;
const SNAPSHOT_MS = 5000;

const asHtml = (page: Fetched, html: string, url = page.url): Fetched => ({
  ...page,
  url,
  headers: { 'content-type': 'text/html; charset=utf-8' },
  body: Buffer.from(html),
});

async function untilSettled(page: Page, traffic: PageTraffic, signal: AbortSignal): Promise<void> {
  let last = { length: -1, wasBusy: true, since: 0 };
  while (!traffic.leftFor) {
    // biome-ignore lint/performance/useDomNodeTextContent: scripts and hidden parts must not count as text.
    const length = await page.evaluate(() => document.body?.innerText.length ?? 0).catch(() => 0);
    const isBusy = traffic.open > 0;
    if (length !== last.length || isBusy !== last.wasBusy) last = { length, wasBusy: isBusy, since: Date.now() };
    const [whileBusy, whileIdle] =
      length < NEARLY_EMPTY ? [Infinity, STILL_MS.nearlyEmpty] : [STILL_MS.busy, STILL_MS.idle];
    if (Date.now() - last.since > (isBusy ? whileBusy : whileIdle)) return;
    await sleep(LOOK_EVERY_MS, undefined, { signal });
  }
}

/** Runs in the page. What web components show is in no markup until it is moved there. */
function flatMarkup(): string {
  const inert = document.implementation.createHTMLDocument();
  function copyOf(node: Node): Node {
    const copy = inert.importNode(node);
    const assigned = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
    const children = assigned.length > 0 ? assigned : ((node as Element).shadowRoot ?? node).childNodes;
    for (const child of children) copy.appendChild(copyOf(child));
    return copy;
  }
  return (copyOf(document.documentElement) as Element).outerHTML;
}

export type Rendered = { page: Fetched; traffic: PageTraffic; isSettled: boolean } | { leftFor: string };
export type Render = (fetched: Fetched, html: string, signal: AbortSignal) => Promise<Rendered>;

/** Runs a fetched page's scripts, until its text holds still or it leaves for another address. */
export function renderer(send: Send, userAgent: string): Render {
  return (fetched, html, signal) =>
    withOfflinePage(userAgent, signal, async (page): Promise<Rendered> => {
      const ended = new AbortController();
      const inTime = AbortSignal.any([signal, ended.signal]);
      const timer = setTimeout(() => ended.abort(), READ_LIMITS.renderSeconds * 1000);
      let hasCrashed = false;
      page.once('crash', () => {
        hasCrashed = true;
        ended.abort();
      });
      try {
        const traffic = await serveRequests(page, asHtml(fetched, html), send, inTime);
        const settled = page.goto(fetched.url, { waitUntil: 'commit' }).then(() => untilSettled(page, traffic, inTime));
        await raceSignal(settled, inTime).catch((error) => {
          if (!ended.signal.aborted && !traffic.leftFor) throw error;
        });
        if (traffic.leftFor) return { leftFor: traffic.leftFor };
        const state = { traffic: structuredClone(traffic), isSettled: !ended.signal.aborted };
        const tooLate = sleep(SNAPSHOT_MS, undefined, { signal, ref: false }).then(() => {
          throw new Error('Its scripts never came to rest.');
        });
        return {
          page: asHtml(fetched, await Promise.race([page.evaluate(flatMarkup), tooLate]), page.url()),
          ...state,
        };
      } catch (error) {
        throw hasCrashed
          ? new Error(`They crashed, as they do past ${megabytes(READ_LIMITS.memoryBytes)} of memory.`)
          : error;
      } finally {
        clearTimeout(timer);
        ended.abort();
      }
    });
}
