import { braveThatChecksLinks, braveWebWithHiddenLinks } from '../providers/brave';
import { sampleRows } from '../providers/samples';
import { BRAVE, expectAccessible, searchBox } from '../support/listed-rows';
import { expect, finished, outcomes, test } from '../support/sheaf';

test("rows with Brave's hidden links merge, are marked, obey site rules and can be found again", async ({
  sheaf,
  providers,
}) => {
  providers.on(BRAVE, braveWebWithHiddenLinks);
  const page = await sheaf.search('sea otter', { engines: 'brave,bing' });
  expect(await outcomes(page)).toEqual({ brave: 'results', bing: 'results' });
  const pages = new Set(['brave', 'bing'].flatMap((id) => sampleRows(id, 'sea otter').map(({ url }) => url)));
  await expect(page.locator('article')).toHaveCount(pages.size);
  const rowOf = (host) => page.locator(`article[data-host="${host}"]`);

  const twin = rowOf('www.example.com');
  await expect(twin).toHaveAttribute('data-engines', 'brave bing');
  await expect(twin.locator('a[data-title]')).toHaveAttribute('href', 'https://www.example.com/learn/sea-otter');
  await expect(twin).not.toContainText('Hidden link');

  const alone = rowOf('museum.example.org');
  await expect(alone.locator('a[data-title]')).toHaveAttribute('href', /^https:\/\/search\.brave\.com\/go\/v1\//);
  await expect(alone).toContainText('museum.example.org › collection › sea-otterHidden link');
  await expectAccessible(page);

  await rowOf('club.example.com').getByRole('button', { name: 'Options for' }).click();
  await page.getByRole('button', { name: 'Block club.example.com' }).click();
  await expect(rowOf('club.example.com')).toHaveCount(0);

  await alone.getByRole('button', { name: 'Options for' }).click();
  await page.getByRole('link', { name: 'Find this page' }).click();
  await expect(searchBox(page)).toHaveValue('Sea otter in pictures site:museum.example.org');
  await expect(page.locator('article')).toHaveCount(1);
  await expect(rowOf('museum.example.org')).toBeVisible();
});

test('however a hidden link is opened, Brave is told its results page, and the target is not', async ({
  sheaf,
  providers,
}) => {
  providers.on(BRAVE, braveThatChecksLinks('https://target.example/page'));
  providers.on('target.example', { body: 'Arrived' });
  const arrivals = () => providers.requestsTo('target.example').filter(({ url }) => url.pathname === '/page');
  const link = (page, index) => page.locator('a[data-title]').nth(index);
  const page = await sheaf.search('sea otter', { engines: 'brave' });

  const popup = await sheaf.open('popup.html');
  await searchBox(popup).fill('!brave beaver');
  await popup.keyboard.press('Enter');
  await link(popup, 0).click();
  await expect.poll(arrivals).toHaveLength(1);

  await sheaf.stopWorker();
  await page.bringToFront();
  await link(page, 1).press('Enter');
  await page.waitForURL(/target\.example/);
  expect(await page.evaluate(() => document.referrer)).toBe('');

  // This comes last. Under the driver, with or without Sheaf, a new tab that is redirected to another site can crash
  // the first site's process, and the tests' browser would give that dying process to the next link.
  await page.goBack();
  await finished(page);
  await sheaf.stopWorker();
  await link(page, 0).click({ button: 'middle' });
  await expect.poll(arrivals).toHaveLength(3);

  expect(arrivals().map(({ headers }) => headers.referer)).toEqual([undefined, undefined, undefined]);
  expect(providers.requestsTo(BRAVE).filter(({ url }) => url.pathname.startsWith('/go/'))).toHaveLength(3);
});
