import type { Engine } from '../../contract/engine';
import { blankRequiredFields } from '../../contract/fields';
import type { SearchParams } from '../../contract/search';
import { type Connection, getConnections } from '../../messages/preconnect';
import { checkReachable } from '../../network/host-guard';
import type { Plan } from '../../search/plan';
import { fitFilters } from '../../search/query/filters';
import { firstAddresses } from '../../search/run/first-address';
import { backoffEnd } from '../../search/run/pacing/backoff';
import { firstRoute } from '../../search/run/routes';
import { choicesStore, cookieSitesOf } from '../../settings/engine-choices';
import { allowedHosts } from '../../settings/field-values';
import { generalStore } from '../../settings/general';
import { isHostAllowed } from '../../urls/hosts';
import { isPastedAddress } from '../../urls/pasted-address';
import { hasProxy, resolveTransport } from '../connections';
import { loadTransports } from '../engines';
import { planForUser } from './planning';
import { searchServices } from './search-services';

/** `!b` may yet become `!bookmarks`. */
const UNFINISHED_BANG = /(^|\s)[!！@]\S*$/;
/** In place of the typed words, which an address could otherwise carry out in its host name. */
const ANY_QUERY = 'search';

async function connectionsOf(engine: Engine, { type, filters }: Plan): Promise<Connection[]> {
  const { id } = engine;
  const choices = (await choicesStore.get())[id];
  const { kind } = await resolveTransport(engine, choices, loadTransports);
  // Any other transport would not use the connection, or is there so that the provider does not see this machine.
  if ((kind !== 'fetch' && kind !== 'auto') || (await hasProxy(id))) return [];

  const { configOf, backoffs, routes } = searchServices;
  const [{ safe, settings, configHash }, backoff, preference, hosts] = await Promise.all([
    configOf(engine),
    backoffs.get(id),
    routes.get(id),
    allowedHosts(engine),
  ]);
  const route = firstRoute(engine, preference, configHash);
  if (
    route?.rendered ||
    backoffEnd(backoff, configHash, false) ||
    blankRequiredFields(engine.settings, settings).length > 0
  )
    return [];

  const { applied } = fitFilters({ ...filters, safe }, engine.filters);
  const request = { query: ANY_QUERY, type, page: 1, route: route?.id, settings, ...applied };
  const addresses = await firstAddresses(engine, request);
  const urls = await Promise.all(addresses.map((address) => checkReachable({ id, hosts }, address)));
  const cookieSites = engine.overrides ? [] : cookieSitesOf(choices, hosts);
  return urls.map(({ origin, hostname }) => ({ origin, useCookies: isHostAllowed(hostname, cookieSites) }));
}

/** The connections that are worth opening while this is being typed. Not for a private window. */
export async function connectionsAhead(params: SearchParams): Promise<Connection[]> {
  const { q } = params;
  if (!(await generalStore.get()).connectAhead || UNFINISHED_BANG.test(q) || isPastedAddress(q)) return [];
  // A search that would be refused opens no connection. The user is told why on Enter.
  const plan = await planForUser(params, { isUnfinished: true }).catch(() => undefined);
  if (!plan || !('engines' in plan) || plan.local) return [];
  const ofEngines = plan.engines.map((engine) => connectionsOf(engine, plan).catch(() => []));
  return (await Promise.all(ofEngines)).flat();
}

export function handleConnectionCalls(): void {
  getConnections.handle(connectionsAhead);
}
