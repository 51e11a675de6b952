import type { EngineInfo } from '../../../contract/engine';
import { isHostAllowed } from '../../../urls/hosts';

/** How often one provider may be asked. */
export interface Pace {
  key: string;
  intervalMs: number;
  /** How many runs may start together after a quiet time. */
  burst: number;
  oneAtATime?: boolean;
  /** The provider's own rule, which holds for everyone. Otherwise it is Sheaf's caution. */
  isDeclared: boolean;
}

/** One host of each provider whose pages are read. By host, so that all its engines share a pace, plugins too. */
const SCRAPED_HOSTS = [
  'html.duckduckgo.com',
  'www.bing.com',
  'search.brave.com',
  'www.google.com',
  'www.startpage.com',
  'search.yahoo.com',
  'www.ecosia.org',
  'api.qwant.com',
  'www.baidu.com',
  'yandex.com',
  'www.youtube.com',
];
const SCRAPING = { intervalMs: 1000, burst: 4, isDeclared: false };

export function pacesOf({ id, hosts, rateLimit }: EngineInfo): Pace[] {
  if (rateLimit) return [{ ...rateLimit, key: rateLimit.key ?? id, burst: 1, isDeclared: true }];
  const named = hosts.filter((host) => host !== '*');
  return SCRAPED_HOSTS.filter((host) => isHostAllowed(host, named)).map((key) => ({ key, ...SCRAPING }));
}
