import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { type BrowserContext, type CDPSession, expect, type Page } from '@playwright/test';
import { BUILD } from './browser';
import { driveExtension, stopWorkers } from './extension';

/** The parts of a shared browser that stay from one test to the next. */
export interface SharedParts {
  context: BrowserContext;
  /** A copy of the build, which may be changed. */
  build: string;
  browserSession: CDPSession;
  tabSession: CDPSession;
  extensionsPage: Page;
}

/** All that the extension's origin stores, except its worker. */
const ORIGIN_DATA = 'cache_storage,file_systems,indexeddb,local_storage';
const ALL_HOSTS = '*://*/*';
const SETTLING = { timeout: 30_000, intervals: [20] };

const built = (name: string) => readFileSync(join(BUILD, name), 'utf8');

/** Runs in the extension, and gives what the browser holds for it once the worker has read its settings. */
async function heldByBrowser() {
  await chrome.runtime.sendMessage({ call: 'getCatalogue' });
  return {
    permissions: await chrome.permissions.getAll(),
    dynamicRules: await chrome.declarativeNetRequest.getDynamicRules(),
    sessionRules: await chrome.declarativeNetRequest.getSessionRules(),
    scripts: await chrome.scripting.getRegisteredContentScripts(),
    alarms: await chrome.alarms.getAll(),
    contexts: (await chrome.runtime.getContexts({})).map(({ contextType }) => contextType).sort(),
    files: await Array.fromAsync((await navigator.storage.getDirectory()).keys()),
    local: await chrome.storage.local.get(),
    session: await chrome.storage.session.get(),
    sync: await chrome.storage.sync.get(),
  };
}

/** Runs in the extension. It fails for a host that a required pattern covers. */
const giveUpHosts = (hosts) => Promise.allSettled(hosts.map((host) => chrome.permissions.remove({ origins: [host] })));

/** Runs in the browser's extensions page. Removing a host fails where a wider pattern has already taken it along. */
const callForEachHost = ([method, id, hosts]) =>
  Promise.allSettled(hosts.map((host) => chrome.developerPrivate[method](id, host)));

/** Runs in the extension. None of this wakes its worker. */
async function dropWhatRuns() {
  const rules = await chrome.declarativeNetRequest.getSessionRules();
  await chrome.declarativeNetRequest.updateSessionRules({ removeRuleIds: rules.map(({ id }) => id) });
  await chrome.scripting.unregisterContentScripts();
  await chrome.alarms.clearAll();
  sessionStorage.clear();
}

/** Runs in the extension. The calls go out together, so they are done before the worker that they wake has started. */
function replaceStorage(items) {
  const { local, session, sync } = chrome.storage;
  return Promise.all([session.clear(), sync.clear(), local.clear(), local.set(items)]);
}

/** Installs the build under a new id, with `preamble` before its worker's script. */
export async function installExtension(parts: SharedParts, preamble: string) {
  const { context, build, browserSession, tabSession, extensionsPage } = parts;
  // The key decides the id, and the browser keeps all that an extension stores or is granted under its id.
  const key = randomBytes(32).toString('base64');
  writeFileSync(join(build, 'manifest.json'), JSON.stringify({ ...JSON.parse(built('manifest.json')), key }));
  writeFileSync(join(build, 'background.js'), `${preamble}\n${built('background.js')}`);
  // The first-run page opens by itself. Emptied for that moment, it costs little and serves as the blank page.
  writeFileSync(join(build, 'welcome.html'), '<title>Blank</title>');
  const { id } = await browserSession.send('Extensions.loadUnpacked', { path: build });
  const findWorker = () => context.serviceWorkers().find((worker) => worker.url().includes(id));
  const findTab = () => context.pages().find((page) => page.url().endsWith(`${id}/welcome.html`));
  await expect.poll(() => Boolean(findWorker() && findTab()), SETTLING).toBe(true);
  const blank = findTab();
  await blank.waitForLoadState();
  writeFileSync(join(build, 'welcome.html'), built('welcome.html'));
  await blank.evaluate(() => history.replaceState(null, '', 'manifest.json'));

  const sheaf = driveExtension(context, findWorker(), { blank, extensionsPage });
  // A preamble may break the worker on purpose, so such an extension is asked nothing and serves one test.
  const asInstalled = preamble ? undefined : await sheaf.evaluate(heldByBrowser);

  /** The extension gives a host up, and then the browser forgets that the user agreed to it. */
  async function takeBackHosts() {
    const required = asInstalled.permissions.origins;
    const origins = [...sheaf.agreed].filter((host) => !required.includes(host));
    sheaf.agreed.clear();
    if (origins.length === 0) return;
    await sheaf.evaluate(giveUpHosts, origins);
    await extensionsPage.evaluate(callForEachHost, ['removeHostPermission', id, origins]);
    // The required hosts go with it.
    if (origins.includes(ALL_HOSTS))
      await extensionsPage.evaluate(callForEachHost, ['addHostPermission', id, required]);
  }

  return {
    sheaf,
    uninstall: () => browserSession.send('Extensions.uninstall', { id }),

    /**
     * Puts the extension back as it was installed, with a new worker, at a third of the cost of installing it again.
     * Its other tabs must be closed. Says whether that worked.
     */
    async reset(): Promise<boolean> {
      if (!asInstalled) return false;
      await (await sheaf.blankPage()).reload();
      await takeBackHosts();
      await sheaf.evaluate(async () => (await chrome.offscreen.hasDocument()) && chrome.offscreen.closeDocument());
      await stopWorkers(tabSession);
      const origin = `chrome-extension://${id}`;
      await tabSession.send('Storage.clearDataForOrigin', { origin, storageTypes: ORIGIN_DATA });
      await sheaf.evaluate(dropWhatRuns);
      await sheaf.evaluate(replaceStorage, asInstalled.local);
      const held = await sheaf.evaluate(heldByBrowser);
      return findWorker() === sheaf.worker && isDeepStrictEqual(held, asInstalled);
    },
  };
}
