import { builtInEngines, builtInSuggesters } from '../../engines/built-ins';
import type { Catalogue } from '../../engines/contract/catalogue';
import type { Engine } from '../../engines/contract/engine';
import { webEngines } from '../../engines/web-engines';
import { getCatalogue } from '../../messages/catalogue';
import { OWN_TRANSPORTS } from '../../network/engine-context';
import { customSitesStore } from '../../settings/custom-sites';
import { pluginsStore } from '../../settings/plugins';
import { customEngines } from './custom-engines';
import { withPlugins } from './plugins';
import { routeTransports } from './routes';

export async function loadCatalogue(): Promise<Catalogue> {
  const engines = [...builtInEngines, ...(await customEngines())];
  return withPlugins({ engines, transports: [], suggesters: builtInSuggesters });
}

/** The engines that a web search with no bang chooses from. Where nothing is added, that loads no other engine. */
export async function loadWebEngines(): Promise<readonly Engine[]> {
  const [{ sites }, { installed }] = await Promise.all([customSitesStore.get(), pluginsStore.get()]);
  return sites.length + installed.length === 0 ? webEngines : (await loadCatalogue()).engines;
}

export function startCatalogue(): void {
  getCatalogue.handle(async () => {
    const { engines, transports, suggesters } = await loadCatalogue();
    return {
      engines: engines.map(({ search: _, ...info }) => info),
      transports: [...OWN_TRANSPORTS, ...routeTransports(), ...transports.map(({ fetch: _, ...info }) => info)],
      suggesters: suggesters.map(({ suggest: _, ...info }) => info),
    };
  });
}
