import { PhraseError, phrase } from '../contract/phrase';
import type { WebdavAccount } from '../contract/sync';
import { webUrl } from '../urls/hosts';

const SHORTEST_PASSPHRASE = 8;

const HOME_NAME = /^[^.[]+$|\.(localhost|local|lan|internal|home\.arpa)$/;
const HOME_IPV4 = /^(127\.\d+|10\.\d+|192\.168|172\.(1[6-9]|2\d|3[01]))\.\d+\.\d+$/;
const HOME_IPV6 = /^\[(::1|f[cd][\da-f]{2}:.*)\]$/;

/** Whether the name itself shows that the host is this computer or on its own network. */
const isAtHome = (host: string) => [HOME_NAME, HOME_IPV4, HOME_IPV6].some((pattern) => pattern.test(host));

/** The address of the account's folder, with a slash at its end. Throws if the account must not be used as typed. */
export function checkedAddress({ address, password, passphrase }: WebdavAccount): URL {
  const url = webUrl(address.trim());
  if (!url) throw new PhraseError(phrase('The address must start with http:// or https://.'));
  if (url.username || url.password)
    throw new PhraseError(phrase('Take the user name and password out of the address.'));
  if (url.search || url.hash || url.pathname.includes('/index.php/'))
    throw new PhraseError(
      phrase('That is the address of a web page. Nextcloud shows its WebDAV address in Files settings.'),
    );
  if (password && url.protocol === 'http:' && !isAtHome(url.hostname))
    throw new PhraseError(
      phrase('Over http:// your password could be read on its way to {host}. Use https://.', { host: url.hostname }),
    );
  if (passphrase.trim().length < SHORTEST_PASSPHRASE)
    throw new PhraseError(phrase('The passphrase needs at least {count} characters.', { count: SHORTEST_PASSPHRASE }));
  return new URL(url.pathname.replace(/\/?$/, '/').replace(/^\/+/, '/'), url.origin);
}
