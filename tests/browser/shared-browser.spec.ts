import { expect, test } from '../support/sheaf';

async function leaveData() {
  localStorage.left = 'behind';
  await caches.open('left');
  await new Promise((done) => (indexedDB.open('left').onsuccess = done));
  await (await navigator.storage.getDirectory()).getFileHandle('left', { create: true });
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
  ];
  const found = async (sheaf, site) =>
    new Set([await site.evaluate(dataLeft), await sheaf.evaluate(dataLeft), await sheaf.evaluate(inExtension)].flat());

  await sharedBrowser.lend(providers, async (sheaf) => {
    const site = await openSite(sheaf);
    await site.evaluate(leaveData);
    await sheaf.evaluate(leaveData);
    await sheaf.grant(['site.example']);
    for (const area of ['local', 'session', 'sync'])
      await sheaf.evaluate((area) => chrome.storage[area].set({ left: 1 }), area);
    expect(await found(sheaf, site)).toEqual(new Set([true]));
  });

  await sharedBrowser.lend(providers, async (sheaf) => {
    expect(sheaf.context.pages().map((page) => page.url())).toEqual([
      'about:blank',
      expect.stringContaining('chrome://extensions'),
      sheaf.url('manifest.json'),
    ]);
    await expect.poll(() => sheaf.context.serviceWorkers().map((worker) => worker.url())).toEqual([sheaf.worker.url()]);
    expect(await found(sheaf, await openSite(sheaf))).toEqual(new Set([false]));
    expect(providers.requestsTo('site.example').map(({ headers }) => headers.cookie)).toEqual([undefined, undefined]);
    await sheaf.context.addInitScript('window.left = true');
  });

  await sharedBrowser.lend(providers, async (sheaf) => {
    expect(await (await openSite(sheaf)).evaluate('window.left')).toBeUndefined();
  });
  expect(contexts.map((context) => context === contexts[0])).toEqual([true, true, false]);
  expect(new Set(ids).size).toBe(3);
});
