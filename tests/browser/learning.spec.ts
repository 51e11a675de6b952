import { learn } from '../../search/learn';
import {
  BRAVE,
  DUCKDUCKGO,
  expectAccessible,
  fromBrave,
  fromDuckDuckGo,
  numbered,
  searchFromBox,
  titles,
} from '../support/listed-rows';
import { expect, finished, test } from '../support/sheaf';

const TWO_ENGINES = { bing: { enabled: false }, wikipedia: { enabled: false } };

test.beforeEach(({ providers }) => {
  providers.on(DUCKDUCKGO, fromDuckDuckGo(numbered('otter', 'd', 5)));
  providers.on(BRAVE, fromBrave(numbered('otter', 'b', 5)));
  providers.on('*.example.org', { body: 'A page' });
});

const link = (page, name) => page.getByRole('link', { name: `otter ${name}`, exact: true });

/** The state that these clicks on this list should leave. */
async function afterClicks(state, page, names) {
  const shown = (await titles(page)).map((title) => title.slice(-2));
  const rows = shown.map(([letter, rank]) => ({ ranks: { [letter === 'b' ? 'brave' : 'duckduckgo']: Number(rank) } }));
  return names.reduce((learned, name) => learn(learned, rows, shown.indexOf(name)), state);
}

const roughly = (state) =>
  JSON.parse(JSON.stringify(state), (_, value) => (value.toFixed ? expect.closeTo(value, 9) : value));

test('a new profile learns from each way to open a row, and shows, applies and resets it', async ({
  ownSheaf: sheaf,
}) => {
  await sheaf.store('engines', TWO_ENGINES);
  const welcome = await sheaf.open('welcome.html');
  await expect(welcome.getByLabel('Learn from my clicks')).toBeChecked();
  await welcome.close();
  const hasLearned = (web) => expect.poll(() => sheaf.stored('learned')).toEqual({ web: roughly(web) });

  const page = await sheaf.search('otter');
  expect((await titles(page))[0]).toBe('otter d1');
  let state = await afterClicks(undefined, page, ['b1', 'b2', 'b3']);
  await link(page, 'b4').click({ button: 'right' });
  await link(page, 'b1').click({ button: 'middle' });
  await link(page, 'b2').press('Enter');
  await page.waitForURL(/b2/);
  await page.goBack();
  await finished(page);
  await link(page, 'b1').click({ button: 'middle' });
  // The page is gone a moment after the click, and the worker has yet to start.
  await sheaf.stopWorker();
  await link(page, 'b3').click();
  await page.waitForURL(/b3/);
  await hasLearned(state);

  const popup = await sheaf.open('popup.html');
  await searchFromBox(popup, 'otter');
  await finished(popup);
  await expect.poll(async () => (await titles(popup))[0]).toBe('otter b1');
  state = await afterClicks(state, popup, ['b1']);
  await link(popup, 'b1').click();
  await hasLearned(state);
  await popup.getByRole('button', { name: 'Options for d1.example.org' }).click();
  await expect(popup.getByText(/Learned from your clicks: DuckDuckGo × 0\.\d\d\./)).toBeVisible();

  const first = async () => (await titles(await sheaf.search('otter')))[0];
  const options = await sheaf.open('options.html#engines');
  const factor = options.locator('[data-factor=duckduckgo]');
  await expect(factor).toContainText(/× 0\.\d\d/);
  await sheaf.store('engines', { ...TWO_ENGINES, duckduckgo: { weight: 1 } });
  await expect(factor).toContainText('you set its weight');
  expect(await first()).toBe('otter d1');
  await sheaf.store('engines', TWO_ENGINES);
  await options.getByLabel('Learn from my clicks').uncheck();
  await expect(options.getByText('not used while learning is off')).toBeVisible();
  expect(await first()).toBe('otter d1');
  await options.getByLabel('Learn from my clicks').check();
  await expect(options.getByText('not used while learning is off')).toHaveCount(0);
  await sheaf.restart();
  expect(await first()).toBe('otter b1');

  const again = await sheaf.open('options.html#engines');
  await again.getByRole('button', { name: 'Reset the factor of DuckDuckGo' }).click();
  await expect(again.locator('[data-factor]')).toHaveCount(1);
  expect(await first()).toBe('otter d1');
  await again.getByRole('button', { name: 'Reset all factors' }).click();
  await expect.poll(() => sheaf.stored('learned')).toEqual({});
});

test('a present profile is asked once, and learns nothing until it agrees', async ({ sheaf }) => {
  await sheaf.store('engines', TWO_ENGINES);
  await sheaf.store('general', { welcomed: true });
  const page = await sheaf.search('otter');
  await expect(page.getByText('May Sheaf learn from your clicks?')).toBeInViewport();
  await expectAccessible(page);
  await link(page, 'b1').click({ button: 'middle' });
  expect(await page.evaluate(() => sessionStorage.clicked)).toBeUndefined();
  await page.getByRole('button', { name: 'Yes, learn' }).click();
  await expect(page.getByText('May Sheaf learn')).toHaveCount(0);
  await link(page, 'd2').click({ button: 'middle' });
  const web = roughly(await afterClicks(undefined, page, ['d2']));
  await expect.poll(() => sheaf.stored('learned')).toEqual({ web });
});
