import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { violationsOn } from '../support/accessibility';
import { test } from '../support/machine';
import { ask } from '../support/remembered-pages';
import { expect } from '../support/sheaf';

const ids = ({ engines }) => engines.map(({ id }) => id).sort();

/** Has the browser agree to the permission without its prompt, which a headless one cannot show. */
async function agreeToNativeMessaging(sheaf) {
  await sheaf.context.close();
  const file = join(sheaf.profile, 'Default/Preferences');
  const preferences = JSON.parse(readFileSync(file, 'utf8'));
  const settings = preferences.extensions.settings[sheaf.id];
  settings.granted_permissions.api.push('nativeMessaging');
  settings.runtime_granted_permissions = settings.granted_permissions;
  writeFileSync(file, JSON.stringify(preferences));
  await sheaf.restart();
}

test('the user connects their browser, and chooses what callers get', async ({ machine }) => {
  const sheaf = await machine.userBrowser(undefined, []);
  await agreeToNativeMessaging(sheaf);
  await sheaf.store('engines', { brave: { enabled: false } });
  const page = await sheaf.open('options.html#network');
  await page.getByLabel('Use the companion').click();
  await expect(page.getByText('sheaf connect')).toBeVisible();
  await machine.run('connect', '--user-data-dir', sheaf.profile);
  await expect(page.getByText('Connected, with curl')).toBeVisible();

  expect(ids(await machine.json('otter'))).toContain('brave');
  expect(machine.launches()).toHaveLength(1);

  await page.getByLabel('Search for the terminal and coding agents').click();
  await page.getByLabel('Engine for coding agents').selectOption('bing');
  await expect.poll(() => sheaf.stored('companion')).toMatchObject({ mcpEngine: 'bing' });
  expect(await violationsOn(page)).toEqual([]);
  expect(ids(await machine.json('otter'))).toEqual(['bing', 'duckduckgo', 'wikipedia']);
  const { search } = await machine.mcp();
  expect(ids((await search({ query: 'otter' })).structuredContent)).toEqual(['bing']);

  // From its next start the worker holds the link itself, with no page open.
  const [relayed] = machine.sockets();
  await page.close();
  await sheaf.restart();
  await expect.poll(() => machine.sockets().filter((name) => name !== relayed)).toHaveLength(1);
  expect(ids((await search({ query: 'heron' })).structuredContent)).toEqual(['bing']);
  expect(machine.launches()).toHaveLength(1);

  await (await sheaf.open('options.html#network')).getByLabel('Use the companion').click();
  await expect.poll(machine.sockets).toEqual([]);
  expect(await sheaf.evaluate(() => chrome.alarms.get('companion'))).toBeUndefined();
});

test("callers get the user's own data and cookies only engine by engine", async ({ machine, providers }) => {
  const sheaf = await machine.userBrowser({ allowSearches: true }, ['nativeMessaging', 'bookmarks']);
  await sheaf.evaluate(() => chrome.bookmarks.create({ title: 'Otter diary', url: 'https://diary.example.org/' }));
  await sheaf.store('engines', { bing: { useCookies: true }, bookmarks: { enabled: true } });

  for (const args of [['-e', 'bookmarks'], ['-e', 'BING'], ['-t', 'mine'], ['!b'], ['!history']]) {
    expect((await machine.run('search', 'otter', ...args)).stderr).toContain('Allow it under Network');
  }
  expect(providers.requestsTo('html.duckduckgo.com')).toEqual([]);
  expect((await machine.run('search', 'otter')).stdout).not.toContain('diary');
  expect(providers.requestsTo('*.bing.com')).toEqual([]);

  const page = await sheaf.open('options.html#network');
  await page.getByLabel('Let them search Bookmarks').click();
  await expect(async () => {
    expect((await machine.json('otter', '-e', 'bookmarks')).results).toMatchObject([{ title: 'Otter diary' }]);
  }).toPass();
  expect((await machine.run('search', 'otter', '-e', 'bing')).code).toBe(1);
});

test('a caller gets memory only once the user shares it', async ({ machine }) => {
  const sheaf = await machine.userBrowser({ allowSearches: true });
  await sheaf.store('memory', { isInUse: true, keepsResults: true });
  await sheaf.store('engines', { memory: { enabled: true } });
  const kept = { url: 'https://diary.example.org/', title: 'Otter diary', snippet: '', visits: [{ at: 1, query: '' }] };
  await ask(sheaf, 'restorePages', [kept]);

  for (const args of [['-e', 'memory'], ['-t', 'mine'], ['!memory']])
    expect((await machine.run('search', 'otter', ...args)).stderr).toContain('Allow it under Network');
  expect((await machine.run('search', 'otter', '--json')).stdout).not.toContain('diary');

  await (await sheaf.open('options.html#network')).getByLabel('Let them search Memory').click();
  await expect(async () => {
    expect((await machine.json('otter', '-e', 'memory')).results).toMatchObject([{ title: kept.title }]);
  }).toPass();
});

test('a browser that closes in mid-call is reported, and the next call goes headless', async ({
  machine,
  providers,
}) => {
  const sheaf = await machine.userBrowser({ allowSearches: true });
  const { search } = await machine.mcp();
  providers.on('*.bing.com', () => void sheaf.context.close());
  const cut = await search({ query: 'otter', engines: ['bing'] });
  expect(cut).toMatchObject({ isError: true, content: [{ text: expect.stringMatching(/Bing|browser closed/) }] });
  expect(machine.launches()).toEqual([]);
  await expect.poll(machine.sockets).toEqual([]);

  providers.on('*.bing.com', providers.standIn);
  expect((await search({ query: 'otter', maxResults: 2 })).structuredContent.results).toHaveLength(2);
  expect(machine.launches()).toHaveLength(1);
});
