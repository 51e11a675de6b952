import { builtInEngines, builtInSuggesters } from '../../engines/built-ins';
import type { Catalogue } from '../../engines/contract/catalogue';
import { getCatalogue } from '../../messages/catalogue';
import { OWN_TRANSPORTS } from '../../network/engine-context';
import { customEngines } from './custom-engines';
import { withPlugins } from './plugins';
import { routeTransports } from './routes';

export async function loadCatalogue(): Promise<Catalogue> {
  const engines = [...builtInEngines, ...(await customEngines())];
  return withPlugins({ engines, transports: [], suggesters: builtInSuggesters });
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
