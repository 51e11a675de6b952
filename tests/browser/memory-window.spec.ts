import { PROGRAM } from '../support/machine';
import { keptPages, servePages } from '../support/remembered-pages';
import { expect } from '../support/sheaf';
import { handsOn, inWindow, test } from '../support/window';

test('in a real window, the menu remembers a page of a site that Sheaf has no access to', async ({
  machine,
  providers,
  display,
}) => {
  const hands = handsOn(display);
  servePages(providers);

  await inWindow(machine, [PROGRAM, 'open'], 'profile', { DISPLAY: display }, async (options) => {
    await options.goto(new URL('options.html#memory', options.url()).href);
    await options.getByRole('checkbox', { name: 'Remember the results that I open' }).check();
    await expect(options.getByText('Pages: 0.')).toBeVisible();
    expect(await options.evaluate(() => chrome.permissions.contains({ origins: ['*://otter.test/*'] }))).toBe(false);

    const tab = await options.context().newPage();
    await tab.goto('https://otter.test/page');
    const [x, y] = await tab.evaluate(() => [screenX + 100, screenY + outerHeight - innerHeight + 250]);
    // The menu is no part of the page, so nothing tells when it is ready for keys.
    await expect(async () => {
      hands('key', 'Escape', 'mousemove', x, y, 'click', 3, 'sleep', 1.5);
      // Below Sheaf's item are "View page source" and "Inspect".
      hands('key', '--delay', 100, 'Up', 'Up', 'Up', 'Return');
      await expect
        .poll(() => keptPages(options), { timeout: 8000 })
        .toMatchObject([{ url: 'https://otter.test/page', saved: true, text: expect.stringContaining('pebble') }]);
    }).toPass({ timeout: 40_000 });
  });
});
