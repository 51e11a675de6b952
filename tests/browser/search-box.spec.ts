import { TYPING_PAUSE_MS } from '../../client/box/typing-pause';
import { createGate } from '../support/gate';
import {
  DUCKDUCKGO,
  expectAccessible,
  fromDuckDuckGo,
  numbered,
  searchBox,
  searchFromBox,
} from '../support/listed-rows';
import { expect, finished, outcomes, test } from '../support/sheaf';

const queriesSent = (providers) => providers.requestsTo(DUCKDUCKGO).map(({ params }) => params.get('q'));

test('empty input does nothing, and Enter in an input method only confirms the text', async ({ sheaf, providers }) => {
  const page = await sheaf.open('newtab.html');
  await expect(searchBox(page)).toBeFocused();
  await searchFromBox(page, '   ');
  await searchBox(page).clear();
  await expectAccessible(page);

  const input = await sheaf.context.newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: 'ねこ', selectionStart: 2, selectionEnd: 2 });
  await page.keyboard.press('Enter');
  await input.send('Input.insertText', { text: '猫' });
  await expect(searchBox(page)).toHaveValue('猫');
  expect(page.url()).toBe(sheaf.url('newtab.html'));
  await page.keyboard.press('Enter');
  await finished(page);
  expect(queriesSent(providers)).toEqual(['猫']);
});

test('the box completes bangs, and offers recent searches that can be removed', async ({ sheaf }) => {
  await sheaf.store('general', { keepRecentSearches: true, welcomed: true });
  await sheaf.store('recent', { queries: ['salt & pepper <mill>', 'salmon', 'sage'] });
  const page = await sheaf.open('newtab.html');
  const options = page.getByRole('listbox').getByRole('option');
  await searchBox(page).fill('sa');
  await expect(options).toHaveText(['salt & pepper <mill>', 'salmon', 'sage']);
  await expect(page.getByRole('option', { selected: true })).toHaveCount(0);
  await expectAccessible(page);

  await options.nth(1).getByTitle('Remove').click();
  await expect(options).toHaveText(['salt & pepper <mill>', 'sage']);
  await page.keyboard.press('ArrowUp');
  await expect(searchBox(page)).toHaveValue('sage');
  await page.keyboard.press('Shift+Delete');
  await expect(options).toHaveCount(1);
  await page.keyboard.press('Escape');
  await expect(options).toHaveCount(0);
  await expect(searchBox(page)).toHaveValue('sa');

  await searchBox(page).fill('otter !dd');
  await expect(options.first()).toContainText('DuckDuckGo');
  await page.keyboard.press('Tab');
  await expect(searchBox(page)).toHaveValue('otter !ddg ');
  await page.keyboard.press('Enter');
  await finished(page);
  expect(await outcomes(page)).toEqual({ duckduckgo: 'results' });
  await expect.poll(async () => (await sheaf.stored('recent')).queries).toEqual(['otter !ddg', 'salt & pepper <mill>']);
});

test('a provider suggests only after a pause, and Enter searches what was typed', async ({ sheaf, providers }) => {
  await sheaf.store('general', { suggestions: true, welcomed: true });
  providers.on('*.duckduckgo.com', async (request, response) => {
    if (request.url.hostname === DUCKDUCKGO) return providers.standIn(request, response);
    const text = request.params.get('q');
    return text === 'heron' ? undefined : { body: [text, [`${text} pups`]] };
  });
  const asked = () =>
    providers.requests.filter(({ url }) => url.pathname.startsWith('/ac')).map(({ params }) => params.get('q'));
  const page = await sheaf.open('newtab.html');
  await searchBox(page).fill('heron');
  await expect.poll(asked).toEqual(['heron']);

  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(600_000);
  await searchBox(page).clear();
  for (const letter of 'otter') {
    await page.keyboard.type(letter);
    await page.clock.runFor(TYPING_PAUSE_MS / 3);
  }
  await page.clock.resume();
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['otter pups']);
  expect(asked()).toEqual(['heron', 'otter']);
  await page.keyboard.press('Enter');
  await finished(page);
  expect(queriesSent(providers)).toEqual(['otter']);
});

test('the keyboard reaches rows, menus, tabs and help', async ({ sheaf, providers }) => {
  providers.on(DUCKDUCKGO, ({ params }) => fromDuckDuckGo(numbered(params.get('q'), 'a', 4)));
  providers.on('*.example.org', { body: 'A page' });
  const page = await sheaf.open('newtab.html');
  await searchFromBox(page, 'otter !ddg');
  await finished(page);
  const link = (number) => page.getByRole('link', { name: `otter a${number}` });
  for (const [key, number] of [
    ['j', 1],
    ['ArrowDown', 2],
    ['j', 3],
    ['k', 2],
    ['ArrowUp', 1],
  ]) {
    await page.keyboard.press(key);
    await expect(link(number)).toBeFocused();
  }

  await page.keyboard.press('m');
  await expect(page.getByRole('dialog')).toContainText(/Why this result\s*DuckDuckGo\s*rank 1/);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Shortcuts' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.keyboard.press('/');
  await page.keyboard.type('jk/?');
  await expect(searchBox(page)).toHaveValue('jk/?');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press(']');
  await expect(page).toHaveURL(sheaf.url('newtab.html?q=otter&type=images'));
  await expect(page.locator('[aria-current]')).toHaveText('Images');
  await page.goBack();
  await link(2).focus();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('https://a2.example.org/otter');
});

test('settings give a new tab the focus, and open results in new tabs', async ({ sheaf, providers }) => {
  await sheaf.store('general', { newTabFocus: 'page', openInNewTab: true, welcomed: true });
  providers.on(DUCKDUCKGO, fromDuckDuckGo(numbered('otter', 'a', 1)));
  providers.on('*.example.org', { body: 'A page' });
  const page = await sheaf.context.newPage();
  await page.goto(sheaf.url('newtab.html'), { waitUntil: 'commit' });
  await expect(page).toHaveURL(sheaf.url('newtab.html?q='));
  await expect(searchBox(page)).toBeFocused();
  await searchFromBox(page, 'otter !ddg');
  const [opened] = await Promise.all([sheaf.context.waitForEvent('page'), page.locator('a[data-title]').click()]);
  await expect(opened).toHaveURL('https://a1.example.org/otter');
  expect(providers.requestsTo('a1.example.org')[0].headers.referer).toBeUndefined();
});

test('a suggestion that arrives after the text has changed is dropped', async ({ sheaf, providers }) => {
  const slow = createGate();
  providers.on('duckduckgo.com', async ({ params }) => {
    const text = params.get('q');
    if (text === 'sea') await slow.opened;
    return { body: [text, [`${text} suggested`]] };
  });
  await sheaf.store('general', { suggestions: true });
  const page = await sheaf.open('newtab.html');
  await page.locator('input[type=search]').fill('sea');
  await expect.poll(() => providers.requests.length).toBe(1);
  await page.locator('input[type=search]').fill('heron');
  await expect(page.getByRole('option')).toHaveText(['heron suggested']);
  await expect.poll(() => providers.requests[0].aborted).toBe(true);
  slow.open();
  await expect(page.getByRole('option')).toHaveText(['heron suggested']);
});

test("what is typed before the page's script has run is kept, in a box that does not move", async ({ sheaf }) => {
  const page = await sheaf.context.newPage();
  // The first render waits for the settings.
  await page.addInitScript(() => {
    const read = chrome.storage.local.get.bind(chrome.storage.local);
    const released = new Promise((resolve) => Object.assign(window, { release: resolve }));
    chrome.storage.local.get = (...given) => released.then(() => read(...given));
  });
  await page.goto(sheaf.url('newtab.html'));
  await page.keyboard.type('sea ');
  const early = await page.locator('search').boundingBox();
  await expect(page.getByRole('combobox')).toHaveCount(0);

  await page.evaluate('release()');
  await expect(page.getByRole('combobox')).toBeFocused();
  expect(await page.locator('search').boundingBox()).toEqual(early);
  await page.keyboard.type('otter\n');
  await expect(page).toHaveURL(/q=sea\+otter$/);
});
