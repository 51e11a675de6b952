import { expect, test } from 'vitest';
import { readAllowance } from '../../../../companion/commands/access-options';
import { checkedAddresses, pageAddress } from '../../../../companion/read/address-guard';

// Nothing here connects or looks up: the guard only judges, and the resolver is a stand-in.
const check = async (address, answers = [], access = {}) =>
  checkedAddresses(pageAddress(address), { resolve: async () => answers, ...access });

const PUBLIC = '93.184.215.14';

test.each(
  `127.0.0.1 127.1 2130706433 0x7f000001 0177.0.0.1 0x7f.1 １２７。０。０。１ %31%32%37.0.0.1 127.0.0.1. 0 0.0.0.0 10.1.2.3
  172.16.0.1 172.31.255.255 192.168.1.1 169.254.169.254 100.100.100.200 168.63.129.16 198.18.0.1 224.0.0.1 255.255.255.255
  [::1] [::] [0:0:0:0:0:0:0:1] [::ffff:127.0.0.1] [::ffff:a9fe:a9fe] [::127.0.0.1] [::ffff:0:7f00:1] [64:ff9b::10.0.0.1]
  [64:ff9b:1::1] [2002:7f00:1::] [2001::1] [fe80::1] [fec0::1] [fd00:ec2::254] [ff02::1]
  localhost LOCALHOST. app.localhost printer.local metadata.google.internal router nas.home.arpa`.split(/\s+/),
)('%s is refused, also through a proxy, unless the user allows it', async (host) => {
  const url = `http://${host}:8080/`;
  await expect(check(url, [PUBLIC])).rejects.toThrow(/--allow-private/);
  await expect(check(url, [PUBLIC], { isProxied: true })).rejects.toThrow(/--allow-private/);
  await expect(check(url, [PUBLIC], { allowPrivate: true })).resolves.toBeUndefined();
});

test.each([PUBLIC, '172.32.0.1', '100.128.0.1', '[2606:4700::1]', `[::ffff:${PUBLIC}]`, `[64:ff9b::${PUBLIC}]`])(
  '%s is public',
  (host) => expect(check(`http://${host}/`)).resolves.toBeUndefined(),
);

test.each(['127.0.0.1', '10.0.0.1', '::1', '::ffff:192.168.0.1', `::${PUBLIC}`, 'fe80::1%eth0'])(
  'a name is refused if %s is among its addresses',
  async (address) => {
    await expect(check('https://example.org/', [PUBLIC, address])).rejects.toThrow(/leads to a loopback/);
    await expect(check('https://example.org/', [address], { isProxied: true })).rejects.toThrow(/leads/);
  },
);

test('a name is held to the addresses that were checked', async () => {
  expect(await check('example.org/page', [PUBLIC, '2606:4700::1'])).toEqual([PUBLIC, '2606:4700::1']);
  expect(await check('example.org', ['198.18.0.7'])).toEqual(['198.18.0.7']);
  await expect(check('example.org')).rejects.toThrow(/example.org was not found/);
  await expect(check('example.org', ['198.18.0.7'], { isProxied: true })).rejects.toThrow(/leads to/);
});

test.each([
  ['Wiki.LAN', 'http://wiki.lan.:8080/', 'http://other.wiki.lan/'],
  ['https://wiki.lan/', 'https://wiki.lan/', 'http://localhost/'],
  ['10.0.0.5:80', 'http://10.0.0.5/', 'http://10.0.0.5:8080/'],
  ['nas, ::1', 'http://[::1]:3000/', 'http://127.0.0.1:3000/'],
])('--allow-host %s allows %s, and not %s', async (host, allowed, other) => {
  const allowance = readAllowance({ allowHost: [host] });
  await expect(check(allowed, [], allowance)).resolves.toBeUndefined();
  await expect(check(other, [], allowance)).rejects.toThrow(/--allow-host/);
});

test.each(['', '*', '*.lan', '10.0.0.0/8', 'wiki.lan/page', 'ann@wiki.lan', 'a b'])(
  '--allow-host %j is refused',
  (host) => {
    expect(() => readAllowance({ allowHost: [host] })).toThrow(/must be one host/);
  },
);

test.each(['file:///etc/hosts', 'ftp://example.org/', 'javascript:alert(1)', 'data:text/html,a', '/etc/hosts', ''])(
  '%j is no page address',
  (text) => expect(() => pageAddress(text)).toThrow(/not an http\(s\) address/),
);

test('a login in an address is refused, and a missing scheme is https', () => {
  expect(() => pageAddress('https://example.org@other.example/')).toThrow(/login/);
  expect(pageAddress(' example.org:8443/a ').href).toBe('https://example.org:8443/a');
});
