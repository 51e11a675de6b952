import { google } from '../../engines/web/google';
import {
  BRAVE,
  DUCKDUCKGO,
  expectAccessible,
  fromBrave,
  fromDuckDuckGo,
  numbered,
  searchFromBox,
} from '../support/listed-rows';
import { expect, finished, outcomes, test } from '../support/sheaf';

test('a failed engine says why, and is retried alone by keyboard, which leaves the focus on the engines’ line', async ({
  sheaf,
  providers,
}) => {
  providers.on(DUCKDUCKGO, fromDuckDuckGo(numbered('otter', 'a', 3)));
  providers.on(BRAVE, { status: 500 });
  const page = await sheaf.search('otter', { engines: 'duckduckgo,brave' });
  await expect(page.locator('[data-engine=duckduckgo]')).toContainText(/3 results\s+[\d.]+ m?s/);
  await expect(page.locator('[data-engine=brave]')).toContainText(/Failed.*500/);
  await expectAccessible(page);
  await page.getByRole('button', { name: /^Brave/ }).click();
  await expect(page.getByRole('dialog', { name: 'Brave' })).toContainText('check your connection');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  providers.on(BRAVE, fromBrave(numbered('otter', 'b', 2)));
  await page.getByRole('button', { name: 'Retry Brave' }).press('Enter');
  await expect(page.locator('.engine-line-toggle')).toBeFocused();
  await expect(page.locator('article')).toHaveCount(5);
  expect(providers.requestsTo(DUCKDUCKGO)).toHaveLength(1);
});

test('a missing permission is given from the results page', async ({ sheaf }) => {
  const page = await sheaf.search('otter', { engines: 'duckduckgo,google' });
  expect(await outcomes(page)).toMatchObject({ google: 'setup' });
  await sheaf.agreeTo(google.hosts);
  await page.getByRole('button', { name: 'Fix Google' }).click();
  await page.getByRole('button', { name: 'Allow access' }).click();
  await expect(page.locator('[data-engine=google]')).toHaveAttribute('data-outcome', 'results');
});

test('a missing setting leads to its form', async ({ sheaf }) => {
  await sheaf.grant(['api.search.brave.com']);
  const page = await sheaf.search('otter', { engines: 'brave-api' });
  expect(await outcomes(page)).toEqual({ 'brave-api': 'setup' });
  await expect(page.getByRole('link', { name: 'Configure' })).toHaveAttribute(
    'href',
    sheaf.url('options.html?configure=brave-api#engines'),
  );
  await expectAccessible(page);
});

test('a search that shows nothing says why, and what to do next', async ({ sheaf, providers }) => {
  providers.on(DUCKDUCKGO, fromDuckDuckGo([]));
  const page = await sheaf.search('zxqv', { engines: 'duckduckgo' });
  const alert = page.getByRole('alert');
  await expect(alert).toContainText('No results for “zxqv”');
  await expectAccessible(page);

  await searchFromBox(page, 'a'.repeat(2049));
  await expect(alert).toContainText('2,048');
  await expect(page.locator('main')).toHaveAttribute('aria-busy', 'false');

  providers.on('*', (_, response) => void response.destroy());
  await page.goto(sheaf.url('newtab.html?q=otter&engines=nothing'));
  await expect(alert).toContainText('"nothing"');
  await page.getByRole('button', { name: 'Search with your usual engines' }).click();
  await expect(alert).toContainText('network');
  await expectAccessible(page);

  await sheaf.store(
    'engines',
    Object.fromEntries(Object.keys(await outcomes(page)).map((id) => [id, { enabled: false }])),
  );
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(alert).toContainText('No web engine is switched on');
  await expect(page.getByRole('link', { name: 'Choose engines' })).toHaveAttribute('href', /#engines$/);
  await expectAccessible(page);
  providers.on(BRAVE, fromBrave(numbered('otter', 'b', 2)));
  await page.getByRole('button', { name: 'Brave', exact: true }).click();
  await expect(page.locator('article')).toHaveCount(2);
});

test('filters reach the address and the providers, and an engine says which it ignored', async ({
  sheaf,
  providers,
}) => {
  const page = await sheaf.search('kettle');
  const sent = (name) => providers.requestsTo(DUCKDUCKGO).at(-1).params.get(name);
  await expect(page.getByLabel('Time')).toBeHidden();
  await page.getByRole('button', { name: 'Filters', exact: true }).click();
  await expect(page.getByLabel('Language')).toBeFocused();
  await page.getByLabel('Time').selectOption('week');
  await expect.poll(() => sent('df')).toBe('w');
  await expect(page.getByLabel('Time')).toBeFocused();
  await expect(page.locator('[data-engine=wikipedia]')).toContainText('ignored the time filter');
  await page.getByLabel('Language').selectOption('de');
  await expect.poll(() => sent('kl')).toBe('de-de');

  await page.getByLabel('Time').selectOption('custom');
  await page.getByLabel('From').fill('2024-01-02');
  await page.getByLabel('To', { exact: true }).fill('2024-03-04');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(page).toHaveURL(sheaf.url('newtab.html?q=kettle&lang=de&time=custom&from=2024-01-02&to=2024-03-04'));
  await finished(page);
  await expect.poll(() => providers.requestsTo(BRAVE).at(-1).params.get('tf')).toBe('2024-01-02to2024-03-04');
});

test('a site rule from a row’s menu applies at once, and can be undone', async ({ sheaf, providers }) => {
  providers.on(DUCKDUCKGO, fromDuckDuckGo(numbered('otter', 'a', 4)));
  const page = await sheaf.search('otter', { engines: 'duckduckgo' });
  const shown = page.locator('a[data-title]');
  await sheaf.stopWorker();
  await page.getByRole('button', { name: 'Options for a3.example.org' }).click();
  await page.getByRole('button', { name: /^Pin/ }).click();
  await expect(shown).toHaveText([/a3/, /a1/, /a2/, /a4/]);

  await page.getByRole('button', { name: 'Options for a1.example.org' }).click();
  await page.getByRole('button', { name: /^Block/ }).click();
  await expect(shown).toHaveText([/a3/, /a2/, /a4/]);
  await expect(page.getByText('1 result is hidden')).toBeVisible();
  await page.getByRole('button', { name: 'Show hidden' }).click();
  await expect(shown).toHaveText([/a3/, /a2/, /a4/, /a1/]);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(shown).toHaveText([/a3/, /a1/, /a2/, /a4/]);
  expect(providers.requestsTo(DUCKDUCKGO)).toHaveLength(1);
});
