import { echoedSettings, installEcho } from '../support/settings-plugin';
import { expect, outcomes, test } from '../support/sheaf';

async function enter(field, text: string) {
  await field.fill(text);
  await field.blur();
}

test('an engine is switched and configured, and bad values are refused', async ({ sheaf, providers }) => {
  const page = await sheaf.open('options.html?configure=brave#engines');
  const brave = page.locator('[data-engine-row=brave]');
  for (const [label, text, message] of [
    ['Weight', 'heavy', 'Enter a number from 0.1 to 10.'],
    ['Timeout', '-1', 'Enter a number from 0.1 to 600.'],
    ['Extra allowed hosts', 'a.test, b!c', '“b!c” is not a host name'],
  ]) {
    await enter(brave.getByLabel(label), text);
    await expect(brave.getByRole('alert').filter({ hasText: message })).toBeVisible();
  }
  expect(await sheaf.stored('engines')).toBeUndefined();

  await sheaf.agreeTo(['*.cdn.test']);
  await enter(brave.getByLabel('Weight'), '2.5');
  await enter(brave.getByLabel('Timeout'), '30');
  await enter(brave.getByLabel('Extra allowed hosts'), '*.CDN.test');
  await brave.getByLabel('Safe search').selectOption('strict');
  await brave.getByLabel('Connection', { exact: true }).selectOption('auto');
  await page.getByRole('switch', { name: 'Bing', exact: true }).uncheck();
  await expect
    .poll(() => sheaf.stored('engines'))
    .toEqual({
      brave: { weight: 2.5, timeoutMs: 30_000, extraHosts: ['*.cdn.test'], safe: 'strict', transport: 'auto' },
      bing: { enabled: false },
    });
  await expect(brave.getByRole('alert')).toHaveCount(0);
  expect(Object.keys(await outcomes(await sheaf.search('otter')))).not.toContain('bing');
  expect(JSON.stringify(providers.requestsTo('search.brave.com'))).toContain('strict');
});

test('an engine says what it lacks: a permission, which it asks for, or a required setting, whose form opens', async ({
  sheaf,
}) => {
  await sheaf.store('engines', { google: { enabled: true } });
  await sheaf.agreeTo(['www.google.com', 'consent.google.com']);
  const page = await sheaf.open('options.html');
  const google = page.locator('[data-engine-row=google]');
  await expect(google).toContainText('permission for www.google.com');
  await google.getByRole('button', { name: 'Allow' }).click();
  await expect(google).not.toContainText('permission for');

  // An engine is also found by its bang.
  await page.getByLabel('Find an engine').fill('!SX');
  await expect(page.locator('[data-engine-row]')).toHaveCount(1);
  await page.getByRole('switch', { name: 'SearXNG' }).check();
  await expect(page.getByText('Required', { exact: true })).toBeVisible();
});

test('a form is built from declared settings, and the engine gets every value as text', async ({ sheaf }) => {
  await sheaf.agreeTo(['echo.test', 'mirror.test']);
  await installEcho(sheaf);
  const page = await sheaf.open('options.html?configure=engine-echo#engines');
  const form = page.locator('[data-engine-row=engine-echo]');
  await expect(form.getByText('<b>now</b>, not this.')).toBeVisible();
  await expect(form.getByRole('link')).toHaveAttribute('href', 'https://docs.test/');
  await expect(form.getByLabel('Tint')).toHaveCount(0);

  // The addresses come first, since a key is withheld from a host that is added after it.
  await enter(form.getByLabel('Mirrors'), 'https://mirror.test/a\n\n https://mirror.test/b');
  await enter(form.getByLabel('API key'), ' hunter2 ');
  await expect(form.getByText('Set', { exact: true })).toBeVisible();
  await expect(form.getByLabel('API key')).toHaveValue('');
  await enter(form.getByRole('group', { name: 'Paging' }).getByLabel('Count'), '10');
  await form.getByLabel('Depth').fill('4');
  await form.getByLabel('Fancy').check();
  await enter(form.getByLabel('Tint'), '#123456');
  await form.getByLabel('Mode').selectOption('Second');
  await form.getByLabel('Pages').check();
  await form.getByLabel('Posts').check();
  await form.getByRole('button', { name: 'Add a pair' }).click();
  await enter(form.getByLabel('Word', { exact: true }), 'sea');
  await form.getByText('Advanced').click();
  const file = (text) => ({ name: 'words.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await form.getByLabel('Word file').setInputFiles(file('a'.repeat(2000)));
  await expect(form.getByRole('alert')).toHaveText('The file is larger than 1 KB.');
  await form.getByLabel('Word file').setInputFiles(file('hi'));
  await expect(form.getByRole('button', { name: 'Remove the saved file' })).toBeVisible();

  expect(await echoedSettings(sheaf)).toMatchObject({
    server: 'https://echo.test',
    key: 'hunter2',
    count: '10',
    depth: '4',
    fancy: 'true',
    tint: '#123456',
    mode: 'b',
    kinds: 'x,y',
    mirrors: ['https://mirror.test/a', 'https://mirror.test/b'],
    pairs: '[{"word":"sea"}]',
    extra: 'data:text/plain;base64,aGk=',
  });
  expect(await page.evaluate(() => chrome.permissions.contains({ origins: ['*://mirror.test/*'] }))).toBe(true);
  await form.getByRole('button', { name: 'Clear' }).click();
  await expect(form.getByText('Not set')).toBeVisible();
  expect((await echoedSettings(sheaf, 'heron')).key).toBe('');
});

test('general settings, bangs and groups apply at once', async ({ sheaf, providers }) => {
  providers.on('maps.test', { body: 'Maps' });
  await sheaf.store('general', { keepRecentSearches: true });
  await sheaf.store('recent', { queries: ['otter'] });
  const page = await sheaf.open('options.html');
  await page.getByRole('link', { name: 'General' }).click();
  await page.getByLabel('Theme').selectOption('dark');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.getByLabel('Keep recent searches').uncheck();
  await expect.poll(() => sheaf.stored('recent')).toEqual({ queries: [] });

  await page.getByRole('link', { name: 'Bangs and lenses' }).click();
  const bang = page.getByRole('form', { name: 'New bang' });
  await bang.getByLabel('Bang').fill('!W');
  await bang.getByLabel('Address').fill('https://maps.test/');
  await bang.getByRole('button').click();
  await expect(bang.getByRole('alert')).toContainText('Put %s in the address');
  await bang.getByLabel('Address').fill('https://maps.test/?q=%s');
  await bang.getByRole('button').click();
  await expect(page.getByText('!w is also the bang of Wikipedia.')).toBeVisible();

  const group = page.getByRole('form', { name: 'New group' });
  await group.getByLabel('Bang').fill('w');
  for (const name of ['Bing', 'Brave']) await group.getByLabel(name, { exact: true }).check();
  await group.getByRole('button').click();
  await expect(group.getByRole('alert')).toContainText('You already use !w');
  await group.getByLabel('Bang').fill('two');
  await group.getByRole('button').click();
  await expect(page.getByRole('button', { name: 'Remove !two' })).toBeVisible();

  expect(await outcomes(await sheaf.search('otter !two'))).toEqual({ bing: 'results', brave: 'results' });
  await page.evaluate(() => location.assign('/newtab.html?q=!w+sea'));
  await expect(page).toHaveURL('https://maps.test/?q=sea');
});

test('the first run picks engines and suggestions, and then stops inviting', async ({ sheaf }) => {
  await sheaf.agreeTo(['www.google.com', 'consent.google.com', 'duckduckgo.com']);
  const page = await sheaf.open('newtab.html');
  await page.getByRole('link', { name: 'Choose your engines' }).click();
  await page.getByText('Show me how').click();
  await page.getByText('Safe search, suggestions').click();
  await expect(page.getByText('https://search.sheaf.invalid/?q=%s')).toBeVisible();
  await expect(page.getByLabel('Fetch suggestions')).not.toBeChecked();
  await page.getByLabel('Fetch suggestions').check();
  await page.getByRole('button', { name: 'Try without cookies' }).click();
  await expect
    .poll(() => page.evaluate(() => chrome.permissions.contains({ origins: ['*://www.google.com/*'] })))
    .toBe(true);
  await page.getByRole('button', { name: 'Start searching' }).click();
  await expect(page.locator('input[type=search]')).toBeVisible();
  expect(await sheaf.stored('general')).toMatchObject({ welcomed: true, suggestions: true });
  expect(await sheaf.stored('engines')).toEqual({ google: { enabled: true, useCookies: false } });
  await expect(page.getByRole('link', { name: 'Choose your engines' })).toHaveCount(0);
});
