import { rmSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { BUILD, copyBuild, launchSheaf } from '../support/browser';
import { INSPECTABLE, inspectorAddress } from '../support/inspector';
import { allowInPrivateWindows } from '../support/private-window';
import { expect, outcomes, test } from '../support/sheaf';
import { moveToSmallDisk } from '../support/small-disk';

const toggle = (page, name: string) => page.getByRole('switch', { name, exact: true });

test('two options pages that save at once keep both changes', async ({ sheaf }) => {
  const pages = [await sheaf.open('options.html#engines'), await sheaf.open('options.html#engines')];
  // Holding the lock lets both clicks arrive before either is saved.
  await pages[0].evaluate(() => {
    const { promise, resolve } = Promise.withResolvers();
    window.release = resolve;
    void navigator.locks.request('storage', () => promise);
  });
  await toggle(pages[0], 'Bing').uncheck();
  await toggle(pages[1], 'Brave').uncheck();
  await pages[0].evaluate(() => window.release());
  await expect.poll(() => sheaf.stored('engines')).toEqual({ bing: { enabled: false }, brave: { enabled: false } });
  await expect(toggle(pages[0], 'Brave')).not.toBeChecked();
  await expect(toggle(pages[1], 'Bing')).not.toBeChecked();
});

test('damaged storage costs only the damaged parts', async ({ sheaf }) => {
  await sheaf.evaluate((items) => chrome.storage.local.set(items), {
    general: { version: 1, data: { theme: 7 } },
    learned: 'garbage',
    engines: { version: 1, data: { bing: { enabled: false, weight: 'heavy' }, brave: 7 } },
    'site-rules': { version: 1, data: { own: [{ host: 5 }, { host: 'blog.example.net', action: 'block' }] } },
    'rule-lists': {
      version: 1,
      data: { lists: [null, { id: 'a', name: 'a', index: { sites: '\n\t', patterns: '\t/(/' } }] },
    },
  });
  const results = await sheaf.search('otter');
  expect(await outcomes(results)).toEqual({ duckduckgo: 'results', brave: 'results', wikipedia: 'results' });
  await expect(results.getByText('1 result is hidden.')).toBeVisible();
  await toggle(await sheaf.open('options.html#engines'), 'Brave').uncheck();
  await expect.poll(() => sheaf.stored('engines')).toEqual({ bing: { enabled: false }, brave: { enabled: false } });
});

test('with storage full, a save and an import fail with the reason and change nothing', async ({ providers }, info) => {
  const build = copyBuild(BUILD, info.outputPath('build'), (manifest) => {
    manifest.permissions = manifest.permissions.filter((name) => name !== 'unlimitedStorage');
  });
  const sheaf = await launchSheaf(providers, { build });
  try {
    await sheaf.store('engines', { bing: { enabled: false } });
    await sheaf.evaluate(async () => {
      const { local } = chrome.storage;
      await local.set({ filler: 'x'.repeat(local.QUOTA_BYTES - (await local.getBytesInUse()) - 12) });
    });
    const page = await sheaf.open('options.html#engines');
    await toggle(page, 'Brave').click();
    await expect(page.getByRole('alert')).toContainText('could not save this, and nothing was changed');
    await expect(toggle(page, 'Brave')).toBeChecked();

    await page.getByRole('link', { name: 'Backup' }).click();
    const stores = { engines: { version: 1, data: {} }, general: { version: 1, data: {} } };
    const buffer = Buffer.from(JSON.stringify({ format: 'sheaf-backup', version: 1, stores }));
    await page.getByLabel('Import backup').setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer });
    await page.getByRole('button', { name: 'Replace' }).click();
    await expect(page.getByRole('alert')).toContainText('could not save this');
    expect(await sheaf.stored('engines')).toEqual({ bing: { enabled: false } });
    expect(await outcomes(await sheaf.search('otter'))).toMatchObject({ duckduckgo: 'results', brave: 'results' });
  } finally {
    await sheaf.close();
  }
});

test('a browser killed while it saves keeps each save whole', async ({ ownSheaf: sheaf }) => {
  await sheaf.store('engines', { bing: { enabled: false } });
  const page = await sheaf.open('manifest.json');
  // Imports follow one another without end, each marking two stores with its number.
  await page.evaluate(() => {
    const sites = Array.from({ length: 20_000 }, (_, at) => `s${at}.test`).join('\n');
    async function save(round: number) {
      const stores = {
        general: { version: 1, data: { popupEngine: `${round}` } },
        'rule-lists': { version: 1, data: { lists: [{ id: 'a', name: `${round}`, index: { sites, patterns: '' } }] } },
      };
      await chrome.runtime.sendMessage({ call: 'importBackup', argument: { stores, plugins: [], mode: 'replace' } });
      window.saved = round;
      await save(round + 2);
    }
    void Promise.all([save(0), save(1)]);
  });
  await page.waitForFunction(() => window.saved > 3);
  await sheaf.kill();

  await sheaf.restart();
  const [list] = (await sheaf.stored('rule-lists')).lists;
  expect(list).toMatchObject({ name: (await sheaf.stored('general')).popupEngine, count: 20_000 });
  expect(list.index.sites.split('\n')).toHaveLength(20_000);
  expect(await sheaf.stored('engines')).toEqual({ bing: { enabled: false } });
});

const PROXIES = { list: [{ id: 'p', address: 'socks5://proxy.test:1080', shared: true }], overrides: {} };
const inCopy = (sheaf, key: string) =>
  sheaf.evaluate(
    async (key) => (await (await caches.match(`https://sheaf.invalid/items/?${key}`))?.json())?.value.data,
    key,
  );

test('a moment of full disk loses no save', async ({ providers }) => {
  const sheaf = await launchSheaf(providers);
  const disk = await moveToSmallDisk(sheaf);
  try {
    test.skip(!disk, 'Mounting a small disk is not allowed here.');
    await sheaf.restart();
    // Several pages of the disk, so that the write is torn.
    const own = Array.from({ length: 400 }, (_, at) => ({ host: `site${at}.test`, action: 'block' }));
    await sheaf.store('site-rules', { own });
    await sheaf.store('proxies', PROXIES);
    const block = async (page, host: string) =>
      page.evaluate(
        (host) => chrome.runtime.sendMessage({ call: 'setSiteRule', argument: { host, action: 'block' } }),
        host,
      );
    const page = await sheaf.open('options.html#engines');
    expect(await block(page, 'before.test')).not.toHaveProperty('error');

    disk.fill();
    for (const host of ['refused.test', 'again.test'])
      expect((await block(page, host)).error).toMatch(/could not save this.*(space|NO_SPACE)/i);
    disk.free();

    await toggle(page, 'Brave').uncheck();
    await expect.poll(() => sheaf.stored('engines')).toEqual({ brave: { enabled: false } });
    for (const host of ['after.test', 'later.test']) expect(await block(page, host)).not.toHaveProperty('error');

    // Without its second copy, storage must hold all of this by itself.
    await sheaf.evaluate(() => navigator.locks.request('storage', () => caches.delete('second-copy')));
    await sheaf.restart();
    const hosts = (await sheaf.stored('site-rules')).own.map(({ host }) => host);
    expect(hosts.sort()).toEqual([...own.map(({ host }) => host), 'before.test', 'after.test', 'later.test'].sort());
    expect(await sheaf.stored('engines')).toEqual({ brave: { enabled: false } });
    expect(await sheaf.stored('proxies')).toEqual(PROXIES);
  } finally {
    await sheaf.context.close();
    disk?.unmount();
    await sheaf.close();
  }
});

test('storage that the browser lost is restored before the first search, which does not go direct', async ({
  ownSheaf: sheaf,
  providers,
}) => {
  await sheaf.store('proxies', PROXIES);
  await expect.poll(() => inCopy(sheaf, 'proxies')).toEqual(PROXIES);
  await sheaf.context.close();
  rmSync(join(sheaf.profile, 'Default', 'Local Extension Settings'), { recursive: true });
  await sheaf.restart();
  await sheaf.search('otter');
  expect(providers.requests).toEqual([]);
  expect(await sheaf.stored('proxies')).toEqual(PROXIES);
});

test('a search is refused with the cause while its proxies are lost, and they can be set again', async ({
  sheaf,
  providers,
}) => {
  await sheaf.store('proxies', { list: 'garbage' });
  const page = await sheaf.open('newtab.html?q=otter');
  await expect(page.getByText('The settings "proxies" are damaged').first()).toBeVisible();
  expect(providers.requests).toEqual([]);
  const options = await sheaf.open('options.html#network');
  await expect(options.getByRole('alert')).toContainText('The settings "proxies" are damaged');
  await sheaf.store('proxies', {});
  await expect(options.getByRole('alert')).toBeHidden();
  expect(await outcomes(await sheaf.search('otter'))).toMatchObject({ brave: 'results' });
});

test('a private window has its saves copied, and a lost store restored, by the sleeping normal worker', async ({
  providers,
}) => {
  const sheaf = await launchSheaf(providers, { args: INSPECTABLE });
  try {
    await allowInPrivateWindows(sheaf);
    await sheaf.store('proxies', PROXIES);
    // As every save leaves it. It tells a store that is gone from one that was never saved.
    await sheaf.evaluate(() => chrome.storage.local.set({ 'saved:proxies': { saves: 1 } }));
    await expect.poll(() => inCopy(sheaf, 'proxies')).toEqual(PROXIES);
    const browser = await puppeteer.connect({ browserURL: inspectorAddress(sheaf.profile) });
    await sheaf.evaluate(() => chrome.windows.create({ incognito: true, url: 'https://private.example/' }));
    const page = await (await browser.waitForTarget((target) => target.url().includes('private.example'))).page();
    await page.goto(sheaf.url('manifest.json'));
    await sheaf.stopWorker();
    // As at the browser's start, storage has not been checked.
    await page.evaluate(() => chrome.storage.session.clear());
    const argument = { host: 'a.test', action: 'block' };
    await page.evaluate((argument) => chrome.runtime.sendMessage({ call: 'setSiteRule', argument }), argument);
    await expect.poll(() => inCopy(sheaf, 'site-rules')).toMatchObject({ own: [argument] });

    await page.evaluate(() => chrome.storage.local.remove('proxies'));
    await page.goto(sheaf.url('newtab.html?q=otter'));
    await page.waitForSelector('main[aria-busy=false] [data-outcome]');
    expect(providers.requests.filter(({ url }) => url.href.includes('otter'))).toEqual([]);
    expect(await sheaf.stored('proxies')).toEqual(PROXIES);
    await browser.disconnect();
  } finally {
    await sheaf.close();
  }
});
