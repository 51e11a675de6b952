import { fromBase64any } from '@exodus/bytes/base64.js';
import { webUrl } from '../urls/hosts';

interface Wrapper {
  /** Tried on the host and path together. */
  at: RegExp;
  target(url: URL): string | null | undefined;
}

/** Unlike `searchParams`, this leaves a `+` in the target as it is. */
function parameter(...names: string[]): Wrapper['target'] {
  const pattern = new RegExp(`[?&](?:${names.join('|')})=(http[^&]+)`, 'i');
  return (url) => {
    const value = pattern.exec(url.search)?.[1];
    return value && decodeURIComponent(value);
  };
}

const base64Text = (data = '') => new TextDecoder().decode(fromBase64any(data));

const WRAPPERS: Wrapper[] = [
  { at: /^(\w+\.)?duckduckgo\.com\/l\/?$/, target: parameter('uddg') },
  { at: /^(\w+\.)?bing\.com\/ck\/a$/, target: (url) => base64Text(url.searchParams.get('u')?.slice(2)) },
  { at: /^(\w+\.)?bing\.com\/news\/apiclick\.aspx$/, target: parameter('url') },
  { at: /^(www\.)?google\.(com?\.)?[a-z]{2,3}\/url$/, target: parameter('q', 'url') },
  {
    at: /^(\w+\.)*search\.yahoo\.com\/.*\/RU=/,
    target: (url) => decodeURIComponent(/\/RU=([^/]+)/.exec(url.pathname)?.[1] ?? ''),
  },
  { at: /^tr-page\.yandex\.ru\/translate$/, target: parameter('url') },
  { at: /^lm?\.(facebook|instagram|messenger)\.com\/(l\.php)?$/, target: parameter('u') },
  { at: /^(www\.)?youtube\.com\/redirect$/, target: parameter('q') },
  { at: /^(out\.reddit\.com\/|[\w.]+\.safelinks\.protection\.outlook\.com\/)/, target: parameter('url') },
  {
    at: /^((www\.)?linkedin\.com\/redir\/redirect|steamcommunity\.com\/linkfilter)\/?$/,
    target: parameter('url', 'u'),
  },
  {
    at: /^(link\.(zhihu\.com|juejin\.cn|csdn\.net)\/|(away\.)?vk\.com\/away\.php)$/,
    target: parameter('target', 'to'),
  },
];

const MOST_LAYERS = 5;

function unwrapOnce(link: string): string | undefined {
  // Only Yahoo's wrapper carries its target elsewhere than in a query.
  const url = link.includes('?') || link.includes('/RU=') ? webUrl(link) : undefined;
  const place = url ? url.hostname + url.pathname : '';
  const wrapper = url && WRAPPERS.find(({ at }) => at.test(place));
  try {
    const target = url && wrapper?.target(url);
    return target && webUrl(target) ? target : undefined;
  } catch {
    // Badly encoded: the wrapper still works when it is clicked.
    return undefined;
  }
}

/** The address that a provider's click-counting link leads to. Any other link comes back as it is. */
export function unwrapRedirect(link: string): string {
  let current = link;
  for (let layer = 0; layer < MOST_LAYERS; layer++) {
    const inner = unwrapOnce(current);
    if (!inner) break;
    current = inner;
  }
  return current;
}
