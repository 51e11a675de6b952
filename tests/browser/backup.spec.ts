import { readFileSync } from 'node:fs';
import { fixture } from '../support/fixtures';
import { expectAccessible } from '../support/listed-rows';
import { echoedSettings } from '../support/settings-plugin';
import { expect, outcomes, rows, test } from '../support/sheaf';

/** But for the hosts of secrets, which the worker notes for an old profile at a moment of its own. */
async function everything(sheaf) {
  const items = await sheaf.evaluate(() => chrome.storage.local.get());
  return Object.fromEntries(Object.entries(items).filter(([key]) => !key.endsWith('secret-hosts')));
}

const useProfile = (sheaf) => sheaf.evaluate((items) => chrome.storage.local.set(items), fixture('profile-1'));

function importBackup(page, content) {
  const buffer = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
  return page.getByLabel('Import backup').setInputFiles({ name: 'backup.json', mimeType: 'application/json', buffer });
}

async function choose(page, name: 'Merge' | 'Replace') {
  await page.getByRole('button', { name }).click();
  await expect(page.getByText('The backup was imported.')).toBeVisible();
}

async function exportBackup(page) {
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export backup' }).click();
  return readFileSync(await (await downloading).path(), 'utf8');
}

/** What both fixtures stand for. */
async function expectRestored(sheaf) {
  const page = await sheaf.search('otter');
  expect(await outcomes(page)).toMatchObject({ duckduckgo: 'results', brave: 'results' });
  for (const off of ['bing', 'google']) expect(await outcomes(page)).not.toHaveProperty(off);
  expect(JSON.stringify(await rows(page))).not.toMatch(/blog\.example\.net|journal\.example\.net/);
  await expect(page.getByText('2 results are hidden.')).toBeVisible();
  expect(await echoedSettings(sheaf)).toMatchObject({ count: '10', key: 'sample-key' });
}

test('a profile of format 1 opens with its choices, and is exported with secrets only on request', async ({
  ownSheaf: sheaf,
}) => {
  await useProfile(sheaf);
  await sheaf.restart();
  await expectRestored(sheaf);
  const page = await sheaf.open('options.html#general');
  // The profile has no word on this option, as on any that is added later.
  await expect(page.getByLabel('Show answers')).toBeChecked();
  await page.getByRole('link', { name: 'Backup' }).click();
  expect(await exportBackup(page)).not.toMatch(/sample-key|sample-password|allowSearches|sample search/);
  await page.getByLabel('Include secrets').check();
  const { stores, plugins } = fixture('backup-1');
  expect(JSON.parse(await exportBackup(page))).toMatchObject({ stores, plugins });
});

test('a login in an address counts as a secret, and stays only with that address', async ({ sheaf }) => {
  const withUrl = (url) => ({ searxng: { values: { url } } });
  await sheaf.store('engines', withUrl('https://me:p@ss@searx.test/a@b'));
  const page = await sheaf.open('options.html#backup');
  const backup = JSON.parse(await exportBackup(page));
  expect(backup.stores.engines.data).toEqual(withUrl('https://searx.test/a@b'));

  backup.stores.engines.data.bing = { enabled: false };
  await importBackup(page, backup);
  await choose(page, 'Replace');
  await expect
    .poll(() => sheaf.stored('engines'))
    .toEqual({ ...withUrl('https://me:p@ss@searx.test/a@b'), bing: { enabled: false } });
  await page.getByLabel('Include secrets').check();
  expect(await exportBackup(page)).toContain('me:p@ss@');

  backup.stores.engines.data = withUrl('https://other.test/');
  await importBackup(page, backup);
  await choose(page, 'Replace');
  await expect.poll(() => sheaf.stored('engines')).toEqual(withUrl('https://other.test/'));
});

test('a backup of format 1 is restored after its plugins’ review, without consent', async ({ sheaf }) => {
  await sheaf.agreeTo(['echo.test']);
  const backup = fixture('backup-1');
  backup.stores.engines.data['site-wiki'] = { enabled: true };
  backup.stores.companion = { version: 1, data: { on: true, allowSearches: true } };
  const page = await sheaf.open('options.html#backup');
  await importBackup(
    page,
    Buffer.from(`\uFEFF${JSON.stringify(backup, null, 1).replaceAll('\n', ' \r\n')}`, 'utf16le'),
  );
  await expect(page.getByText('Importing it installs them.')).toBeVisible();
  await expect(page.getByText('With this backup, Google uses the browser’s cookies.')).toBeVisible();
  await expectAccessible(page);
  expect(await sheaf.stored('engines')).toBeUndefined();
  await choose(page, 'Replace');
  await expect(page.getByText('Needs the browser’s permission')).toContainText('wiki.test');
  expect(await everything(sheaf)).toMatchObject(fixture('backup-1').stores);
  expect(await sheaf.stored('companion')).toBeUndefined();
  await expectRestored(sheaf);
});

test('a bad backup changes nothing; a good one keeps secrets and plugins, and can be undone', async ({ sheaf }) => {
  await useProfile(sheaf);
  const before = await everything(sheaf);
  const good = {
    format: 'sheaf-backup',
    version: 1,
    stores: { general: { version: 1, data: { theme: 'light' } }, engines: { version: 1, data: {} } },
  };
  const withStore = (key, data) => ({ ...good, stores: { ...good.stores, [key]: { version: 1, data } } });
  const tooMany = Array.from({ length: 200_001 }, (_, at) => `s${at}.test`).join('\n');
  const page = await sheaf.open('options.html#backup');
  for (const [content, reason] of [
    [Buffer.from(JSON.stringify(good).slice(0, -9)), 'cut short'],
    [{ ...good, version: 2 }, 'newer version'],
    [withStore('bangs', { redirects: [{ bang: 'x', name: 'X', url: 'javascript:1' }] }), 'redirects.0.url'],
    [withStore('rule-lists', { lists: [{ id: 'a', name: 'a', index: { sites: tooMany, patterns: '' } }] }), '200,000'],
    [{ ...good, plugins: [{ name: 'broken.js', files: { 'broken.js': 'export default {' } }] }, /./],
  ]) {
    await importBackup(page, content);
    await expect(page.getByRole('alert')).toContainText(reason);
  }
  await expect(page.getByText('leaves those out')).toBeVisible();
  expect(await everything(sheaf)).toEqual(before);

  await importBackup(page, good);
  await choose(page, 'Replace');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
  expect(Object.keys(await sheaf.stored('engines'))).toEqual(['engine-echo']);
  expect(await everything(sheaf)).toMatchObject({ secrets: before.secrets, 'proxy-logins': before['proxy-logins'] });
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('Your settings are as they were before.')).toBeVisible();
  // Each store's count of saves goes on, since an undo is one more save.
  const stores = Object.entries(before).filter(([key]) => !key.startsWith('saved:'));
  expect(await everything(sheaf)).toMatchObject(Object.fromEntries(stores));
});

test('a merge says what it changes and what is still needed, and is undone after a restart, plugins and all', async ({
  ownSheaf: sheaf,
}) => {
  await sheaf.agreeTo(['echo.test']);
  await sheaf.store('site-rules', { own: [{ host: 'mine.test', action: 'pin' }] });
  const backup = fixture('backup-1');
  const subscription = { url: 'https://bangs.test/all.json', hosts: ['bangs.test'], checkedAt: Date.now() };
  backup.stores['bang-lists'] = { version: 1, data: { lists: [{ id: 'k', name: 'K', index: '', subscription }] } };
  backup.stores.engines.data['brave-api'] = { enabled: true };
  backup.stores.customSites.data.sites[0].bang = 'osm';
  let page = await sheaf.open('options.html#backup');
  await importBackup(page, backup);
  await expect(page.locator('[data-mode=replace]')).toContainText('Site rules: 1 removed (mine.test)');
  await expect(page.locator('[data-mode=merge]')).toContainText('Site rules: 2 added (blog.example.net, docs.test)');
  await expect(page.locator('[data-mode=merge]')).not.toContainText('removed');
  await choose(page, 'Merge');
  await expect(page.getByText('Needs the browser’s permission')).toContainText('bangs.test');
  await expect(page.getByText(/Brave.* is on, and still needs: API key/)).toBeVisible();
  await expect(page.getByText('!osm leads to Maps, and not to Café wiki.')).toBeVisible();
  const { own } = await sheaf.stored('site-rules');
  await sheaf.store('site-rules', { own: [...own, { host: 'since.test', action: 'block' }] });

  await sheaf.restart();
  page = await sheaf.open('options.html#backup');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('What you saved since is kept.')).toBeVisible();
  expect((await sheaf.stored('site-rules')).own).toMatchObject([{ host: 'mine.test' }, { host: 'since.test' }]);
  expect(JSON.stringify(await everything(sheaf))).not.toMatch(/executeSearch|sample-key/);
  await expect(page.getByRole('button', { name: 'Undo' })).toHaveCount(0);
});

test('every section and the first run are accessible with a full profile', async ({ sheaf }) => {
  test.slow();
  await useProfile(sheaf);
  await sheaf.store('general', {});
  const page = await sheaf.open('welcome.html');
  await page.getByRole('button', { name: 'Skip' }).first().waitFor();
  await expectAccessible(page);
  for (const section of ['engines', 'bangs', 'plugins', 'sites', 'network', 'general', 'backup']) {
    await page.goto(sheaf.url(`options.html?configure=engine-echo#${section}`));
    await page.locator(`#${section} h2`).first().waitFor();
    for (const summary of await page.locator('details:not([open]) > summary').elementHandles()) await summary.click();
    await expectAccessible(page);
  }
});
