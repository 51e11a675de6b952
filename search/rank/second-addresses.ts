import { webUrl } from '../../urls/hosts';

/** A pattern for a link without its scheme and fragment, and the usual address of the same page. */
type Rule = [RegExp, string | ((...parts: string[]) => string)];

const STACK_SITES = String.raw`(?:\w+\.)*(?:stackoverflow|stackexchange|superuser|serverfault|askubuntu)\.com|mathoverflow\.net`;
const withoutScheme = (address: string) => address.replace(/^https?:\/\//i, '');
const without = (names: RegExp, query = '') =>
  query
    .split('&')
    .filter((pair) => !names.test(pair))
    .join('&');

/** Copies that are served from another site. What they hold may have a second address of its own. */
const COPIES: Rule[] = [
  [
    /^([\w-]+)\.translate\.goog([^?]*)\??(.*)/,
    (host, path, query) =>
      `${host.replace(/--?/g, (dashes) => (dashes === '-' ? '.' : '-'))}${path}?${without(/^_x_tr_/, query)}`,
  ],
  [
    /^(?:translate\.(?:google(?:usercontent)?|yandex)\.[a-z.]+|translatetheweb\.com)\/[^?]*\?(?:.*&)?(?:u|url|a)=([^&]+).*/,
    (target) => withoutScheme(decodeURIComponent(target)),
  ],
  [/^translated\.turbopages\.org\/proxy_u\/[^/]+\/https?\/(.+)/, '$1'],
  [/^(?:google\.[a-z.]+\/amp|[\w-]+\.cdn\.ampproject\.org\/[cv])\/(?:s\/)?(.+)/, '$1'],
];

const SHORT_FORMS: Rule[] = [
  [
    /^(?:youtu\.be\/|(?:m\.)?youtube(?:-nocookie)?\.com\/(?:(?:shorts|embed|live|v)\/(?!videoseries)|watch\/?\?(?:.*&)?v=))([\w-]+).*/,
    'youtube.com/watch?v=$1',
  ],
  [/^player\.vimeo\.com\/video\/(\d+).*/, 'vimeo.com/$1'],
  [/^(?:dai\.ly|dailymotion\.com\/(?:embed\/)?video)\/([a-z\d]+).*/, 'dailymotion.com/video/$1'],
  // A link to one comment has a further part, and stays a page of its own.
  [
    /^(?:redd\.it|(?:\w+\.)?reddit\.com(?:\/r\/\w+)?\/comments)\/([a-z\d]+)(?:\/[^/?]*)?\/?(?:\?.*)?$/,
    'reddit.com/comments/$1',
  ],
  [
    /^(?:(?:old|new|np|sh)\.)?reddit\.com([^?]*)\??(.*)/,
    (path, query) => `reddit.com${path}?${without(/^tl=/, query)}`,
  ],
  [new RegExp(String.raw`^(${STACK_SITES})/q(?:uestions)?/(\d+)(?:/[^/?]*)?/?(?:\?.*)?$`), '$1/questions/$2'],
  [/^(?:mobile\.)?(?:twitter|x)\.com\/(?:i\/web|\w+)\/status\/(\d+)\/?(?:\?.*)?$/, 'x.com/i/status/$1'],
  [/^(?:mobile\.)?(?:twitter|x)\.com([^?]*)\??(.*)/, (path, query) => `x.com${path}?${without(/^lang=/, query)}`],
  [/^(amazon\.[a-z.]+)\/(?:[^?]*\/)?(?:dp|gp\/product|gp\/aw\/d)\/([A-Z\d]{10})(?:[/?].*)?$/, '$1/dp/$2'],
  [/^[a-z]{2}\.(linkedin\.com\/(?:in|company|pulse|posts)\/.*)/, '$1'],
  [/^dx\.(doi\.org\/.*)/, '$1'],
  [/^(?:export\.)?arxiv\.org\/abs\/([^?]+?)(?:v\d+)?$/, 'arxiv.org/abs/$1'],
  [/^([\w.-]+\.wikipedia\.org)\/(?:(?:w\/index\.php)?\?title=([^&]+)$|zh(?:-\w+)?\/(.+))/, '$1/wiki/$2$3'],
  [
    /^((?:support|developers|cloud|play)\.google\.com|developer\.(?:android|chrome)\.com|web\.dev)([^?]*)\?(.*)/,
    (host, path, query) => `${host}${path}?${without(/^(hl|gl)=/, query)}`,
  ],
];

function rewritten(url: URL, rules: Rule[]): URL {
  const address = url.host.replace(/^www\./, '') + url.pathname + url.search;
  const [pattern, usual = ''] = rules.find(([known]) => known.test(address)) ?? [];
  if (!pattern) return url;
  try {
    const parts = pattern.exec(address)?.slice(1) ?? [];
    return (
      webUrl(`https://${typeof usual === 'string' ? address.replace(pattern, usual) : usual(...parts)}${url.hash}`) ??
      url
    );
  } catch {
    // Badly encoded: it stays a page of its own.
    return url;
  }
}

/** One address for a page that is known under several: short links, players, translations. For comparing only. */
export const usualAddress = (url: URL) => rewritten(rewritten(url, COPIES), SHORT_FORMS);
