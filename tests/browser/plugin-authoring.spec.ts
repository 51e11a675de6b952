import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { violationsOn } from '../support/accessibility';
import { ask, card, configure, confirmInstall, engine, install, remove, review } from '../support/plugins';
import { expect, test } from '../support/sheaf';

test('the editor tries a draft, points at its faults, and saves it through the review', async ({
  sheaf,
  providers,
}) => {
  providers.on('wiby.me', { body: [{ Title: 'Small otter', URL: 'https://small.test/', Snippet: '' }] });
  await sheaf.agreeTo(['wiby.me']);
  const page = await sheaf.open('options.html#plugins');
  page.on('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Write a plugin' }).click();
  const editor = page.getByRole('region', { name: 'Editor' });
  const attempt = () => editor.getByRole('button', { name: 'Try a query' }).click();
  await editor.getByLabel('Query').fill('otter');
  await attempt();
  await editor.getByRole('button', { name: 'Allow access' }).click();
  await expect(editor.getByRole('listitem')).toContainText('Small otter');
  await expect(editor).toContainText('GET https://wiby.me/json/?q=otter&p=1 200');
  expect(await violationsOn(page)).toEqual([]);

  await editor.getByLabel('Plugin source').fill(engine(`console.log('asked', { query });\nmissing();`));
  await attempt();
  await expect(editor.getByRole('alert')).toHaveText('ReferenceError: missing is not defined (index.js:5)');
  await expect(editor).toContainText('asked {"query":"otter"}');
  await expect(editor.locator('.cm-lintRange-error').first()).toContainText('missing');

  await editor.getByLabel('Start from').selectOption('status-hook');
  await expect(editor.getByLabel('Name')).toHaveValue('my-status');
  await attempt();
  await expect(editor.getByRole('listitem')).toContainText('No search yet');

  await editor.getByLabel('Start from').selectOption('override:bing');
  await editor.getByRole('button', { name: 'Review and save' }).click();
  await expect(page.getByRole('region', { name: 'Review' })).toContainText(/Overrides\s*Bing/);
  await confirmInstall(page);
  expect((await ask(page, 'bing')).outcome).toBe('results');
  expect(providers.requestsTo('www.bing.com').at(-1).url.search).toBe('?q=otter');

  await card(page, 'my-bing').getByRole('button', { name: 'Edit' }).click();
  await expect(editor.getByLabel('Plugin source')).toContainText('id: "bing"');
});

test('a draft outlives a reload, and does not hide a version that was installed since', async ({ sheaf }) => {
  const page = await install(sheaf, { 'a.js': engine(`return [row('first')];`) });
  const source = page.getByLabel('Plugin source');
  await page.getByRole('button', { name: 'Write a plugin' }).click();
  await source.fill('// half a thought');
  await page.reload();
  await expect(source).toHaveText('// half a thought');

  await card(page, 'a').getByRole('button', { name: 'Edit' }).click();
  await expect(source).toContainText('first');
  await source.fill('// my change');
  await page.reload();
  await expect(source).toHaveText('// my change');
  await review(page, { 'a.js': engine(`return [row('second')];`) });
  await confirmInstall(page);
  await expect(source).toContainText('second');
  await page.getByRole('button', { name: 'Open them' }).click();
  await expect(source).toHaveText('// my change');
});

function storeArchive(version: string, source: string) {
  const manifest = {
    name: 'Ours',
    engines: [
      {
        path: 'engines/finder/',
        name: 'Finder',
        description: 'Finds things',
        version,
        dependencies: ['https://codeberg.org/them/more/engines/helper', 'https://github.com/us/store/themes/dark'],
      },
      { path: 'engines/missing' },
    ],
    themes: [{ path: 'themes/dark', name: 'Dark' }],
  };
  return zipSync({
    'store-main': {
      'package.json': strToU8(JSON.stringify(manifest)),
      'engines/finder/index.js': strToU8(source),
      'engines/finder/screenshots/1.png': readFileSync('public/icon/128.png'),
      'themes/dark/style.css': strToU8(''),
    },
  });
}

test('a store is browsed, installed from with dependencies, and updated only when asked', async ({
  sheaf,
  providers,
}) => {
  const settings = `settingsSchema: [{ key: 'word', label: 'Word', type: 'text' }], configure(got) { this.got = got; },`;
  const publish = (version, source = engine(`return [row(['${version}', this.got.word])];`, '', settings)) =>
    providers.on('codeload.github.com', { body: storeArchive(version, source) });
  publish('1.0.0');
  const helper = {
    engines: [{ path: 'engines/helper', dependencies: ['https://github.com/us/store/engines/finder'] }],
  };
  providers.on('codeberg.org', {
    body: zipSync({
      more: {
        'package.json': strToU8(JSON.stringify(helper)),
        'engines/helper/index.js': strToU8(engine('return [];')),
      },
    }),
  });
  await sheaf.grant(['codeload.github.com', 'codeberg.org']);
  const page = await sheaf.open('options.html#plugins');
  await expect(page.getByText('github.com/degoog-org/official-extensions')).toBeVisible();
  expect(providers.requests).toEqual([]);

  await page.getByLabel('Store address').fill('https://github.com/Us/store.git');
  await page.getByRole('button', { name: 'Add store' }).click();
  const store = page.locator('[data-store="https://github.com/us/store"]');
  await expect(store.getByRole('listitem')).toHaveText([/Finder.*Finds things/, /Dark.*does not run/]);
  await expect(store.getByAltText('Screenshot of Finder')).toHaveJSProperty('naturalWidth', 128);
  await store.getByRole('button', { name: 'Get: Finder' }).click();
  await expect(page.getByRole('region', { name: 'Review' })).toContainText('of a kind that Sheaf does not run');
  expect(await violationsOn(page)).toEqual([]);
  await confirmInstall(page);
  await expect(card(page, 'helper')).toBeVisible();
  await configure(page, 'finder', { Word: 'kept' });
  expect(await violationsOn(page)).toEqual([]);

  async function offerUpdate(version) {
    await store.getByRole('button', { name: 'Check for updates' }).click();
    await store.getByRole('button', { name: `Update to ${version}` }).click();
  }
  publish('1.1.0', 'export default {');
  await offerUpdate('1.1.0');
  await expect(page.getByRole('alert').filter({ hasText: 'Syntax error' })).toBeVisible();
  publish('2.0.0');
  await offerUpdate('2.0.0');
  expect((await ask(page, 'engine-finder')).value).toEqual(['1.0.0', 'kept']);
  await confirmInstall(page);
  expect((await ask(page, 'engine-finder')).value).toEqual(['2.0.0', 'kept']);

  const editor = page.getByRole('region', { name: 'Editor' });
  await card(page, 'finder').getByRole('button', { name: 'Edit' }).click();
  await editor.getByLabel('Plugin source').fill(engine(`return [row(['mine', this.got.word])];`, '', settings));
  await editor.getByRole('button', { name: 'Review and save' }).click();
  await confirmInstall(page);
  await expect(card(page, 'finder')).toContainText('Edited');
  publish('3.0.0');
  await offerUpdate('3.0.0');
  await expect(page.getByRole('region', { name: 'Review' })).toContainText('You edited that version.');
  await confirmInstall(page);
  await expect(editor.getByLabel('Plugin source')).toContainText('3.0.0');
  await expect(card(page, 'finder')).not.toContainText('Edited');
  const later = await sheaf.open('options.html#plugins');
  await card(later, 'finder').getByRole('button', { name: 'Undo' }).click();
  await expect(card(later, 'finder')).toContainText('Edited');
  expect((await ask(page, 'engine-finder')).value).toEqual(['mine', 'kept']);

  await remove(page, 'finder');
  await expect(store.getByRole('button', { name: 'Get: Finder' })).toBeVisible();
});
