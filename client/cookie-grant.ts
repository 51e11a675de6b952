import { allowCookies } from '../settings/engine-choices';
import { isHostAllowed } from '../urls/hosts';
import { catalogue } from './catalogue';

/**
 * What to ask the user for when an engine needs cookies on the hosts that it `met`. A built-in's hosts are one
 * provider's, and its check may be on any of them. A plugin's may be anyone's.
 */
export function useCookieGrant(engineId: string, met: readonly string[]) {
  if (!catalogue.value) return undefined;
  const engine = catalogue.value.engines.find(({ id }) => id === engineId);
  const own = engine && !engine.plugin ? engine.hosts.filter((host) => host !== '*') : [];
  const sites = [...own, ...new Set(met.filter((host) => !isHostAllowed(host, own)))];
  return { sites: sites.join(', '), give: () => allowCookies(engineId, sites) };
}

/** Opens a provider's check in a tab, and calls back once the user has passed it. */
export async function openCheck(engineId: string, url: string, onPassed: () => void): Promise<void> {
  await (await import('../messages/pass-check')).openCheck(engineId, url, onPassed);
}
