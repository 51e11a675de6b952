import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';

const CHALLENGE = 'Basic realm="proxy"';

interface Ports {
  httpsPort: number;
  httpPort: number;
}

/** Whatever a proxy is asked for, it connects to the stand-ins on loopback. */
function tunnel(client: net.Socket, port: number, { httpsPort, httpPort }: Ports) {
  const server = net.connect(port === 443 ? httpsPort : httpPort, '127.0.0.1');
  server.on('error', () => client.destroy());
  client.on('close', () => server.destroy());
  client.pipe(server).pipe(client);
}

async function serve(server: net.Server, scheme: string, asked: string[]) {
  const sockets = new Set<net.Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as net.AddressInfo;
  return {
    port,
    address: `${scheme}://127.0.0.1:${port}`,
    /** The host of each request that it let through. */
    asked,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** `login` is `user:password`. */
export function startHttpProxy(ports: Ports, login?: string) {
  const asked: string[] = [];
  const admits = ({ headers }: http.IncomingMessage) =>
    !login || headers['proxy-authorization'] === `Basic ${Buffer.from(login).toString('base64')}`;
  const server = http.createServer((request, response) => {
    if (!admits(request)) return void response.writeHead(407, { 'proxy-authenticate': CHALLENGE }).end();
    const { hostname, pathname, search } = new URL(request.url);
    asked.push(hostname);
    const { method, headers } = request;
    const onward = http.request({ host: '127.0.0.1', port: ports.httpPort, path: pathname + search, method, headers });
    onward.on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
    request.pipe(onward.on('error', () => response.destroy()));
  });
  server.on('connect', (request, client: net.Socket) => {
    if (!admits(request))
      return void client.end(`HTTP/1.1 407 Proxy Authentication Required\r\nProxy-Authenticate: ${CHALLENGE}\r\n\r\n`);
    const [host, port] = request.url.split(':');
    asked.push(host);
    client.write('HTTP/1.1 200 Connection established\r\n\r\n');
    tunnel(client, Number(port), ports);
  });
  return serve(server, 'http', asked);
}

export function startSocksProxy(ports: Ports, login: string) {
  const asked: string[] = [];
  async function negotiate(client: net.Socket) {
    const next = async (): Promise<Buffer> => (await once(client, 'data'))[0];
    const WITH_LOGIN = 2;
    if (!(await next()).subarray(2).includes(WITH_LOGIN)) return client.end(Buffer.of(5, 0xff));
    client.write(Buffer.of(5, WITH_LOGIN));
    const given = await next();
    const userEnd = 2 + given[1];
    if (`${given.subarray(2, userEnd)}:${given.subarray(userEnd + 1)}` !== login) return client.end(Buffer.of(1, 1));
    client.write(Buffer.of(1, 0));
    const request = await next();
    const isName = request[3] === 3;
    asked.push(isName ? String(request.subarray(5, -2)) : 'an address that the client looked up');
    client.write(Buffer.of(5, 0, 0, 1, 0, 0, 0, 0, 0, 0));
    tunnel(client, request.readUInt16BE(request.length - 2), ports);
  }
  return serve(
    net.createServer((client) => negotiate(client).catch(() => {})),
    'socks5',
    asked,
  );
}
