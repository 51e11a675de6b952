import type { Engine, Suggester } from './contract/engine';

export const builtInEngines: readonly Engine[] = [];

export const builtInSuggesters: readonly Suggester[] = [];
