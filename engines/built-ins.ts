import type { Engine, Suggester } from './contract/engine';
import { bing } from './web/bing';
import { brave } from './web/brave';
import { duckduckgo } from './web/duckduckgo';
import { google } from './web/google';
import { wikipedia } from './web/wikipedia';

export const builtInEngines: readonly Engine[] = [duckduckgo, bing, brave, wikipedia, google];

export const builtInSuggesters: readonly Suggester[] = [];
