import { createGate } from '../support/gate';
import { expect, finished, outcomes } from '../support/sheaf';
import { ALL_ANSWERED, test } from '../support/worker-preamble';

/** Notes every request that reaches the worker. */
const DOORMAN = `{
  const served = [];
  addEventListener('fetch', ({ request }) => {
    served.push(request.url.replace(location.origin, ''));
    chrome.storage.session.set({ served });
  });
}`;

/** A worker that never hands over a page that it holds, once the first is out. */
const KEEPER = `{
  const respondWith = FetchEvent.prototype.respondWith;
  let held = 0;
  FetchEvent.prototype.respondWith = function (response) {
    chrome.storage.session.set({ held: ++held });
    respondWith.call(this, held === 1 ? response : new Promise(() => {}));
  };
}`;

/** Notes the hosts that the worker asks, in order. Sheaf's own stands for a page that it held, which no timer lets go. */
const SENDER = `{
  const [send, wait] = [fetch, setTimeout];
  const asked = [];
  const pageOut = Promise.withResolvers();
  self.fetch = (given, options) => {
    asked.push(new URL(given.url ?? given).hostname);
    chrome.storage.session.set({ asked });
    if (asked.includes(location.hostname)) pageOut.resolve();
    return send(given, options);
  };
  self.setTimeout = (work, ms) => wait(() => (ms ? pageOut.promise.then(() => work()) : work()), ms);
}`;

/** Storage that does not answer in the worker while the profile has the key "stuck". */
const STUCK_STORAGE = `{
  const get = chrome.storage.local.get.bind(chrome.storage.local);
  const free = get('stuck').then(({ stuck }) => stuck && new Promise(() => {}));
  chrome.storage.local.get = (...keys) => free.then(() => get(...keys));
}`;

const served = async (sheaf) => (await sheaf.evaluate(() => chrome.storage.session.get('served'))).served;

test.describe(() => {
  test.use({ preamble: DOORMAN });

  test('of Sheaf’s own files only a results page passes through the worker', async ({ ownSheaf: sheaf }) => {
    // The routes are set only once, as the worker is installed.
    await sheaf.restart();
    for (const path of ['newtab.html', 'newtab.html?q=', 'popup.html', 'options.html?q=otter']) await sheaf.open(path);
    const page = await sheaf.open('newtab.html?engines=bing-images&q=otter');
    await expect
      .poll(() =>
        page
          .locator('main img')
          .first()
          .evaluate((img) => img.naturalWidth),
      )
      .toBeGreaterThan(0);
    const ownFiles = (await served(sheaf)).filter((address) => !address.startsWith('https://pictures.'));
    expect(ownFiles).toEqual(['/newtab.html?engines=bing-images&q=otter']);
  });

  test('a web page cannot start a search by a link, a redirect, a frame or a fetch', async ({ sheaf, providers }) => {
    const address = sheaf.url('newtab.html?q=planted');
    providers.on('stranger.example', ({ url }) =>
      url.pathname === '/redirect'
        ? { status: 302, headers: { location: address } }
        : { body: `<iframe src="${address}"></iframe><a href="${address}">direct</a> <a href="/redirect">round</a>` },
    );
    const page = await sheaf.context.newPage();
    for (const link of ['direct', 'round']) {
      await page.goto('https://stranger.example/');
      await page.evaluate((address) => fetch(address, { mode: 'no-cors' }).catch(() => {}), address);
      await Promise.all([page.waitForEvent('load'), page.getByText(link).click()]);
    }

    await sheaf.search('otter');
    expect(await served(sheaf)).toEqual(['/newtab.html?q=otter']);
    expect(providers.requests.filter(({ params }) => params.get('q') === 'planted')).toEqual([]);
  });
});

test.describe(() => {
  test.use({ preamble: KEEPER });

  test('only a waking worker holds the page, so stopping a warm one cannot strand it', async ({ sheaf }) => {
    await sheaf.stopWorker();
    for (const query of ['otter', 'heron']) expect(await outcomes(await sheaf.search(query))).toEqual(ALL_ANSWERED);
    expect(await sheaf.evaluate(() => chrome.storage.session.get('held'))).toEqual({ held: 1 });
  });
});

test.describe(() => {
  test.use({ preamble: SENDER });

  test('a waking worker holds the page until all the requests are out, and no longer', async ({ sheaf }) => {
    await sheaf.stopWorker();
    await sheaf.search('otter', { engines: 'bing,brave' });
    const { asked } = await sheaf.evaluate(() => chrome.storage.session.get('asked'));
    expect([asked.slice(0, 2).sort(), asked[2]]).toEqual([['search.brave.com', 'www.bing.com'], sheaf.id]);
  });
});

test('a page that the worker held still forbids inline scripts, and a reload past the worker asks nobody', async ({
  sheaf,
  providers,
}) => {
  await sheaf.stopWorker();
  const page = await sheaf.search('otter');
  const violated = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        document.body.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }));
        if (window.hasRun) resolve('nothing');
      }),
  );
  expect(violated).toBe('script-src-elem');

  const session = await sheaf.context.newCDPSession(page);
  await sheaf.stopWorker();
  await Promise.all([page.waitForEvent('load'), session.send('Page.reload', { ignoreCache: true })]);
  await finished(page);
  expect(await outcomes(page)).toEqual(ALL_ANSWERED);
  expect(providers.requestsTo('*.brave.com')).toHaveLength(1);
});

test.describe(() => {
  test.use({ preamble: STUCK_STORAGE });

  test('a search that cannot start does not leave the tab blank', async ({ sheaf, providers }) => {
    await sheaf.store('stuck', true);
    await sheaf.stopWorker();
    const page = await sheaf.open('newtab.html?q=otter');
    await expect(page.getByRole('combobox').first()).toHaveValue('otter');
    expect(providers.requests).toEqual([]);
  });
});

test('a navigation that meets the worker as it stops loses no search', async ({ sheaf }) => {
  const page = await sheaf.context.newPage();
  const session = await sheaf.context.newCDPSession(await sheaf.open('manifest.json'));
  await session.send('ServiceWorker.enable');
  const stopping = createGate();
  session.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
    if (versions[0].runningStatus === 'stopping') stopping.open();
  });
  await Promise.all([
    session.send('ServiceWorker.stopAllWorkers'),
    stopping.opened.then(() => page.goto(sheaf.url('newtab.html?q=otter'))),
  ]);
  await finished(page);
  expect(await outcomes(page)).toEqual(ALL_ANSWERED);
});

test.describe(() => {
  test.use({ preamble: `if (serviceWorker.state === 'activated') throw new Error('Broken.');` });

  test('a worker that cannot start does not leave the tab blank', async ({ sheaf, providers }) => {
    await sheaf.stopWorker();
    const page = await sheaf.open('newtab.html?q=otter');
    await expect(page.getByRole('combobox').first()).toHaveValue('otter');
    expect(providers.requests).toEqual([]);
  });
});
