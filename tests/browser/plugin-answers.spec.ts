import { readFileSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { command, ESCAPER, MISBEHAVING, misbehaving, NO_WAY_OUT, zipOf } from '../support/answer-plugins';
import { launchSheaf } from '../support/browser';
import { createGate } from '../support/gate';
import { INSPECTABLE, inspectorAddress } from '../support/inspector';
import {
  card,
  configure,
  confirmInstall,
  example,
  HANG,
  hasSandbox,
  install,
  remove,
  review,
} from '../support/plugins';
import { allowInPrivateWindows } from '../support/private-window';
import { expect, finished, rows, test } from '../support/sheaf';

const answer = (page, name) => page.locator(`[data-answer="${name}"]`);
const view = (page, name) => answer(page, name).frameLocator('iframe').frameLocator('iframe');
const asking = (sheaf, q) => sheaf.open(`newtab.html?${new URLSearchParams({ q })}`);

const DOT = Buffer.from('R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==', 'base64');

const SHELF = {
  'index.js': `import { readFile } from 'node:fs/promises';
    let start, token;
    export default {
      name: 'Shelf', trigger: 'shelf', aliases: ['books'],
      settingsSchema: [{ key: 'token', label: 'Token', type: 'password', secret: true }],
      init: (context) => void (start = context),
      configure: (settings) => void (token = settings.token),
      execute: (args, { page, signProxyUrl }) => ({
        title: 'Books on ' + args, totalPages: 2,
        html: start.template.replace('PAGE', page).replace('COVER', signProxyUrl('https://shelf.test/cover')),
      }),
    };
    export const routes = [
      { method: 'post', path: '/lend', handler: async (request) => fetch('https://shelf.test/lend?' + token, { method: 'POST', body: await request.text() }) },
      { method: 'get', path: 'dot', handler: async () => new Response(await readFile(start.dir + '/dot.gif')) },
    ];`,
  'template.html': `<p>{{ t:shelf.page }} PAGE</p><input aria-label="Title">
    <img src="COVER" alt="a" onerror="this.remove()"><img src="/plugins/shelf/dot.gif" alt="b"><img src="/api/plugin/shelf/dot" alt="c">
    <button onclick="lend(this)">Lend</button><a href="https://shelf.test/book" target="_blank">Book</a>
    <a href="javascript:document.body.remove()">Script</a><a href="/search?q=otter">Otters</a>
    <script>document.querySelector('input').focus()</script>`,
  'style.css': 'p { color: var(--text-primary) }',
  'script.js': `window.lend = async (button) => {
    const { label } = await import('/plugins/shelf/label.mjs');
    button.textContent = label(await (await fetch('/api/plugin/' + __PLUGIN_ID__ + '/lend', { method: 'POST', body: 'é' })).text());
  };`,
  'label.mjs': "export const label = (text) => t('shelf.lent') + ' ' + text;",
  'locales/en.json': '{ "shelf": { "page": "Page", "lent": "Lent" } }',
  'dot.gif': DOT,
};

test('a command answers in the place of a search, with its routes, files, pictures and links', async ({
  sheaf,
  providers,
}) => {
  providers.on('shelf.test', ({ url, body }) => ({ body: url.pathname === '/cover' ? DOT : `${body}${url.search}` }));
  await sheaf.agreeTo(['shelf.test', 'soup.test']);
  const tab = `export const tab = { name: 'Recipes', executeSearch: (q) => ({ results: [{ title: q + ' soup', url: 'https://soup.test/' }] }) };`;
  const options = await install(sheaf, {
    'all.zip': zipOf({ shelf: SHELF, recipes: { 'index.js': tab } }),
    'dice.js': readFileSync(example('dice.js')),
  });
  await configure(options, 'shelf', { Token: 'k3y' });

  // What follows runs on a copy that has been through a backup.
  const backup = await sheaf.open('options.html#backup');
  await backup.getByLabel('Include secrets').check();
  const downloading = backup.waitForEvent('download');
  await backup.getByRole('button', { name: 'Export backup' }).click();
  const saved = await (await downloading).path();
  await remove(options, 'shelf');
  await backup.bringToFront();
  await backup.getByLabel('Import backup').setInputFiles(saved);
  await backup.getByRole('button', { name: 'Merge' }).click();
  await expect(backup.getByText('The backup was imported.')).toBeVisible();

  const page = await sheaf.open('newtab.html');
  const box = page.locator('input[type=search]');
  await box.pressSequentially('!boo');
  await expect(page.getByRole('option', { name: /Shelf/ })).toBeVisible();
  await box.fill('otters !BOOKS');
  await box.press('Enter');
  const shelf = view(page, 'shelf');
  await expect(shelf.getByText('Page 1')).toBeVisible();
  await expect(answer(page, 'shelf')).toContainText(/Shelf \(plugin\).*Books on otters/);
  const widths = () => shelf.locator('img').evaluateAll((all) => all.map((picture) => picture.naturalWidth));
  await expect.poll(widths).toEqual([1, 1, 1]);
  expect(await page.evaluate(() => document.activeElement.tagName)).not.toBe('IFRAME');
  expect(providers.requests.filter(({ url }) => url.href.includes('otters'))).toEqual([]);

  await page.emulateMedia({ colorScheme: 'dark' });
  const ink = await page.evaluate(() => getComputedStyle(document.body).color);
  await expect(shelf.getByText('Page 1')).toHaveCSS('color', ink);

  await sheaf.stopWorker();
  await page.bringToFront();
  await shelf.getByRole('button', { name: 'Lend' }).click();
  await expect(shelf.getByRole('button')).toHaveText('Lent é?k3y');
  await shelf.getByRole('link', { name: 'Script' }).click();
  const opening = sheaf.context.waitForEvent('page');
  await shelf.getByRole('link', { name: 'Book' }).click();
  await expect(await opening).toHaveURL('https://shelf.test/book');
  await page.bringToFront();
  await page.getByRole('button', { name: 'Next page' }).click();
  await expect(shelf.getByText('Page 2')).toBeVisible();
  await shelf.getByRole('link', { name: 'Otters' }).click();
  await expect(box).toHaveValue('otter');

  await expect(view(await asking(sheaf, '!roll 20'), 'dice').locator('output')).toHaveText(/^\d+$/);
  expect(await rows(await sheaf.search('leek', { type: 'recipes' }))).toMatchObject([{ title: 'leek soup' }]);
});

test('a command comes from a store, and a slot from the editor', async ({ sheaf, providers }) => {
  const plugins = [{ path: 'plugins/hello' }, { path: 'plugins/speller', type: 'interceptor' }];
  const archive = {
    main: { 'package.json': JSON.stringify({ plugins }) },
    'main/plugins/hello': { ...command('hello', '<p>Hello</p>'), 'style.css': 'p { font-weight: 700 }' },
    'main/plugins/speller': { 'index.js': '' },
  };
  providers.on('codeload.github.com', { body: zipOf(archive) });
  await sheaf.grant(['codeload.github.com']);
  const options = await sheaf.open('options.html#plugins');
  await options.getByLabel('Store address').fill('https://github.com/us/store');
  await options.getByRole('button', { name: 'Add store' }).click();
  await expect(options.locator('[data-store-item$=speller]')).toContainText('does not run interceptors');
  await options.getByRole('button', { name: 'Get: hello' }).click();
  await confirmInstall(options);

  await options.getByRole('button', { name: 'Write a plugin' }).click();
  const editor = options.getByRole('region', { name: 'Editor' });
  await editor.getByLabel('Start from').selectOption('slot');
  await editor.getByLabel('Query').fill('count otter');
  await editor.getByRole('button', { name: 'Try a query' }).click();
  await expect(editor.getByRole('listitem')).toContainText('5 letters');
  await editor.getByRole('button', { name: 'Review and save' }).click();
  await confirmInstall(options);

  await expect(view(await asking(sheaf, '!hello'), 'hello').getByText('Hello')).toHaveCSS('font-weight', '700');
  await expect(view(await sheaf.search('count otter'), 'my-slot').locator('output')).toHaveText('5 letters');
});

const slot = (name, members = '') => `export const slot = { name: '${name}', position: 'above-results', ${members}
    trigger: () => true,
    async execute(query, { fetch, results }) {
      await fetch('https://slots.test/${name}?' + query);
      return { html: '<p style="height: 9rem">' + (results ? results.length + ' from ' + results[0].source : 'no results') };
    } };`;

test.describe(() => {
  test.use({ apiPermissions: ['bookmarks'] });

  test('a slot sees web searches only, gets results only if it asks, and moves no row', async ({
    sheaf,
    providers,
  }) => {
    const scripts = [];
    sheaf.context.on('request', (request) => scripts.push(request.url()));
    const loadsAnswers = () => scripts.some((url) => /PluginAnswers|answer-view/.test(url));
    await sheaf.store('engines', { bookmarks: { enabled: true } });
    await sheaf.search('before');
    expect([loadsAnswers(), await hasSandbox(await sheaf.open('manifest.json'))]).toEqual([false, false]);

    await sheaf.agreeTo(['slots.test']);
    const options = await sheaf.open('options.html#plugins');
    const panel = await review(options, {
      'plain.js': slot('plain'),
      'reader.js': slot('reader', 'waitForResults: true,'),
      'glance.zip': zipOf({
        glance: {
          'index.js':
            "export const slot = { name: 'Glance', position: 'at-a-glance', trigger: () => true, execute: () => ({ html: '<p>' }) };",
          'script.js': "document.getElementById('at-a-glance').append('Found its place');",
        },
      }),
      'broken.js':
        "export const slot = { name: 'Broken', trigger: () => true, execute() { throw new Error('No luck'); } };",
      'stuck.js': `export const slot = { name: 'Stuck', trigger(query) { if (query === 'count otter') ${HANG} }, execute() {} };`,
      'letter-count.js': readFileSync(example('letter-count.js')),
    });
    await expect(panel.getByRole('listitem').filter({ hasText: 'slot-reader' })).toContainText(
      /slots\.test.*sees every query.*also sees the results/,
    );
    await confirmInstall(options);

    const rowsShown = createGate();
    providers.on('slots.test', () => rowsShown.opened.then(() => ({ body: 'ok' })));
    const page = await sheaf.search('count otter');
    const firstRow = () => page.locator('article').first().boundingBox();
    const before = await firstRow();
    rowsShown.open();
    await expect(view(page, 'plain').getByText('no results')).toBeVisible();
    await expect(view(page, 'reader').locator('p')).toHaveText(/^[1-9]\d* from \w/);
    await expect(view(page, 'letter-count').locator('output')).toHaveText('5 letters');
    await expect(view(page, 'glance').getByText('Found its place')).toBeVisible();
    await expect(answer(page, 'broken')).toContainText('No luck');
    await expect(answer(page, 'stuck')).toContainText('endless loop');
    expect(await firstRow()).toEqual(before);
    expect(loadsAnswers()).toBe(true);
    await page.getByRole('button', { name: 'Show plain above the results' }).click();
    await expect(page.locator('.results-rows [data-answer=plain] iframe')).toBeVisible();

    for (const q of ['!bookmarks secret', 'secret !mine']) await sheaf.search(q);
    await expect(view(await sheaf.search('afterwards'), 'plain').locator('p')).toBeVisible();
    expect(providers.requestsTo('slots.test').filter(({ url }) => url.search.includes('secret'))).toEqual([]);
  });
});

test('a private window’s search goes only to a slot that was allowed it', async ({ providers }) => {
  const sheaf = await launchSheaf(providers, { args: INSPECTABLE });
  try {
    await allowInPrivateWindows(sheaf);
    await sheaf.agreeTo(['slots.test']);
    const options = await install(sheaf, { 'barred.js': slot('barred'), 'trusted.js': slot('trusted') });
    await card(options, 'trusted').getByRole('button', { name: 'Configure' }).click();
    await card(options, 'trusted').getByLabel('private windows').click();
    await expect.poll(() => sheaf.stored('engines')).toHaveProperty('slot-trusted');

    // Playwright does not show the windows of a profile that it did not make.
    const browser = await puppeteer.connect({ browserURL: inspectorAddress(sheaf.profile) });
    await sheaf.evaluate(() => chrome.windows.create({ incognito: true, url: 'https://private.example/' }));
    const page = await (await browser.waitForTarget((target) => target.url().includes('private.example'))).page();
    await page.goto(sheaf.url('newtab.html?q=secret'));
    await page.waitForSelector('.plugin-answer:not([data-unmeasured]) [data-answer=trusted] iframe');
    await browser.disconnect();
    expect(providers.requestsTo('slots.test').map(({ url }) => url.pathname)).toEqual(['/trusted']);
  } finally {
    await sheaf.close();
  }
});

test('a frame reaches no host, no extension API and nothing of the page, and is removed if it misbehaves', async ({
  ownSheaf: sheaf,
  providers,
}) => {
  await sheaf.grant(['outside.test']);
  const grabber = command(
    'grabber',
    '<dialog><input></dialog>',
    `setInterval(() => {
    const dialog = document.querySelector('dialog'); dialog.close(); dialog.showModal(); }, 300)`,
  );
  // Its loop is in a string, where it cannot be made to check the time.
  const hider = command('hider', '<button onclick="eval(\'for (;;);\')">Hang</button>');
  await install(sheaf, { 'all.zip': zipOf({ escaper: ESCAPER, grabber, hider, ...misbehaving }) });

  const page = await asking(sheaf, '!escaper');
  await expect(answer(page, 'escaper')).toContainText(NO_WAY_OUT);
  expect(page.url()).toContain('newtab.html');

  const box = page.locator('input[type=search]');
  for (const [name, [, told]] of [...Object.entries(MISBEHAVING), ['grabber', [grabber, 'keyboard']]]) {
    await box.fill(`!${name} `);
    await box.press('Enter');
    await expect(answer(page, name)).toContainText(told);
    await expect(page.locator('iframe')).toHaveCount(0);
  }
  await box.fill('!hider ');
  await box.press('Enter');
  await view(page, 'hider')
    .getByRole('button')
    .evaluate((button) => void setTimeout(() => button.click(), 100));
  await expect(answer(page, 'hider')).toContainText('endless loop');
  await box.fill('!thrower ');
  await box.press('Enter');
  await expect(answer(page, 'thrower')).toContainText('No dice');

  await box.fill('otter');
  await box.press('Enter');
  await finished(page);
  expect(providers.requestsTo('outside.test')).toEqual([]);
  expect(providers.greeted).not.toContain('outside.test');
  expect(providers.greeted).toContain('www.bing.com');
});
