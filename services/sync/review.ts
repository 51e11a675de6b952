import { hostsOf } from '../../contract/custom-site';
import type { Waiting } from '../../contract/sync';
import { OWN_TRANSPORTS } from '../../network/engine-context';
import { bangListsStore } from '../../settings/bang-lists';
import { customSitesStore } from '../../settings/custom-sites';
import { choicesStore } from '../../settings/engine-choices';
import { secretsStore } from '../../settings/field-values';
import { type KeptList, ruleListsStore } from '../../settings/rule-lists';
import { secretsOf } from '../../settings/secret-hosts';
import type { Store } from '../../settings/storage/store';
import type { Transaction } from '../../settings/storage/transaction';
import { hostsInValues, webUrl } from '../../urls/hosts';
import { addressesOf, type EngineSettings } from '../backup';

export async function engineSettings({ read }: Transaction): Promise<EngineSettings> {
  const { sites } = await read(customSitesStore);
  return { choices: await read(choicesStore), secrets: await read(secretsStore), sites };
}

function waitingFor(id: string, before: EngineSettings, after: EngineSettings): Waiting | undefined {
  const [earlier, addresses] = [addressesOf(id, before), addressesOf(id, after)];
  const hasSecret = secretsOf(id, before).length > 0;
  // An address that is cleared sends the engine's secrets to its default one.
  const isMoved = addresses !== earlier && (addresses !== '' || (hasSecret && secretsOf(id, after).length > 0));
  const chosen = after.choices[id]?.transport;
  const isRerouted = chosen !== before.choices[id]?.transport && !OWN_TRANSPORTS.some((own) => own.id === chosen);
  const transport = isRerouted ? chosen : undefined;
  if (!isMoved && !transport) return undefined;
  const site = after.sites.find((added) => added.id === id);
  const hosts = site ? hostsOf(site) : hostsInValues({ ...after.choices[id]?.values, ...after.secrets[id] });
  const origins = addresses.split(' ').filter((address) => webUrl(address));
  const others = hosts.filter((host) => !origins.some((origin) => webUrl(origin)?.hostname === host));
  const token = JSON.stringify([id, addresses, transport]);
  return { token, name: site?.name ?? id, addresses: [...origins, ...others], hosts, transport, hasSecret };
}

function putBack<Value>(all: Record<string, Value>, id: string, earlier: Value | undefined): void {
  if (earlier === undefined) delete all[id];
  else all[id] = earlier;
}

/**
 * Puts an engine's site, settings and secrets back as they were, all together, if what arrived gives it an address or a
 * transport that the user has not accepted here.
 */
export async function holdBackEngines(before: EngineSettings, accepted: readonly string[], transaction: Transaction) {
  const after = await engineSettings(transaction);
  let { sites } = after;
  const waiting: Waiting[] = [];
  for (const id of new Set([...sites.map((site) => site.id), ...Object.keys({ ...after.choices, ...after.secrets })])) {
    const change = waitingFor(id, before, after);
    if (!change) continue;
    if (accepted.includes(change.token)) {
      // The user's cookies were granted to the earlier address.
      const { useCookies, cookieSites: _sites, ...others } = after.choices[id] ?? {};
      if (useCookies) after.choices[id] = others;
      continue;
    }
    waiting.push(change);
    putBack(after.choices, id, before.choices[id]);
    putBack(after.secrets, id, before.secrets[id]);
    sites = sites.flatMap((site) => (site.id === id ? before.sites.filter((own) => own.id === id) : site));
  }
  transaction.write(customSitesStore, { ...(await transaction.read(customSitesStore)), sites });
  transaction.write(choicesStore, after.choices);
  transaction.write(secretsStore, after.secrets);
  return waiting;
}

/** A subscription that arrived may contact no host. This allows its own once it is accepted, and gives those that wait. */
export async function reviewSubscriptions(accepted: readonly string[], { read, write }: Transaction) {
  const waiting: Waiting[] = [];
  for (const store of [ruleListsStore, bangListsStore] as Store<{ lists: KeptList[] }>[]) {
    const data = await read(store);
    for (const list of data.lists) {
      const url = list.subscription?.hosts.length === 0 && webUrl(list.subscription.url);
      if (!url) continue;
      const [token, hosts] = [JSON.stringify([store.key, list.name, url.origin]), [url.hostname]];
      if (accepted.includes(token)) {
        list.subscription = { url: url.href, hosts, checkedAt: 0, wanted: [] };
        write(store, data);
      } else if (!list.off && !waiting.some((other) => other.token === token)) {
        waiting.push({ token, name: list.name, addresses: [url.origin], hosts });
      }
    }
  }
  return waiting;
}
