import { DUCKDUCKGO, fromDuckDuckGo, numbered, searchBox, searchFromBox, titles } from '../support/listed-rows';
import { expect, test } from '../support/sheaf';

const ONE_ENGINE = { engines: 'duckduckgo' };
const button = (page, name) => page.getByRole('button', { name, exact: true });
const focused = (page) => page.locator(':focus');
const link = (page, name) => page.getByRole('link', { name, exact: true });

async function chooseByKeyboard(page, title, action) {
  await link(page, title).focus();
  await page.keyboard.press('m');
  await button(page, action).press('Enter');
}

test.beforeEach(({ providers }) => {
  providers.on(DUCKDUCKGO, ({ params }) => fromDuckDuckGo(numbered(params.get('q').split(' ')[0], 'a', 20)));
  providers.on('*.example.org', { body: 'A page' });
});

test('the address, the box and the rows agree after Back and Forward, and a search draws no focus line', async ({
  sheaf,
}) => {
  const page = await sheaf.open('newtab.html?q=&engines=duckduckgo');
  async function expectShown(query) {
    await expect(link(page, `${query} a1`)).toBeVisible();
    await expect(searchBox(page)).toHaveValue(query);
    expect(new URL(page.url()).searchParams.get('q')).toBe(query);
  }
  await searchFromBox(page, 'otter');
  await expectShown('otter');
  await expect(page.locator('main')).toBeFocused();
  await expect(page.locator('main')).toHaveCSS('outline-style', 'none');
  await page.goBack();
  await expect(searchBox(page)).toHaveValue('');
  await page.goForward();
  await expectShown('otter');
  await searchFromBox(page, 'badger');
  await expectShown('badger');
  await searchBox(page).click();
  await page.goBack();
  await expectShown('otter');
});

test('a later page that fails says so at the end of the list, and can be tried again', async ({ sheaf, providers }) => {
  providers.on(DUCKDUCKGO, fromDuckDuckGo(numbered('otter', 'a', 3), { s: '10', vqd: '1' }));
  const page = await sheaf.search('otter', ONE_ENGINE);
  providers.on(DUCKDUCKGO, { status: 500, body: 'Broken' });
  await button(page, 'More results').click();
  await expect(page.locator('.list-end')).toContainText('DuckDuckGo could not give more results.');
  await expect(page.locator('.list-end')).not.toContainText('That is everything');
  providers.on(DUCKDUCKGO, fromDuckDuckGo(numbered('otter', 'b', 1)));
  await button(page, 'Try again').click();
  await expect.poll(() => titles(page)).toEqual(['otter a1', 'otter a2', 'otter a3', 'otter b1']);
  await expect(page.locator('.list-end')).toHaveText('That is everything the engines found.');
});

test('Back returns to a hidden row hours later, and Reload then searches anew', async ({ sheaf, providers }) => {
  const page = await sheaf.search('otter -site:a3.example.org', ONE_ENGINE);
  await button(page, 'Show hidden').click();
  await link(page, 'otter a3').scrollIntoViewIfNeeded();
  const place = await link(page, 'otter a3').boundingBox();
  await page.evaluate(() => history.replaceState({ ...history.state, searchedAt: Date.now() - 3 * 3600_000 }, ''));
  await link(page, 'otter a3').click();
  await page.waitForURL(/a3\.example\.org\/otter/);
  await page.goBack();
  await expect.poll(() => link(page, 'otter a3').boundingBox()).toEqual(place);
  expect(providers.requestsTo(DUCKDUCKGO)).toHaveLength(1);
  await page.reload();
  await expect.poll(() => providers.requestsTo(DUCKDUCKGO).length).toBe(2);
});

test('Block, Undo and Pin leave the focus near, and the pin applies to an earlier search', async ({ sheaf }) => {
  const page = await sheaf.search('otter', ONE_ENGINE);
  await searchFromBox(page, 'badger');
  await chooseByKeyboard(page, 'badger a2', 'Block a2.example.org');
  await expect(focused(page)).toHaveText('badger a3');
  await button(page, 'Undo').press('Enter');
  await expect(link(page, 'badger a2')).toBeVisible();
  await expect(page.locator('article :focus')).toBeInViewport();
  await chooseByKeyboard(page, 'badger a14', 'Pin a14.example.org');
  await expect(page.locator('article').first().locator(':focus')).toBeInViewport();
  await page.goBack();
  await expect(page.locator('a[data-title]').first()).toHaveText('otter a14');
});

test('Images keeps its filters across a visit to Web, and the help’s examples keep to their column', async ({
  sheaf,
}) => {
  const page = await sheaf.search('otter', { type: 'images', size: 'large' });
  await link(page, 'Web').click();
  await expect(page).toHaveURL(/\?q=otter$/);
  await link(page, 'Images').click();
  await expect(page).toHaveURL(/type=images&size=large$/);

  await page.setViewportSize({ width: 1280, height: 1000 });
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toBeVisible();
  const overflowing = (terms) =>
    terms.filter((term) => term.scrollWidth > term.clientWidth).map((term) => term.textContent);
  expect(await page.locator('.help dt').evaluateAll(overflowing)).toEqual([]);
});

test('where Sheaf asks before it sends words out, new words are searched and the same ones are not', async ({
  sheaf,
  providers,
}) => {
  const page = await sheaf.open('newtab.html?q=zebra&engines=duckduckgo&local=1');
  await searchFromBox(page, 'zebra');
  await expect(button(page, 'Send it and search')).toBeVisible();
  await searchFromBox(page, 'otter');
  await expect(link(page, 'otter a1')).toBeVisible();
  expect(providers.requestsTo(DUCKDUCKGO).map(({ params }) => params.get('q'))).toEqual(['otter']);
});

test('keys typed before or during a new tab’s move to its own address are kept', async ({ sheaf }) => {
  await sheaf.store('general', { newTabFocus: 'page' });
  for (const moment of ['readystatechange', 'beforeunload']) {
    const page = await sheaf.context.newPage();
    await page.addInitScript((moment) => {
      const type = () => (document.querySelector('input').value = 'ott');
      if (!location.search) addEventListener(moment, type, { capture: true, once: true });
    }, moment);
    await page.goto(sheaf.url('newtab.html'), { waitUntil: 'commit' });
    if (moment === 'beforeunload') await page.waitForURL(/\?q=$/);
    await expect(page.getByRole('combobox')).toHaveValue('ott');
    await page.keyboard.type('er');
    await expect(page.getByRole('combobox')).toHaveValue('otter');
  }
});

test('a new tab that is slow to load leaves the focus, and the words, in the address bar', async ({ sheaf }) => {
  await sheaf.store('general', { newTabFocus: 'page' });
  const page = await sheaf.context.newPage();
  await page.addInitScript(() => {
    // Playwright tells every page that it has the focus.
    document.hasFocus = () => {
      sessionStorage.asked = 'yes';
      return false;
    };
    performance.now = () => 5000;
  });
  await page.goto(sheaf.url('newtab.html'));
  await page.waitForFunction(() => sessionStorage.asked);
  await searchBox(page).fill('otter');
  await expect(page).toHaveURL(sheaf.url('newtab.html'));
});
