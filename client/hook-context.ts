import { unlessLocal } from '../contract/local';
import type { SearchFacts, StatusContext } from '../contract/plugin-api';
import type { SearchParams, SearchState } from '../contract/search';
import { type General, interfaceLanguage } from '../settings/general';

/** `system.search`: the search that the page shows. With none, the query is blank and the lists are empty. */
function searchFacts(search?: SearchState, params?: SearchParams): SearchFacts {
  const engines = (search?.engines ?? []).map(({ id, name, outcome, count, ms }) => ({ id, name, outcome, count, ms }));
  const { lang, region, safe, time, from, to, size, layout, color } = params ?? {};
  const filters = Object.entries({ lang, region, safe, time, from, to, size, layout, color });
  return {
    query: unlessLocal(search)?.query ?? '',
    type: search?.type ?? 'web',
    busy: search?.busy ?? false,
    restored: search?.restored ?? false,
    results: search?.rows.length ?? 0,
    ms: Math.max(0, ...engines.map(({ ms = 0 }) => ms)),
    engines,
    filters: Object.fromEntries(filters.filter(([, value]) => value && value !== 'any')) as Record<string, string>,
  };
}

function platform(): StatusContext['platform'] {
  if (/Windows/.test(navigator.userAgent)) return 'win32';
  return /Mac OS/.test(navigator.userAgent) ? 'darwin' : 'linux';
}

/** Snow's context. Hooks read its branches unguarded, so each is there, with neutral values. */
export function hookContext(general: General, search?: SearchState, params?: SearchParams) {
  const simpleMode = general.statusLine !== 'detailed';
  const modes =
    'yolo plan vulnerabilityHunting toolSearchEnabled hybridCompress imageCompress team ultraTodo telemetry';
  return {
    cwd: '/',
    platform: platform(),
    language: interfaceLanguage(general),
    simpleMode,
    labels: { gitBranch: 'Git branch' },
    system: {
      memory: { usageMb: 0, formattedUsage: '0 MB' },
      modes: { ...Object.fromEntries(modes.split(' ').map((mode) => [mode, false])), simple: simpleMode },
      ide: { connectionStatus: 'disconnected', selectedTextLength: 0 },
      backend: { connectionStatus: 'disconnected' },
      codebase: { indexing: false },
      watcher: { enabled: false },
      privacy: { configured: false, enabled: false, mode: 'local', apiUrlConfigured: false, toolResultTools: [] },
      compression: {},
      speedometer: { enabled: false, tps: 0, peakTps: 0 },
      profile: {},
      search: searchFacts(search, params),
    },
  } satisfies StatusContext;
}

export type HookContext = ReturnType<typeof hookContext>;
