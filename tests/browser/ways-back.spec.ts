import { ANSWER_PROVIDERS } from '../../contract/answer';
import { answerStandIns } from '../providers/answers';
import { violationsOn } from '../support/accessibility';
import { installEcho } from '../support/settings-plugin';
import { expect, test } from '../support/sheaf';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const site = (name, bang) => ({ id: `site-${name}`, name, bang, address: `https://${name}.test/?q=%s` });

/** As a hand does it: the page has been drawn again by the second click, which lands on whatever is there then. */
async function doubleClick(page, target) {
  await target.hover();
  for (const clickCount of [1, 2]) {
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await expect(button(page, 'Undo')).toBeVisible();
  }
}

test('a double click removes one thing, and Undo brings it back as it was', async ({ sheaf }) => {
  const two = (make) => ['a', 'b'].map(make);
  const stores = {
    'site-rules': {
      own: two((name) => ({ host: `${name}.test`, action: 'block' })),
      rewrites: two((name) => ({ from: `${name}.test`, to: 'c.test' })),
    },
    'rule-lists': { lists: two((id) => ({ id, name: `${id}.txt`, index: { sites: '', patterns: '' } })) },
    'bang-lists': { lists: two((id) => ({ id, name: `${id}.json`, index: '' })) },
    bangs: {
      redirects: two((name) => ({ bang: `to-${name}`, name, url: 'https://c.test/%s' })),
      groups: two((name) => ({ bang: `all-${name}`, name, engines: ['bing'] })),
      lenses: two((name) => ({ bang: `in-${name}`, name: `Lens ${name}`, keep: ['c.test'] })),
    },
    proxies: { list: two((id) => ({ id, address: `http://${id}.test:8080` })) },
    customSites: { sites: two((name) => site(name, `at-${name}`)) },
  };
  const beside = { 'proxy-logins': { a: { username: 'me', password: 'pw' } }, engines: { 'site-a': { weight: 3 } } };
  for (const [key, data] of Object.entries({ ...stores, ...beside })) await sheaf.store(key, data);
  const page = await sheaf.open('options.html?configure=site-a#sites');
  const stored = (key) => page.evaluate(async (key) => (await chrome.storage.local.get(key))[key].data, key);

  for (const [section, name, key, list] of [
    ['sites', 'Remove a.test', 'site-rules', 'own'],
    ['sites', 'Remove a.test → c.test', 'site-rules', 'rewrites'],
    ['sites', 'Remove a.txt', 'rule-lists', 'lists'],
    ['bangs', 'Remove a.json', 'bang-lists', 'lists'],
    ['bangs', 'Remove !to-a', 'bangs', 'redirects'],
    ['bangs', 'Remove !all-a', 'bangs', 'groups'],
    ['bangs', 'Remove Lens a', 'bangs', 'lenses'],
    ['network', 'Remove http://a.test:8080', 'proxies', 'list'],
    ['engines', 'Remove site', 'customSites', 'sites'],
  ]) {
    await page.locator(`nav a[href="#${section}"]`).click();
    await doubleClick(page, button(page, name));
    expect((await stored(key))[list], name).toMatchObject(stores[key][list].slice(1));
    await button(page, 'Undo').click();
    await expect(button(page, name)).toBeVisible();
    await expect(button(page, 'Undo')).toHaveCount(0);
    expect(await stored(key), name).toMatchObject(stores[key]);
  }
  for (const [key, data] of Object.entries(beside)) expect(await stored(key)).toEqual(data);

  await page.getByRole('link', { name: 'Site rules' }).click();
  await page.getByLabel('Rule for b.test').selectOption('pin');
  await button(page, 'Remove a.test').click();
  await page.getByRole('link', { name: 'Network' }).click();
  await page.goBack();
  await expect(page.getByText('Removed a.test.')).toBeVisible();
  expect(await violationsOn(page)).toEqual([]);
  await page.getByLabel('Site', { exact: true }).fill('a.test');
  await button(page, 'Add rule').click();
  await expect(button(page, 'Remove a.test')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(page.getByText('nothing was undone')).toBeVisible();
  await button(page, 'Dismiss').click();
  await expect(page.getByText('Changed b.test.')).toBeVisible();
  await button(page, 'Undo').click();
  await expect.poll(() => stored('site-rules')).toMatchObject(stores['site-rules']);
});

test('a number that ends up refused leaves nothing behind, and a decimal comma is read', async ({ sheaf }) => {
  const page = await sheaf.open('options.html?configure=bing#engines');
  const box = page.getByLabel('Weight');
  const weight = () =>
    expect.poll(() =>
      page.evaluate(async () => (await chrome.storage.local.get('engines')).engines?.data.bing?.weight),
    );
  async function typeSlowly() {
    await box.fill('2');
    await weight().toBe(2);
    await box.press('5');
    await box.press('Tab');
    await expect(page.getByRole('alert')).toContainText('from 0.1 to 10');
  }

  // A weight that was never set must not become set, which would switch its learned factor off.
  await typeSlowly();
  await weight().toBe(undefined);
  await box.fill('3,5');
  await box.press('Tab');
  await weight().toBe(3.5);
  await typeSlowly();
  await weight().toBe(3.5);
});

test('leaving an unsaved key asks first, and a key that was cleared or replaced comes back', async ({ sheaf }) => {
  await installEcho(sheaf);
  const page = await sheaf.open('options.html?configure=engine-echo#engines');
  const box = page.getByLabel('API key');
  const key = () => expect.poll(async () => (await sheaf.stored('secrets'))?.['engine-echo']?.key);
  const asked = [];
  page.on('dialog', (dialog) => dialog.dismiss().then(() => asked.push(dialog.type())));

  await box.click();
  await box.pressSequentially('first');
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked).toEqual(['beforeunload']);
  await page.getByRole('link', { name: 'Network' }).click();
  await key().toBe('first');
  await page.goBack();

  await box.fill('second');
  await page.getByRole('link', { name: 'Network' }).click();
  await page.locator('[data-engine-row=engine-echo] [aria-expanded]').first().click();
  await expect.poll(() => asked).toEqual(['beforeunload', 'confirm', 'confirm']);
  expect(page.url()).toContain('#engines');
  await page.getByLabel('Find an engine').fill('brave');
  await expect(page.locator('[data-engine-row=bing]')).toBeHidden();
  await expect(box).toHaveValue('second');
  await page.getByLabel('Find an engine').clear();
  await box.press('Enter');
  await key().toBe('second');
  await button(page, 'Clear').click();
  await key().toBe('');
  for (const earlier of ['second', 'first']) {
    await button(page, 'Undo').click();
    await key().toBe(earlier);
  }
});

test('a site that arrived with a bang that is taken says who has it', async ({ sheaf }) => {
  await sheaf.store('customSites', { sites: [site('shop', 'sh')] });
  await sheaf.store('bangs', { groups: [{ bang: 'sh', name: 'Shells', engines: ['bing'] }] });
  const page = await sheaf.open('options.html#engines');
  await expect(page.locator('[data-engine-row=site-shop]')).toContainText('!sh is taken by Shells');
  await page.getByRole('link', { name: 'Bangs and lenses' }).click();
  await expect(page.getByText('!sh is also the bang of shop. Yours is used in its place.')).toBeVisible();
});

test('Allow is remembered although the browser’s prompt closes the popup', async ({ sheaf, providers }) => {
  const { hosts } = ANSWER_PROVIDERS.currency;
  for (const host of hosts) providers.on(host, answerStandIns[host]);
  async function ask() {
    const popup = await sheaf.open('popup.html');
    await popup.locator('input[type=search]').fill('123 usd to eur');
    await popup.keyboard.press('Enter');
    return popup;
  }

  const popup = await ask();
  // A headless browser shows no prompt. This one stays open, as the real one does until the popup is gone.
  await popup.evaluate(() => {
    for (const api of [chrome, globalThis.browser]) if (api) api.permissions.request = () => new Promise(() => {});
  });
  await button(popup, 'Allow').click();
  await popup.close();
  await sheaf.grant(['unrelated.test']);
  expect((await sheaf.stored('general'))?.currencyAnswer).not.toBe('allowed');
  await sheaf.stopWorker();
  await sheaf.grant(hosts);
  await expect.poll(async () => (await sheaf.stored('general'))?.currencyAnswer).toBe('allowed');
  await expect((await ask()).locator('[data-answer=currency] output')).toHaveText('98.40 EUR');
});
