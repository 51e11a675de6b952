import topLevelDomains from 'tlds';
import type { Answerer } from '../contract/answer';
import { webUrl } from '../urls/hosts';
import { isPastedAddress } from '../urls/pasted-address';
import { linkTo } from './link';

/** Most other endings are also words, as in `array.map` and `user.name`. */
const USUAL_ENDING = /\.([a-z]{2}|com|org|net|edu|gov|mil|int|info|biz|dev|app|xyz|blog|wiki|news|shop|xn--.+)$/;
/** Under a second level such as `com.pl`, it is a site all the same. */
const FILE_ENDING =
  /(?<!\.(com?|org|net|gov|edu|ac))\.(md|py|sh|rs|pl|pm|so|cc|ps|tf|mk|ml|am|ac|id|is|as|do|ms|sc|gd)$/;
const IN_CODE =
  /^(console|logger|log|self|this|java|system|df|config|np|pd|tf|scipy|torch|string)\.(info|io|at|to|in|net|ma|na)$/;
const PRIVATE_NUMBER = /^(127|10|192\.168|172\.(1[6-9]|2\d|3[01]))\./;

/** A name such as `co.uk` is the ending of many sites, and not a site itself. */
const SHARED_ENDING = /^(com?|org|net|gov|edu|ac)\.[a-z]{2}$/;

function isPublicName(hostname: string): boolean {
  const ending = /[^.]\.([^.]+)\.?$/.exec(hostname)?.[1] ?? '';
  // The list spells international endings in Unicode, and a host name has them in Punycode.
  const known = ending.startsWith('xn--')
    ? topLevelDomains.map((name) => webUrl(`https://${name}`)?.hostname)
    : topLevelDomains;
  return known.includes(ending) && !SHARED_ENDING.test(hostname);
}

function addressIn(text: string): URL | undefined {
  if (isPastedAddress(text)) return webUrl(text);
  const [, host = '', port, path] = /^([\p{L}\p{N}.-]+)(:\d{2,5})?([/?#].*)?$/u.exec(text) ?? [];
  if (/^localhost$|^\d+(\.\d+){3}$/i.test(host)) {
    // Otherwise it may be a version, or a range such as 10.0.0.0/8.
    const isAddress = port || (PRIVATE_NUMBER.test(host) && !/^\/\d+$/.test(path ?? ''));
    return isAddress ? webUrl(`http://${text}`) : undefined;
  }
  const url = host ? webUrl(`https://${text}`) : undefined;
  if (!url || !isPublicName(url.hostname)) return undefined;
  const isPlain = USUAL_ENDING.test(url.hostname) && !FILE_ENDING.test(url.hostname) && !IN_CODE.test(url.hostname);
  return isPlain || port || path?.startsWith('/') || url.hostname.startsWith('www.') ? url : undefined;
}

export const answer: Answerer = (query) => {
  const url = addressIn(query);
  return url && linkTo(url);
};
