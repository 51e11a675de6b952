import delay from 'delay';
import { raceSignal } from 'race-signal';
import type { RenderedPage } from '../../contract/http';
import { LIMITS } from '../../contract/limits';
import { EngineError } from '../../contract/outcome';
import { phrase } from '../../contract/phrase';
import { isHostAllowed } from '../../urls/hosts';
import { addRules, nextRuleId, setHeaders } from '../header-rules';
import { checkApproved, checkReachable } from '../host-guard';
import { normalHeaders } from '../request-headers';
import { checkResponseSize } from '../response-size';
import type { PageCommand, PageReply } from './page-command';
import type { PageWindow } from './page-window';
import { openWindowFor, type PageOptions } from './window-by-site';

/** The page is watched from outside, because a background tab's own timers run once a second. */
const POLL_MS = 25;
const QUIET_MS = 300;
/** Some pages never hold still, and some never finish loading. */
const MOST_SETTLING_MS = 3000;

/** Given each look at a page, says for how long it has been loaded and unchanged. */
function watchStillness(): (reply: PageReply) => number {
  let last = { look: '', since: 0 };
  return ({ born, size, readyState }) => {
    const look = `${born} ${size} ${readyState}`;
    if (look !== last.look) last = { look, since: Date.now() };
    return readyState === 'complete' ? Date.now() - last.since : 0;
  };
}

export async function openRenderedPage(options: PageOptions): Promise<RenderedPage> {
  const { scope, cookieSites, signal } = options;
  signal.throwIfAborted();
  const closed = new AbortController();
  const alive = AbortSignal.any([signal, closed.signal]);
  const undo: (() => Promise<void>)[] = [];
  let shown: { window: PageWindow; hasCookies: boolean } | undefined;
  let visited: string | undefined;

  const tidyUp = () => Promise.all(undo.splice(0).map((step) => step()));

  async function close(): Promise<void> {
    signal.removeEventListener('abort', close);
    closed.abort(new EngineError('failed', 'The page was used after it was closed.'));
    await tidyUp();
  }
  signal.addEventListener('abort', close);
  if (signal.aborted) await close();

  async function attempt(command: PageCommand): Promise<PageReply | undefined> {
    alive.throwIfAborted();
    if (!visited || !shown) throw new EngineError('failed', 'The page was used before it was given an address.');
    const reply = await raceSignal(shown.window.run(command), alive);
    if (reply) checkApproved(scope, reply.url);
    if (reply?.badSelector)
      throw new EngineError('failed', phrase('"{selector}" is not a valid selector.', { selector: reply.badSelector }));
    return reply;
  }

  async function repeat(command: PageCommand, isDone: (reply: PageReply) => boolean): Promise<PageReply> {
    for (;;) {
      const reply = await attempt(command);
      if (reply && isDone(reply)) return reply;
      await delay(POLL_MS, { signal: alive });
    }
  }

  const isParsed = (reply: PageReply) => reply.readyState !== 'loading';

  async function settle(): Promise<void> {
    const started = Date.now();
    const stillFor = watchStillness();
    await repeat({ kind: 'look' }, (reply) => stillFor(reply) >= QUIET_MS || Date.now() - started > MOST_SETTLING_MS);
  }

  async function act(command: PageCommand & { selector: string }): Promise<void> {
    await repeat({ kind: 'look' }, isParsed);
    const reply = await attempt(command);
    if (reply && !reply.found)
      throw new EngineError('failed', phrase('No element matches "{selector}".', { selector: command.selector }));
  }

  async function windowFor(url: URL): Promise<PageWindow> {
    const hasCookies = isHostAllowed(url.hostname, cookieSites);
    if (shown?.hasCookies === hasCookies) return shown.window;
    shown = visited = undefined;
    await tidyUp();
    alive.throwIfAborted();
    const window = await openWindowFor(url, options);
    undo.push(window.close);
    if (alive.aborted) await tidyUp();
    shown = { window, hasCookies };
    return window;
  }

  async function sendHeaders({ ruleScope }: PageWindow, url: URL, headers: Record<string, string>): Promise<void> {
    const requestHeaders = setHeaders(normalHeaders(headers), isHostAllowed(url.hostname, cookieSites));
    if (requestHeaders.length === 0) return;
    const urlFilter = `|${url.href.replaceAll('|', '^')}|`;
    const condition = { ...ruleScope, urlFilter, requestDomains: [url.hostname] };
    const remove = await addRules([
      { id: nextRuleId(), priority: 2, condition, action: { type: 'modifyHeaders', requestHeaders } },
    ]);
    if (alive.aborted) await remove();
    else undo.push(remove);
  }

  return {
    close,
    async goto(address, { headers = {}, settle: shouldSettle } = {}) {
      const url = await checkReachable(scope, address);
      const pageWindow = await windowFor(url);
      // A change of fragment alone keeps the document.
      const keepsDocument = url.hash !== '' && visited?.split('#')[0] === url.href.split('#')[0];
      const before = visited && !keepsDocument ? await attempt({ kind: 'look' }).catch(() => undefined) : undefined;
      await sendHeaders(pageWindow, url, headers);
      alive.throwIfAborted();
      visited = url.href;
      await pageWindow.navigate(url.href);
      await repeat({ kind: 'look' }, (reply) => reply.born !== before?.born && isParsed(reply));
      if (shouldSettle) await settle();
    },
    async waitFor(selector, timeoutMs, stillMs = Infinity) {
      const stillFor = watchStillness();
      const end = Date.now() + timeoutMs;
      for (;;) {
        const reply = await attempt({ kind: 'look', selector });
        // The first row of a page that is still arriving is not yet the whole list.
        if (reply?.found && isParsed(reply)) return true;
        if (Date.now() >= end || (reply && stillFor(reply) >= stillMs)) return reply?.found ?? false;
        await delay(POLL_MS, { signal: alive });
      }
    },
    async read() {
      const { snapshot } = await repeat({ kind: 'read', mostCharacters: LIMITS.responseBytes + 1 }, () => true);
      if (!snapshot) throw new EngineError('failed', 'The page could not be read.');
      checkResponseSize(snapshot.content.length);
      return snapshot;
    },
    type: (selector, text) => act({ kind: 'type', selector, text }),
    click: (selector) => act({ kind: 'click', selector }),
  };
}
