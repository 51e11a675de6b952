import { EXTENSIONS_API } from '../support/extension';
import { expect, test } from '../support/sheaf';

async function leaveData() {
  localStorage.left = 'behind';
  await caches.open('left');
  await new Promise((done) => (indexedDB.open('left').onsuccess = done));
  await (await navigator.storage.getDirectory()).getFileHandle('left', { create: true });
}

async function leaveInExtension() {
  for (const area of ['local', 'session', 'sync']) await chrome.storage[area].set({ left: 1 });
  // Its id is that of a hidden link's rule, which Sheaf does not sweep away.
  const rule = { id: 2_100_000_000, condition: { urlFilter: 'left' }, action: { type: 'block' } };
  await chrome.declarativeNetRequest.updateSessionRules({ addRules: [rule] });
  await chrome.alarms.create('left', { delayInMinutes: 60 });
  await chrome.offscreen.createDocument({ url: 'offscreen.html', reasons: ['WORKERS'], justification: 'A test' });
  globalThis.left = true;
}

async function dataLeft() {
  const files = await Array.fromAsync((await navigator.storage.getDirectory()).keys());
  const databases = (await indexedDB.databases()).map(({ name }) => name);
  return [Object.keys(localStorage), await caches.keys(), databases, files].map((names) => names.includes('left'));
}

test('nothing that one test leaves in the shared browser reaches the next', async ({ sharedBrowser, providers }) => {
  providers.on('site.example', { headers: { 'cache-control': 'max-age=600', 'set-cookie': 'left=1' }, body: 'A site' });
  const ids = [];
  const contexts = [];

  async function openSite(sheaf) {
    ids.push(sheaf.id);
    contexts.push(sheaf.context);
    const site = await sheaf.context.newPage();
    await site.goto('https://site.example/');
    return site;
  }
  const inExtension = async () => [
    ...(await Promise.all(
      ['local', 'session', 'sync'].map(async (area) => 'left' in (await chrome.storage[area].get())),
    )),
    await chrome.permissions.contains({ origins: ['*://site.example/*'] }),
    (await chrome.declarativeNetRequest.getSessionRules()).length > 0,
    (await chrome.alarms.getAll()).length > 0,
    await chrome.offscreen.hasDocument(),
    'left' in globalThis,
  ];
  const found = async (sheaf, site) =>
    new Set([
      ...(await site.evaluate(dataLeft)),
      ...(await sheaf.evaluate(dataLeft)),
      ...(await sheaf.evaluate(inExtension)),
      await sheaf.worker.evaluate(() => 'left' in globalThis),
    ]);

  await sharedBrowser.lend(providers, async (sheaf) => {
    const site = await openSite(sheaf);
    await site.evaluate(leaveData);
    await sheaf.evaluate(leaveData);
    await sheaf.evaluate(leaveInExtension);
    await sheaf.worker.evaluate('self.left = true');
    await sheaf.grant(['site.example']);
    expect(await found(sheaf, site)).toEqual(new Set([true]));
  });

  await sharedBrowser.lend(providers, async (sheaf) => {
    expect(sheaf.context.pages().map((page) => page.url())).toEqual([
      'about:blank',
      EXTENSIONS_API,
      sheaf.url('manifest.json'),
    ]);
    await expect.poll(() => sheaf.context.serviceWorkers().map((worker) => worker.url())).toEqual([sheaf.worker.url()]);
    expect(await found(sheaf, await openSite(sheaf))).toEqual(new Set([false]));
    expect(providers.requestsTo('site.example').map(({ headers }) => headers.cookie)).toEqual([undefined, undefined]);
    const withdraw = (id) => chrome.developerPrivate.removeHostPermission(id, '*://site.example/*');
    await expect(sheaf.context.pages()[1].evaluate(withdraw, sheaf.id)).rejects.toThrow("hasn't been granted");
    // A reset does not put this back, so the extension is installed again.
    await sheaf.evaluate(() => chrome.declarativeNetRequest.updateDynamicRules({ removeRuleIds: [1] }));
  });

  await sharedBrowser.lend(providers, async (sheaf) => {
    await openSite(sheaf);
    await sheaf.context.addInitScript('window.left = true');
  });

  await sharedBrowser.lend(providers, async (sheaf) => {
    expect(await (await openSite(sheaf)).evaluate('window.left')).toBeUndefined();
  });
  expect(contexts.map((context) => context === contexts[0])).toEqual([true, true, true, false]);
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3]);
});
