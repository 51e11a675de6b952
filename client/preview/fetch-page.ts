import { PhraseError, phrase } from '../../contract/phrase';
import { fetchPageHop, findEnginePeer, type PageHop, type PageRequest } from '../../messages/preview';
import { hasAccess, requestAccess } from '../../permissions/access';
import { webUrl } from '../../urls/hosts';
import { isPrivateHost, isPublicAddress, isVpnPlaceholder } from '../../urls/private-addresses';

/** The browser has not given Sheaf access to the page's site, so nothing was sent. */
export class AccessNeeded extends Error {}

/** One request covers all sites, since each result is on another. Call it before any `await` in a click's handler. */
export const askToReadPages = () => requestAccess({ hosts: ['*'] }).catch(() => false);

const privateAddress = ({ hostname }: URL) =>
  new PhraseError(phrase('{host} is a private address, so Sheaf does not read it.', { host: hostname }));

/** The address of the browser's own proxy, once an answer has shown that it has one. */
let browsersProxy: string | undefined;

/** Behind the system's proxy every answer comes from that proxy's address, even a search provider's. */
async function isBrowsersProxy(peer: string, signal: AbortSignal): Promise<boolean> {
  if (peer !== browsersProxy && peer === (await findEnginePeer(null, signal).catch(() => null))) browsersProxy = peer;
  return peer === browsersProxy;
}

/** An extension cannot look a name up, so where it led is known only from the answer. */
async function checkPeer(url: URL, peer: string | undefined, signal: AbortSignal): Promise<void> {
  if (peer && isPublicAddress(peer)) return;
  if (peer && !isVpnPlaceholder(peer) && !(await isBrowsersProxy(peer, signal))) throw privateAddress(url);
  // A proxy hides where a name led. A name that is pointed at someone's private server fails at its certificate.
  if (url.protocol === 'https:') return;
  throw new PhraseError(
    phrase('{host} has no secure connection, and behind a proxy Sheaf cannot tell whether it is a private address.', {
      host: url.hostname,
    }),
  );
}

/** One hop of a page. It gives nothing from a private address. */
export async function fetchPage({ url: address, from }: PageRequest, signal: AbortSignal): Promise<PageHop> {
  const url = webUrl(address);
  if (!url) throw new Error('This link does not lead to a web page.');
  if (url.username || url.password) throw new Error('An address with a login in it is not read.');
  if (isPrivateHost(url)) throw privateAddress(url);
  if (!(await hasAccess({ hosts: [url.hostname] }))) throw new AccessNeeded();
  // The results page's address holds the query, so it is named to nobody but its own provider.
  const isProviders = webUrl(from ?? '')?.origin === url.origin;
  const hop = await fetchPageHop({ url: url.href, from: isProviders ? from : undefined }, signal);
  await checkPeer(url, hop.peer, signal);
  return hop;
}
