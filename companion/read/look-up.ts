import { promises as dns } from 'node:dns';
import { decode, encode, type Packet, RECURSION_DESIRED } from 'dns-packet';
import { messageOf } from '../../contract/outcome';
import { webUrl } from '../../urls/hosts';
import { askCurl } from '../host/curl';

/** Resolves to a name's addresses, or to none if it has none. */
export type Resolver = (name: string) => Promise<string[]>;

const USUAL_SERVER = 'https://cloudflare-dns.com/dns-query';
const MOST_MESSAGE_BYTES = 65_535;
const SECONDS = 10;

export const systemResolver: Resolver = async (name) =>
  (await dns.lookup(name, { all: true }).catch(() => [])).map(({ address }) => address);

function addressesIn(message: Buffer): string[] {
  const { answers = [], rcode }: Packet & { rcode?: string } = decode(message);
  if (rcode !== 'NOERROR' && rcode !== 'NXDOMAIN') throw new Error(`It answered ${rcode}.`);
  return answers.flatMap((answer) => (answer.type === 'A' || answer.type === 'AAAA' ? answer.data : []));
}

/**
 * Neither an HTTP nor a SOCKS5 proxy tells which address it found for a name, so a DNS-over-HTTPS server (RFC 8484) is
 * asked through the proxy. The local resolver hears nothing.
 */
export function resolverThrough(proxyUrl: string, signal: AbortSignal, serverUrl?: string): Resolver {
  return async (name) => {
    const server = webUrl(serverUrl || USUAL_SERVER);
    if (!server) throw new Error(`SHEAF_DNS must be a DNS-over-HTTPS server's address, such as ${USUAL_SERVER}`);
    const timeout = AbortSignal.timeout(SECONDS * 1000);

    const ask = async (type: 'A' | 'AAAA') => {
      const question = encode({ type: 'query', id: 0, flags: RECURSION_DESIRED, questions: [{ type, name }] });
      server.searchParams.set('dns', question.toString('base64url'));
      const { status, body } = await askCurl(
        { url: server.href, method: 'GET', headers: { accept: 'application/dns-message' }, proxyUrl },
        AbortSignal.any([signal, timeout]),
        { mostBytes: MOST_MESSAGE_BYTES },
      );
      if (status !== 200) throw new Error(`It answered with HTTP ${status}.`);
      return addressesIn(body);
    };

    try {
      // Many proxies have no IPv6.
      const addresses = await ask('A');
      return addresses.length > 0 ? addresses : await ask('AAAA');
    } catch (error) {
      const cause = timeout.aborted ? `It did not answer in ${SECONDS} seconds.` : messageOf(error);
      throw new Error(
        `${name} was not read, as its address could not be looked up at ${server.hostname} through the proxy. ${cause.replace(/\.?$/, '.')} ` +
          'SHEAF_DNS names another DNS-over-HTTPS server, and --allow-host leaves one name to the proxy.',
      );
    }
  };
}
