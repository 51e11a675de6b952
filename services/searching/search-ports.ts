import browser from 'webextension-polyfill';
import { asksMemory } from '../../contract/memory';
import { isOwnPage } from '../../messages/call';
import { type PortEvent, SEARCH_PORT, type SearchCommand, type StartCommand } from '../../messages/search';
import { generalStore } from '../../settings/general';
import { rememberSearch } from '../../settings/recent-searches';
import { searchRegistry } from './registry';
import type { RunningSearch } from './running-search';
import { updateReserves } from './searches';

async function addToRecentSearches(query: string): Promise<void> {
  // Full storage is reported where the user saves something, not in the way of a search.
  if ((await generalStore.get()).keepRecentSearches) await rememberSearch(query.trim()).catch(() => {});
}

/** The worker's end of `connectSearch`. One port carries one search, and closing the port cancels it. */
function serve(port: browser.Runtime.Port): void {
  const registry = searchRegistry(port.sender?.tab?.incognito);
  const send = (event: PortEvent) => port.postMessage(event);
  let search: RunningSearch | undefined;

  function open(start: StartCommand): void {
    send({ kind: 'connected' });
    // A hidden page says "start" again when it is looked at, which may be just as it takes a search over.
    if (search) return;
    search = registry.openForPage(start);
    let isNew = start.page !== 'showing' && !registry.isPrivate;
    search?.listen(async (event) => {
      send(event);
      if (event.kind !== 'state') return;
      if (isNew && !event.state.restored && !event.state.local) void addToRecentSearches(start.params.q);
      isNew = false;
      const session = await search?.session;
      if (!session) return;
      const snapshot = session.snapshot();
      // Forgetting cannot reach a page's copy. And while memory is asked again, its rows are those from before.
      const isOfMemory = asksMemory(event.state);
      if (!event.state.busy && !isOfMemory) send({ kind: 'snapshot', snapshot });
      if (isOfMemory && session.busy) return;
      // A search that only failed is worth trying again on reload.
      if (session.hasAnswer) await registry.saveForPage(start, snapshot);
    });
  }

  port.onDisconnect.addListener(() => search?.cancel());
  port.onMessage.addListener(async (message) => {
    const command = message as SearchCommand;
    if (command.kind === 'start') return open(command);
    const session = await search?.session;
    if (command.kind === 'retry') session?.retry(command.engine);
    else if (command.kind === 'reserves') await updateReserves(session, command.params);
    else session?.[command.kind]();
  });
}

export function startSearchPorts(): void {
  browser.runtime.onConnect.addListener((port) => {
    if (port.name === SEARCH_PORT && isOwnPage(port.sender)) serve(port);
  });
}
