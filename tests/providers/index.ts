import type { Responder } from '../support/reply';
import { bingWeb } from './bing';
import { braveWeb } from './brave';
import { duckduckgoWeb } from './duckduckgo';
import { googleWeb } from './google';
import { wikipediaApi } from './wikipedia';

/** By host name; `*.example.org` stands for a whole domain. */
export const standIns: Record<string, Responder> = {
  'html.duckduckgo.com': duckduckgoWeb,
  '*.bing.com': bingWeb,
  'search.brave.com': braveWeb,
  '*.wikipedia.org': wikipediaApi,
  'www.google.com': googleWeb,
};
