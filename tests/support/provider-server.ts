import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import type { Socket } from 'node:net';
import { text } from 'node:stream/consumers';
import { generate } from 'selfsigned';
import { isHostAllowed } from '../../urls/hosts';
import { standIns } from '../providers';
import type { Reply, Responder, SeenRequest } from './reply';

let certificate: ReturnType<typeof generate> | undefined;

function ownCertificate() {
  certificate ??= generate([{ name: 'commonName', value: 'sheaf.test' }], { keyType: 'ec', algorithm: 'sha256' });
  return certificate;
}

/** Makes Chromium find these ports under every name, and trust them. Addresses on 127.0.0.1 are left alone. */
export async function argumentsToReach(httpsPort: number, httpPort: number) {
  const { cert } = await ownCertificate();
  const publicKey = new X509Certificate(cert).publicKey.export({ type: 'spki', format: 'der' });
  return [
    `--host-resolver-rules=MAP *:443 127.0.0.1:${httpsPort}, MAP * 127.0.0.1:${httpPort}, EXCLUDE 127.0.0.1`,
    `--ignore-certificate-errors-spki-list=${createHash('sha256').update(publicKey).digest('base64')}`,
    '--no-proxy-server',
    '--disable-quic',
  ];
}

function send(response: http.ServerResponse, { status = 200, headers = {}, body = '' }: Reply) {
  const isJson = typeof body !== 'string' && !(body instanceof Uint8Array);
  response.setHeader('content-type', isJson ? 'application/json; charset=utf-8' : 'text/html; charset=utf-8');
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  response.writeHead(status).end(isJson ? JSON.stringify(body) : body);
}

async function see(incoming: http.IncomingMessage, scheme: string): Promise<SeenRequest> {
  const { method = 'GET', headers } = incoming;
  const url = new URL(`${scheme}://${headers.host ?? headers[':authority']}${incoming.url}`);
  const body = await text(incoming);
  const form = headers['content-type']?.includes('x-www-form-urlencoded') ? new URLSearchParams(body) : [];
  const params = new URLSearchParams([...url.searchParams, ...form]);
  return { url, method, headers, body, params, at: Date.now(), aborted: false };
}

/** What a browser fetches for itself, which is none of Sheaf's doing. */
function isBrowsersOwn({ url }: SeenRequest) {
  if (url.hostname === 'developer.mozilla.org') return false;
  const service = /(^|\.)(googleapis\.com|gvt1\.com|gstatic\.com|mozilla\.(com|net|org)|firefox\.com)$/;
  const google = /^(accounts|clients\d*|android\.clients|mtalk)\.google\.com$/;
  const startUp = url.hostname === 'www.google.com' && /^\/(async|complete)\//.test(url.pathname);
  return service.test(url.hostname) || google.test(url.hostname) || startUp || url.pathname === '/favicon.ico';
}

/** One loopback server that answers for every host name, over HTTPS and HTTP. Real providers speak HTTP/2. */
export async function startProviders({ speaksHttp2 = false } = {}) {
  const { private: key, cert } = await ownCertificate();
  const overrides: [string, Responder][] = [];
  const requests: SeenRequest[] = [];

  const standInFor = (host: string) =>
    standIns[host] ?? Object.entries(standIns).find(([pattern]) => isHostAllowed(host, [pattern]))?.[1];

  const handler = (scheme: string) => async (incoming: http.IncomingMessage, response: http.ServerResponse) => {
    const request = await see(incoming, scheme).catch(() => undefined);
    if (!request) return;
    if (isBrowsersOwn(request)) return send(response, { status: 404 });
    requests.push(request);
    response.on('close', () => {
      request.aborted = !response.writableFinished;
    });
    const host = request.url.hostname;
    const responder = overrides.findLast(([pattern]) => isHostAllowed(host, [pattern]))?.[1] ?? standInFor(host);
    const reply = responder ? await responder(request, response) : { status: 404, body: `No stand-in for ${host}.` };
    if (reply?.delayMs) await new Promise((resolve) => setTimeout(resolve, reply.delayMs).unref());
    if (reply) send(response, reply);
  };

  const greeted: string[] = [];
  function SNICallback(name, done) {
    greeted.push(name);
    done(null);
  }
  const secure = speaksHttp2
    ? http2.createSecureServer({ key, cert, SNICallback }, handler('https'))
    : https.createServer({ key, cert, SNICallback }, handler('https'));
  const servers = [secure, http.createServer(handler('http'))];
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const [httpsPort, httpPort] = servers.map((server) => (server.address() as { port: number }).port);

  return {
    httpsPort,
    httpPort,
    /** Every request so far, oldest first. */
    requests,
    /** The host of every TLS connection, even of one that carried no request. */
    greeted,
    requestsTo: (host: string) => requests.filter((request) => isHostAllowed(request.url.hostname, [host])),
    /** Answers for a host, or for `*.example.org`, in place of its stand-in. The latest call wins. */
    on(host: string, responder: Responder | Reply) {
      overrides.push([host, typeof responder === 'function' ? responder : () => responder]);
    },
    /** What the host's own stand-in would answer, for a responder that only changes it. */
    standIn: ((request, response) => standInFor(request.url.hostname)?.(request, response)) as Responder,
    browserArguments: await argumentsToReach(httpsPort, httpPort),
    /** Takes over a connection that another server has accepted. */
    accept: (socket: Socket, isSecure: boolean) => servers[isSecure ? 0 : 1].emit('connection', socket),
    async close() {
      for (const server of servers) {
        server.close();
        server.closeAllConnections?.();
      }
    },
  };
}

export type Providers = Awaited<ReturnType<typeof startProviders>>;
