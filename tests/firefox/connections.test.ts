import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { startHttpProxy, startSocksProxy } from '../support/proxy-servers';
import { outcomes } from '../support/shown';
import { shows, useFirefox } from './firefox';

const firefox = useFirefox();

test.each([
  ['an HTTP', startHttpProxy],
  ['a SOCKS5', startSocksProxy],
])("%s proxy carries Sheaf's own requests only, and is never gone around", async (_, startProxy) => {
  const { providers } = firefox;
  // Firefox is told to use the stand-ins' port, so that is the one it asks the proxy for.
  const proxy = await startProxy({ httpsPort: providers.httpsPort, httpPort: providers.httpsPort }, 'me:p@ss');
  onTestFinished(proxy.close);
  onTestFinished(() => firefox.store('proxies', {}));
  const logIn = (password) => firefox.store('proxy-logins', { one: { username: 'me', password } });
  const search = async () => outcomes(await firefox.search('!brave sea otter'));
  await firefox.store('proxies', { list: [{ id: 'one', address: proxy.address }] });
  providers.requests.length = 0;

  await logIn('wrong');
  expect(await search()).toEqual({ brave: 'failed' });
  expect(providers.requests).toEqual([]);

  await logIn('p@ss');
  expect(await search()).toEqual({ brave: 'results' });
  await (await firefox.browser.newPage()).goto('https://www.bing.com/search?q=own');
  expect(proxy.asked).toEqual(['search.brave.com']);

  proxy.close();
  expect(await search()).toEqual({ brave: 'failed' });
  expect(providers.requestsTo('search.brave.com')).toHaveLength(1);
});

test('the companion searches through a connected Firefox', async () => {
  const program = fileURLToPath(new URL('../../dist/sheaf.js', import.meta.url));
  // With no browser to fall back on, an answer can only have come from Firefox.
  const env = { ...firefox.env, SHEAF_BROWSER: '/nonexistent' };
  const sheaf = async (...words) => (await promisify(execFile)(process.execPath, [program, ...words], { env })).stdout;
  await sheaf('connect');
  await firefox.store('companion', { allowSearches: true });
  const page = await firefox.open('options.html#network', '[role=switch]');
  await page.click('[role=switch]');
  await shows(page, '[role=switch]:checked');
  await expect.poll(() => page.$eval('main', (main) => main.textContent)).toContain('Connected');

  firefox.providers.requests.length = 0;
  const { results } = JSON.parse(await sheaf('search', 'sea otter', '--json'));
  expect(results[0].title).toMatch(/sea otter/i);
  expect(firefox.providers.requestsTo('search.brave.com')[0].headers['user-agent']).toContain('Firefox');
});
