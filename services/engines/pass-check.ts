import browser from 'webextension-polyfill';
import type { Engine, EngineContext } from '../../contract/engine';
import type { HttpResponse } from '../../contract/http';
import { LIMITS } from '../../contract/limits';
import { createResponse } from '../../decoding/response';
import { isCheckPassed } from '../../messages/pass-check';
import { recoverResults } from '../../reading/structure/recover';
import { loadCatalogue } from './catalogue';

/** Runs in the provider's tab. */
function snapshot() {
  const isPage = document.contentType.includes('html');
  const text = isPage ? document.documentElement.outerHTML : (document.querySelector('pre')?.textContent ?? '');
  return { url: location.href, text };
}

async function shownIn(tabId: number): Promise<HttpResponse | undefined> {
  const [injection] = await browser.scripting.executeScript({ target: { tabId }, func: snapshot });
  const { url, text } = (injection?.result ?? {}) as Partial<ReturnType<typeof snapshot>>;
  if (!url || !text || text.length > LIMITS.responseBytes) return undefined;
  return createResponse({ url, status: 200, headers: [], body: text });
}

/** Gives the engine the tab's page as the answer to whatever it asks. It throws if that is still a wall. */
async function readAsAnswer(engine: Engine, response: HttpResponse): Promise<void> {
  const refuse = () => Promise.reject(new Error('Only the open page can be read.'));
  const context: EngineContext = {
    fetch: async () => response,
    openPage: refuse,
    searchBrowser: refuse,
    emit() {},
    signal: AbortSignal.timeout(2000),
  };
  const request = {
    query: '',
    type: engine.types[0] ?? 'web',
    page: 1,
    time: 'any',
    safe: 'off',
    settings: {},
  } as const;
  const routes = engine.routes?.map(({ id }) => id) ?? [undefined];
  await Promise.any(routes.map((route) => engine.search({ ...request, route }, context)));
}

/** Judged from what the tab shows, so the provider is asked nothing. */
async function hasPassed(engineId: string, tabId: number): Promise<boolean> {
  const [response, { engines }] = await Promise.all([shownIn(tabId), loadCatalogue()]);
  const engine = engines.find(({ id }) => id === engineId);
  if (!response || !engine) return false;
  // A plugin is not shown the user's tab, and would report a wall as no results anyway.
  if (engine.plugin) return recoverResults(response.text, response.url).length > 0;
  await readAsAnswer(engine, response);
  return true;
}

export function startPassCheck(): void {
  // A tab that is gone, or on a host that Sheaf may not read, has not passed as far as Sheaf can tell.
  isCheckPassed.handle(({ engineId, tabId }) => hasPassed(engineId, tabId).catch(() => false));
}
