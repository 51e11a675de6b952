import type { EngineRequest } from '../contract/engine';
import type { HttpResponse } from '../contract/http';
import { EngineError } from '../contract/outcome';
import { checkCommonWalls } from '../reading/status';
import { isHostAllowed, webUrl } from '../urls/hosts';
import { builtInEngines } from './built-ins';
import { parsersOf } from './define/define-engine';

/** The block that a built-in engine would see in this page, if none of them would find rows or an empty list in it. */
export function knownWall(response: HttpResponse, request: EngineRequest): EngineError | undefined {
  const host = webUrl(response.url)?.hostname ?? '';
  if (!response.text.trimStart().startsWith('<')) return undefined;
  // A plugin may ask a provider's site for one country, such as google.de.
  const engines = builtInEngines.filter(
    ({ id, hosts, types }) => types.includes('web') && (isHostAllowed(host, hosts) || host.split('.').includes(id)),
  );
  const readings = [...engines.flatMap(parsersOf), checkCommonWalls].map((parse) => {
    try {
      return parse(response, { ...request, type: 'web' });
    } catch (error) {
      return error instanceof EngineError && error.outcome === 'blocked' ? error : undefined;
    }
  });
  if (readings.some((reading) => reading && !(reading instanceof EngineError))) return undefined;
  return readings.find((reading) => reading instanceof EngineError);
}
