import { randomUUID } from 'node:crypto';
import type { BrowserContext, CDPSession, Page, Worker } from '@playwright/test';
import { originPatterns } from '../../urls/hosts';

/** Opens a tab that does not become the current one, so that the test's own tab keeps the focus. */
async function openInBackground(context: BrowserContext, url: string) {
  const mark = `about:blank#${randomUUID()}`;
  const session = await context.browser().newBrowserCDPSession();
  const [page] = await Promise.all([
    context.waitForEvent('page', (opened) => opened.url() === mark),
    session.send('Target.createTarget', { url: mark, background: true }),
  ]);
  await session.detach();
  await page.goto(url);
  return page;
}

/** Every address of the extensions page has its API, and this one is quick to load. */
export const EXTENSIONS_API = 'chrome://extensions/strings.m.js';

export const openExtensionsPage = (context: BrowserContext) => openInBackground(context, EXTENSIONS_API);

/** Waits until every engine of the page's search has ended. */
export async function finished(page: Page) {
  await page.waitForFunction(
    () => document.querySelector('main[aria-busy=false]') && document.querySelector('[data-engine][data-outcome]'),
    undefined,
    { polling: 50 },
  );
}

/** Stops every service worker of the browser, through the session of any of its tabs. */
export async function stopWorkers(session: CDPSession) {
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await session.send('ServiceWorker.disable');
}

/** Tabs that are already open, and spare opening others. */
interface OpenTabs {
  blank?: Page;
  extensionsPage?: Page;
}

/** What a test can do with the extension that `worker` belongs to. */
export function driveExtension(context: BrowserContext, worker: Worker, { blank, extensionsPage }: OpenTabs = {}) {
  const id = new URL(worker.url()).hostname;
  let opening: Promise<Page> | undefined;

  /** A page of the extension that has its API and none of its scripts. It is kept, as a new tab costs more than most calls. */
  async function blankPage() {
    const url = sheaf.url('manifest.json');
    if (blank && !blank.isClosed() && blank.url() === url) return blank;
    opening ??= openInBackground(sheaf.context, url).finally(() => (opening = undefined));
    blank = await opening;
    return blank;
  }

  /** Runs a function with the extension's API. */
  const evaluate = async (work, argument?) => (await blankPage()).evaluate(work, argument);

  const sheaf = {
    context,
    worker,
    id,
    evaluate,
    blankPage,
    /** The patterns of the hosts that were agreed to. The browser's own list keeps those that were taken back. */
    agreed: new Set<string>(),
    url: (path: string) => `chrome-extension://${id}/${path}`,

    async open(path: string) {
      const page = await sheaf.context.newPage();
      await page.goto(sheaf.url(path));
      return page;
    },

    /** Opens the results page, and waits until every engine has ended. */
    async search(q: string, params: Record<string, string> = {}) {
      const page = await sheaf.open(`newtab.html?${new URLSearchParams({ q, ...params })}`);
      await finished(page);
      return page;
    },

    /** Has the browser agree to Sheaf's own request for these hosts, as a user would at the prompt. */
    async agreeTo(hosts: string[]) {
      const page = extensionsPage ?? (await openExtensionsPage(sheaf.context));
      for (const pattern of originPatterns(hosts)) {
        sheaf.agreed.add(pattern);
        await page.evaluate(([id, pattern]) => chrome.developerPrivate.addHostPermission(id, pattern), [id, pattern]);
      }
      if (page !== extensionsPage) await page.close();
    },

    /** Gives Sheaf access to these hosts now. */
    async grant(hosts: string[]) {
      await sheaf.agreeTo(hosts);
      await evaluate((origins) => chrome.permissions.request({ origins }), originPatterns(hosts));
    },

    /** Replaces one store's data. */
    store: (key: string, data: unknown) =>
      evaluate((items) => chrome.storage.local.set(items), { [key]: { version: 1, data } }),

    stored: (key: string) => evaluate(async (key) => (await chrome.storage.local.get(key))[key]?.data, key),

    /** How many header rules and page readers are in place. */
    leftovers: () =>
      evaluate(async () => ({
        rules: (await chrome.declarativeNetRequest.getSessionRules()).length,
        scripts: (await chrome.scripting.getRegisteredContentScripts()).length,
      })),

    async stopWorker() {
      const page = await blankPage();
      await stopWorkers(await sheaf.context.newCDPSession(page));
      // An open page would keep the extension's process alive.
      await page.close();
    },
  };
  return sheaf;
}

export type Extension = ReturnType<typeof driveExtension>;
