import { DEFAULT_TIMEOUT_MS } from '../../contract/limits';
import { planSearch } from '../../search/plan';
import { RateLimiter } from '../../search/run/pacing/rate-limiter';
import { SearchSession } from '../../search/run/session';

export const result = (url, title = url, snippet = '') => ({ url, title, snippet });

export function fakeEngine(id, search = async (..._) => ({ results: [] }), declared = {}) {
  const defaults = {
    name: id,
    types: ['web'],
    bang: id,
    family: id,
    weight: 1,
    onByDefault: true,
    hosts: [],
    filters: {},
  };
  return { id, ...defaults, search, ...declared };
}

export function plan(params, engines, bangs = {}) {
  const offer = {
    engines,
    isOn: (engine) => engine.onByDefault,
    isReserve: (engine) => engine.allowed,
    defaultLanguage: '',
  };
  return planSearch(params, { ...offer, bangs: { redirects: [], groups: [], ...bangs } });
}

export function fakeServices(tuning = {}) {
  const backoffs = new Map();
  const routes = new Map();
  return {
    backoffs: { get: async (id) => backoffs.get(id), set: async (id, backoff) => void backoffs.set(id, backoff) },
    routes: { get: async (id) => routes.get(id), set: async (id, route) => void routes.set(id, route) },
    limiter: new RateLimiter(),
    openContext: async (_engine, controls) => ({ ...controls, fetch: async ({ url }) => ({ url, status: 200 }) }),
    configOf: async () => ({
      weight: 1,
      timeoutMs: DEFAULT_TIMEOUT_MS,
      safe: 'off',
      settings: {},
      configHash: '',
      fingerprint: '',
      ...tuning,
    }),
    report() {},
  };
}

/** Starts a search with no browser. `state()` is the list now, and `ended()` the list once no engine is running. */
export async function startSession(params, engines, { services = fakeServices(), snapshot = undefined } = {}) {
  let wake = () => {};
  const session = new SearchSession(plan(params, engines), services, () => wake());
  await session.start(snapshot);
  const state = () => session.state();
  async function ended() {
    while (session.busy) {
      await new Promise((resolve) => {
        wake = resolve;
      });
    }
    return state();
  }
  return { session, state, ended };
}
