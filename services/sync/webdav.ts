import { toBase64 } from '@exodus/bytes/base64.js';
import { DomUtils, parseDocument } from 'htmlparser2';
import { type HttpResponse, header } from '../../contract/http';
import { LIMITS } from '../../contract/limits';
import { PhraseError, phrase } from '../../contract/phrase';
import type { WebdavAccount } from '../../contract/sync';
import { sendByBrowser } from '../../network/browser-hop';
import type { SendHop } from '../../network/hop';
import { hasAccess } from '../../permissions/access';
import { hasSyncConsent } from '../../permissions/data-consent';
import { checkedAddress } from '../../settings/sync-address';
import { decrypt, encrypt } from './encryption';
import { type Bytes, FlawedCopy } from './format';
import type { Remote, RemoteFile } from './remote';

// Each device writes only its own files. So nothing depends on locks or on If-Match, which servers keep to unevenly.

const FOLDER = 'sheaf-sync/';
const FILE_NAME = /([\da-f]+)\.([a-z-]+)\.sheaf$/;
const TIMEOUT_MS = 120_000;
const LISTING =
  '<?xml version="1.0"?><d:propfind xmlns:d="DAV:"><d:prop><d:getetag/><d:getlastmodified/><d:getcontentlength/></d:prop></d:propfind>';

export class LoginRefused extends PhraseError {}

function refusal(response: HttpResponse): PhraseError {
  const { status } = response;
  if (status === 401)
    return new LoginRefused(
      phrase(
        'The server refused the user name or the password. With two-factor login, Nextcloud needs an app password.',
      ),
    );
  if (status === 507) return new PhraseError(phrase('The server has no room left.'));
  if (status === 404 || status === 409) return new PhraseError(phrase('The server has no folder at that address.'));
  // Following it would hand the password to an address that the user did not type.
  if (status >= 300 && status < 400)
    return new PhraseError(
      phrase('The server redirects to {address}. If that is your folder, enter that address.', {
        address: URL.canParse(header(response, 'location') ?? '', response.url)
          ? new URL(header(response, 'location') ?? '', response.url).href.replace(FOLDER, '')
          : '?',
      }),
    );
  if (status === 200 || status === 405 || status === 501)
    return new PhraseError(
      phrase('That is no WebDAV address. Nextcloud’s ends in /remote.php/dav/files/ and your user name.'),
    );
  return new PhraseError(phrase('The server answered with HTTP {status}.', { status }));
}

/** Servers differ in the prefix that they give to WebDAV's elements. */
const named = (name: string, within: Parameters<typeof DomUtils.findAll>[1]) =>
  DomUtils.findAll((element) => element.name.split(':').at(-1) === name, within);

function filesIn(listing: HttpResponse, device: string): RemoteFile[] {
  const { children } = parseDocument(new TextDecoder().decode(listing.body), { xmlMode: true });
  return named('response', children).flatMap((entry) => {
    const text = (name: string) => DomUtils.textContent(named(name, entry.children)).trim();
    const [name, owner, section] = FILE_NAME.exec(text('href')) ?? [];
    const version = text('getetag') + text('getlastmodified');
    const stamp = version && `${version} ${text('getcontentlength')}`;
    return name && section ? { name, section, stamp, isOwn: owner === device } : [];
  });
}

export function webdavRemote(account: WebdavAccount, device: string, send: SendHop = sendByBrowser): Remote {
  const { user, password, passphrase } = account;
  const base = checkedAddress(account);
  const login = toBase64(new TextEncoder().encode(`${user}:${password}`));
  let hasFolder = false;

  async function request(method: string, path: string, more: Record<string, string> = {}, body?: Bytes | string) {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const headers = { ...((user || password) && { authorization: `Basic ${login}` }), ...more };
    return send({ url: base.href + path, method, headers, body, useCookies: false, signal }).catch((error) => {
      throw signal.aborted ? new PhraseError(phrase('The server did not answer within two minutes.')) : error;
    });
  }

  const propfind = (path: string, depth: string) =>
    request('PROPFIND', path, { depth, 'content-type': 'application/xml' }, LISTING);

  return {
    route: 'webdav',

    async list() {
      if (!(await hasAccess({ hosts: [base.hostname] })) || !(await hasSyncConsent()))
        throw new PhraseError(phrase('Needs the browser’s permission for {what}.', { what: base.hostname }));
      const listing = await propfind(FOLDER, '1');
      hasFolder = listing.status === 207;
      if (hasFolder) return filesIn(listing, device);
      const answer = listing.status === 404 ? await propfind('', '0') : listing;
      if (answer.status !== 207) throw refusal(answer);
      return [];
    },

    async read({ name, section }) {
      const response = await request('GET', FOLDER + name);
      if (response.status === 404) throw new FlawedCopy('damaged');
      if (response.status !== 200) throw refusal(response);
      return decrypt(response.body as Bytes, section, passphrase);
    },

    async write(section, bytes) {
      const file = await encrypt(bytes, section, passphrase, device);
      // No device could download a larger one.
      if (file.length > LIMITS.responseBytes) return false;
      if (!hasFolder) {
        const made = await request('MKCOL', FOLDER);
        // 405 says that another device has just made it.
        if (made.status !== 201 && made.status !== 405) throw refusal(made);
        hasFolder = true;
      }
      const type = { 'content-type': 'application/octet-stream' };
      const response = await request('PUT', `${FOLDER}${device}.${section}.sheaf`, type, file);
      if (response.status === 413) return false;
      if (response.status < 200 || response.status >= 300) throw refusal(response);
      return true;
    },
  };
}
