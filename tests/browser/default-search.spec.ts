import { execFileSync } from 'node:child_process';
import { violationsOn } from '../support/accessibility';
import { BUILD, launchSheaf } from '../support/browser';
import { expect, finished, rows, test } from '../support/sheaf';
import { ROOT } from '../support/window';

const ADDRESS = 'https://search.sheaf.invalid/';

test("the search engine's address is answered after a restart, by a worker that sleeps", async ({
  ownSheaf: sheaf,
  providers,
}) => {
  await sheaf.restart();
  await sheaf.stopWorker();
  const results = await sheaf.context.newPage();
  await results.goto(`${ADDRESS}?q=c%2B%2B+%26+caf%C3%A9&engines=brave`);
  await finished(results);
  await expect.poll(() => sheaf.stored('default-search')).toEqual({ lastUsedAt: expect.any(Number) });
  expect(providers.requestsTo('*.brave.com').map(({ params }) => params.get('q'))).toEqual(['c++ & café']);
  expect(providers.requestsTo('*.invalid')).toEqual([]);
});

test('the first run’s questions can be skipped, and it says that Sheaf is the default only while searches come', async ({
  sheaf,
}) => {
  const page = await sheaf.open('welcome.html');
  const start = page.getByRole('button', { name: 'Start searching' });
  const google = page.getByRole('region', { name: 'Add Google’s results?' });
  await google.getByRole('button', { name: 'Skip' }).click();
  await expect(google.getByRole('button')).toHaveText(['Answer']);
  expect((await sheaf.stored('engines'))?.google).toBeUndefined();
  await page.getByText('Show me how').click();
  await expect(page.getByText('Alt+Shift+S')).toBeVisible();
  for (const [colorScheme, width, height] of [
    ['light', 1280, 720],
    ['dark', 380, 700],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    expect(await page.evaluate(() => document.body.scrollWidth)).toBeLessThanOrEqual(width);
    expect(await violationsOn(page)).toEqual([]);
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    await expect(start).toBeInViewport({ ratio: 1 });
  }

  const notice = page.getByText('Sheaf is your default search engine.');
  await sheaf.store('default-search', { lastUsedAt: Date.now() });
  await expect(notice).toBeVisible();
  await sheaf.store('default-search', { lastUsedAt: Date.now() - 8 * 24 * 3_600_000 });
  await expect(notice).toBeHidden();

  // The browser's own default is another engine here.
  await sheaf.store('default-search', { lastUsedAt: Date.now() });
  await expect(notice).toBeVisible();
  await Promise.all([sheaf.context.waitForEvent('page'), page.getByRole('button', { name: 'Try a search' }).click()]);
  await expect(notice).toBeHidden();
});

test('the build without the new tab leaves it alone, and searches at the same addresses', async ({ providers }) => {
  execFileSync(process.execPath, ['scripts/no-newtab.js'], { cwd: ROOT });
  const sheaf = await launchSheaf(providers, { build: `${BUILD}-no-newtab` });
  try {
    const page = await sheaf.search('otter');
    expect((await rows(page)).length).toBeGreaterThan(10);
    expect(await page.evaluate(() => chrome.runtime.getManifest())).not.toHaveProperty('chrome_url_overrides');
    await page.goto(`${ADDRESS}?q=heron`);
    await expect(page.locator('a[data-title]').first()).toContainText(/heron/i);
  } finally {
    await sheaf.close();
  }
});
