import puppeteer from 'puppeteer-core';
import { launchSheaf } from '../support/browser';
import { createGate } from '../support/gate';
import { INSPECTABLE, inspectorAddress } from '../support/inspector';
import { searchState } from '../support/plugins';
import { allowInPrivateWindows } from '../support/private-window';
import { installEcho } from '../support/settings-plugin';
import { expect, test } from '../support/sheaf';

const blockThirty = (name) =>
  Promise.all(
    Array.from({ length: 30 }, (_, at) =>
      chrome.runtime.sendMessage({ call: 'setSiteRule', argument: { host: `${name}${at}.test`, action: 'block' } }),
    ),
  );

test('a private window costs a normal one neither a save nor a rendered search', async ({ providers }) => {
  const sheaf = await launchSheaf(providers, { args: INSPECTABLE });
  try {
    await allowInPrivateWindows(sheaf);
    await sheaf.store('engines', { brave: { transport: 'page', timeoutMs: 60_000 } });
    const gate = createGate();
    providers.on('*.brave.com', (...asked) => gate.opened.then(() => providers.standIn(...asked)));
    const normal = await sheaf.open('manifest.json');
    const searching = searchState(normal, { q: 'otter', engines: ['brave'] });
    await expect.poll(() => providers.requestsTo('*.brave.com').length).toBe(1);
    // A reader that a private worker left behind. Once it has gone, that worker's sweep is over.
    const left = { id: 'page-reader-1000002000', js: ['page-reader.js'], matches: ['*://*.brave.com/left'] };
    await normal.evaluate((script) => chrome.scripting.registerContentScripts([script]), left);

    const browser = await puppeteer.connect({ browserURL: inspectorAddress(sheaf.profile) });
    await normal.evaluate(() => chrome.windows.create({ incognito: true, url: 'https://private.example/' }));
    const hidden = await (await browser.waitForTarget((target) => target.url().includes('private.example'))).page();
    await hidden.goto(sheaf.url('newtab.html'));
    const readers = () =>
      normal.evaluate(async () => (await chrome.scripting.getRegisteredContentScripts()).map(({ id }) => id));
    await expect.poll(readers).not.toContain(left.id);
    gate.open();
    expect((await searching).engines).toMatchObject([{ outcome: 'results' }]);

    await Promise.all([normal.evaluate(blockThirty, 'normal'), hidden.evaluate(blockThirty, 'private')]);
    await browser.disconnect();
    expect((await sheaf.stored('site-rules')).own).toHaveLength(60);
  } finally {
    await sheaf.close();
  }
});

test('a slip in a key’s box, an install, an import and its undo lose nothing', async ({ sheaf }) => {
  const damaged = { key: 'later:thing', name: 'thing', parts: 'reshaped' };
  await sheaf.store('plugins', { installed: [damaged] });
  await installEcho(sheaf);
  expect((await sheaf.stored('plugins')).installed).toMatchObject([{ name: 'echo' }]);
  expect(await sheaf.stored('unreadable:plugins')).toEqual({ installed: [damaged] });

  const secrets = (key) => ({ 'engine-echo': { key } });
  await sheaf.store('secrets', secrets('old'));
  const form = await sheaf.context.newPage();
  await form.clock.install();
  await form.goto(sheaf.url('options.html?configure=engine-echo#engines'));
  const box = form.getByLabel('API key');
  await box.fill('x');
  await form.clock.fastForward('01:00');
  await box.blur();
  await box.fill('');
  await box.press('Enter');

  const page = await sheaf.open('options.html#backup');
  const data = { general: { theme: 'light' }, secrets: { 'engine-echo': { other: 'imported' } } };
  const stores = Object.fromEntries(Object.entries(data).map(([key, data]) => [key, { version: 1, data }]));
  const buffer = Buffer.from(JSON.stringify({ format: 'sheaf-backup', version: 1, stores }));
  await page.getByLabel('Import backup').setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer });
  await page.getByRole('button', { name: 'Merge' }).click();
  await expect(page.getByText('The backup was imported.')).toBeVisible();
  expect(await sheaf.stored('secrets')).toEqual({ 'engine-echo': { key: 'old', other: 'imported' } });

  await box.fill('new');
  await form.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(box).toHaveValue('');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByText('What you saved since is kept.')).toBeVisible();
  expect(await sheaf.stored('secrets')).toEqual(secrets('new'));
  expect(await sheaf.stored('general')).toMatchObject({ theme: 'system' });
});
