import { expect, finished, outcomes } from '../support/sheaf';
import { ALL_ANSWERED, test } from '../support/worker-preamble';

const WITHOUT_NATIVE_BROWSER = 'delete globalThis.browser;';

test('a woken worker searches, also after the browser has restarted', async ({ ownSheaf: sheaf }) => {
  await sheaf.restart();
  await sheaf.stopWorker();
  expect(await outcomes(await sheaf.search('otter'))).toEqual(ALL_ANSWERED);
  await sheaf.stopWorker();
  expect(await outcomes(await sheaf.search('otter', { engines: 'bing-images' }))).toEqual({ 'bing-images': 'results' });
});

test.describe(() => {
  test.use({ preamble: WITHOUT_NATIVE_BROWSER });

  test('a browser that has only `chrome` searches through the polyfill', async ({ sheaf }) => {
    await sheaf.stopWorker();
    const page = await sheaf.context.newPage();
    await page.addInitScript(WITHOUT_NATIVE_BROWSER);
    await page.goto(sheaf.url('newtab.html?q=otter'));
    await finished(page);
    expect(await page.evaluate('typeof browser')).toBe('undefined');
    expect(await outcomes(page)).toEqual(ALL_ANSWERED);
  });
});

test('a new tab wakes the worker before anything is typed, and asks no provider', async ({ sheaf, providers }) => {
  await sheaf.store('general', { welcomed: true, statusLine: 'off' });
  const page = await sheaf.open('manifest.json');
  const session = await sheaf.context.newCDPSession(page);
  let status = '';
  session.on('ServiceWorker.workerVersionUpdated', ({ versions }) => (status = versions[0].runningStatus));
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await expect.poll(() => status).toBe('stopped');

  await sheaf.open('newtab.html');
  await expect.poll(() => status).toBe('running');
  expect(providers.requests).toEqual([]);
});
