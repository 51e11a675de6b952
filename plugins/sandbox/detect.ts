import { degoogAutocomplete, degoogEngine, degoogTransport } from './degoog-parts';
import { isLoose, type Loose, textOf } from './loose';
import type { LivePart } from './part';
import { snowEngine, statusHook } from './snow-parts';

const DEGOOG_KINDS = [
  { exported: ['engine', 'Engine'], methods: ['executeSearch'], adapt: degoogEngine },
  { exported: ['transport', 'Transport'], methods: ['fetch', 'available'], adapt: degoogTransport },
  { exported: ['provider', 'Provider'], methods: ['getSuggestions'], adapt: degoogAutocomplete },
];

export interface Detected {
  parts: LivePart[];
  outgoingHosts: unknown;
}

const has = (owner: Loose, method: string) => typeof owner[method] === 'function';

function collect(exports: Loose, names: string[], method: string): Loose[] {
  const all = ['default', ...names].flatMap((name) => exports[name]).filter(isLoose);
  return [...new Set(all)].filter((own) => typeof own === 'object' && has(own, method) && textOf(own.id));
}

function snowParts(exports: Loose): LivePart[] {
  const engines = collect(exports, ['searchEngine', 'searchEngines'], 'search');
  return [
    ...engines.filter((engine) => typeof engine.name === 'string' || engine.enable === false).map(snowEngine),
    ...collect(exports, ['statusLineHook', 'statusLineHooks'], 'getItems').map(statusHook),
  ];
}

/** Says what is missing from the export that comes closest. */
function explain(objects: Loose[], exports: Loose): string {
  const named = ['searchEngine', 'searchEngines', 'statusLineHook', 'statusLineHooks'].map((name) => exports[name]);
  const all = [...objects, ...named].flat().filter(isLoose);
  const some = (method: string) => all.some((own) => has(own, method));
  if (some('executeSearch') || some('getSuggestions')) return 'Its export needs a "name" that is a string.';
  if (some('search')) return 'A Snow engine needs an "id" and a "name", both strings.';
  if (some('getItems')) return 'A status-line hook needs an "id" that is a string.';
  if (some('fetch')) return 'A transport needs a "name", and the functions "fetch" and "available".';
  if (some('execute') || exports.slot || exports.slotPlugin) {
    return 'It is a Degoog command or slot. Sheaf runs engines, transports and autocomplete providers.';
  }
  return 'It exports no plugin. Export an object with executeSearch, search, fetch, getSuggestions or getItems.';
}

/** Finds out from its exports what kind of plugin a module is. `t` is Degoog's translator. */
export function detect(exports: Loose, t: unknown): Detected {
  const made = new Map<unknown, Loose>();
  function instanceOf(exported: unknown): Loose | undefined {
    if (!isLoose(exported)) return undefined;
    if (!made.has(exported)) {
      const isClass = Object.hasOwn(exported, 'prototype') && typeof exported === 'function';
      made.set(exported, isClass ? Reflect.construct(exported as unknown as new () => Loose, []) : exported);
    }
    return made.get(exported);
  }

  const namespace = { ...exports };
  for (const { exported, methods, adapt } of DEGOOG_KINDS) {
    for (const candidate of [exports.default, ...exported.map((name) => exports[name]), namespace]) {
      const instance = instanceOf(candidate);
      if (!instance || !textOf(instance.name) || !methods.every((method) => has(instance, method))) continue;
      Reflect.set(instance, 't', t);
      return { parts: [adapt(instance, exports)], outgoingHosts: exports.outgoingHosts ?? instance.outgoingHosts };
    }
  }
  const parts = snowParts(exports);
  if (parts.length === 0) throw new Error(explain([...made.values()], exports));
  return { parts, outgoingHosts: exports.outgoingHosts };
}
