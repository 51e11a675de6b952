import { readFileSync } from 'node:fs';
import { violationsOn } from '../support/accessibility';
import { expect, test } from '../support/sheaf';

test('engines are checked, their record is shown, and a failure is saved as a report', async ({ sheaf, providers }) => {
  await sheaf.search('sea otter', { engines: 'bing' });
  await expect.poll(() => sheaf.stored('health')).toMatchObject({ bing: [{ outcome: 'results' }] });
  expect(JSON.stringify(await sheaf.stored('health'))).not.toContain('otter');

  const body = '<p>A new look for visitor c00kie-value at 203.0.113.7</p>';
  providers.on('www.bing.com', (request, response) =>
    request.url.pathname === '/search'
      ? { headers: { 'set-cookie': 'id=c00kie-value' }, body }
      : providers.standIn(request, response),
  );
  const page = await sheaf.open('options.html#engines');
  await page.getByRole('button', { name: 'Check engines' }).click();
  await expect(page.getByText(/Engines that work: \d+ of \d+/)).toBeVisible({ timeout: 40_000 });
  await expect(page.getByText('Bing · Unreadable page')).toBeVisible();
  await expect(page.locator('[data-health=brave]')).toContainText(/\d m?s/);
  expect(providers.requestsTo('www.google.com')).toEqual([]);

  await sheaf.stopWorker();
  await page.locator('[data-health=bing]').click();
  const details = page.getByRole('dialog', { name: 'Health' });
  await expect(details).toContainText('Answered 1 of the last 2');
  await expect(details).toContainText('A report holds your query (“sea otter”), the provider’s response');
  expect(await violationsOn(page)).toEqual([]);
  const downloading = page.waitForEvent('download');
  await details.getByRole('button', { name: 'Save report' }).click();
  const text = readFileSync(await (await downloading).path(), 'utf8');
  expect(JSON.parse(text)).toMatchObject({
    engine: 'bing',
    outcome: 'changed',
    response: { status: 200, body: '<p>A new look for visitor [removed] at [removed]</p>' },
  });
  expect(text).not.toContain('c00kie');
});
