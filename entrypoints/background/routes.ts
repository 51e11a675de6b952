import type { TransportInfo } from '../../engines/contract/http';
import type { Route } from '../../network/route';

/** The ways out that the companion adds to the list of transports. */
export function routeTransports(): TransportInfo[] {
  return [];
}

/** Asked once for each run. Throws an `EngineError` where the engine's proxy cannot be used. */
export async function routeFor(_engineId: string, _transport: string): Promise<Route> {
  return {};
}
