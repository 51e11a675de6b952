import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BrowserContext, chromium, expect, type Page } from '@playwright/test';
import { findBrowser } from '../../companion/browser/find-browser';
import { originPatterns } from '../../urls/hosts';
import { WITHOUT_WINDOW_PARTS } from './browser-features';
import type { Providers } from './provider-server';

export const BUILD = fileURLToPath(new URL('../../.output/chrome-mv3', import.meta.url));

export interface LaunchOptions {
  /** Optional API permissions to start with. A headless browser cannot show their prompt. */
  apiPermissions?: string[];
  /** The folder of another extension to load in place of Sheaf. */
  build?: string;
  args?: string[];
  env?: Record<string, string>;
}

export function copyBuild(build: string, folder: string, changeManifest) {
  cpSync(build, folder, { recursive: true });
  const file = join(folder, 'manifest.json');
  const manifest = JSON.parse(readFileSync(file, 'utf8'));
  changeManifest(manifest);
  writeFileSync(file, JSON.stringify(manifest));
  return folder;
}

const requiring = (granted: string[]) => (manifest) => {
  manifest.permissions.push(...granted);
  manifest.optional_permissions = manifest.optional_permissions.filter((name) => !granted.includes(name));
};

/** Branded Chrome ignores `--load-extension`, so there the extension is loaded through the DevTools pipe. */
async function workerOf(context: BrowserContext, extension: string) {
  const started = (timeout: number) =>
    context.serviceWorkers()[0] ?? context.waitForEvent('serviceworker', { timeout });
  try {
    return await started(15_000);
  } catch {
    const session = await context.browser().newBrowserCDPSession();
    await session.send('Extensions.loadUnpacked', { path: extension });
    return started(30_000);
  }
}

/** The first-run page opens by itself, and would otherwise take the focus at some moment during a test. */
async function closeWelcome(context: BrowserContext) {
  const find = () => context.pages().find((page) => page.url().endsWith('/welcome.html'));
  await expect.poll(() => find() !== undefined, { timeout: 30_000, intervals: [20] }).toBe(true);
  await find().close();
}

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

/** A real browser with the built extension, in a new profile, with every host name led to the stand-in providers. */
export async function launchSheaf(
  providers: Providers,
  { apiPermissions = [], build = BUILD, args = [], env }: LaunchOptions = {},
) {
  const folder = mkdtempSync(join(tmpdir(), 'sheaf-test-'));
  const profile = join(folder, 'profile');
  const extension =
    apiPermissions.length > 0 ? copyBuild(build, join(folder, 'build'), requiring(apiPermissions)) : build;

  async function launch() {
    const context = await chromium.launchPersistentContext(profile, {
      executablePath: (await findBrowser()).path,
      headless: true,
      ignoreDefaultArgs: ['--disable-extensions'],
      // A browser that is killed leaves its temporary files, so they go in the folder that `close` removes.
      env: { ...process.env, TMPDIR: folder, ...env },
      args: [
        `--disable-extensions-except=${extension}`,
        `--load-extension=${extension}`,
        '--enable-unsafe-extension-debugging',
        WITHOUT_WINDOW_PARTS,
        ...providers.browserArguments,
        ...args,
      ],
    });
    return { context, worker: await workerOf(context, extension) };
  }

  const started = await launch();
  if (existsSync(join(extension, 'welcome.html'))) await closeWelcome(started.context);
  const id = new URL(started.worker.url()).hostname;

  let blank: Page | undefined;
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
    ...started,
    id,
    profile,
    evaluate,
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
      // Every address of the extensions page has its API, and this one is quick to load.
      const page = await openInBackground(sheaf.context, 'chrome://extensions/strings.m.js');
      for (const pattern of originPatterns(hosts)) {
        await page.evaluate(([id, pattern]) => chrome.developerPrivate.addHostPermission(id, pattern), [id, pattern]);
      }
      await page.close();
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
      const session = await sheaf.context.newCDPSession(page);
      await session.send('ServiceWorker.enable');
      await session.send('ServiceWorker.stopAllWorkers');
      // An open page would keep the extension's process alive.
      await page.close();
    },

    /** Ends the browser with no chance to finish what it is writing. */
    async kill() {
      const session = await sheaf.context.browser().newBrowserCDPSession();
      const { processInfo } = await session.send('SystemInfo.getProcessInfo');
      const closed = sheaf.context.waitForEvent('close');
      process.kill(processInfo.find(({ type }) => type === 'browser').id, 'SIGKILL');
      await closed;
    },

    /** Quits the browser and starts it again with the same profile. `context` and `worker` are new afterwards. */
    async restart() {
      await sheaf.context.close();
      Object.assign(sheaf, await launch());
    },

    async close() {
      await sheaf.context.close();
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
  return sheaf;
}

export type Sheaf = Awaited<ReturnType<typeof launchSheaf>>;

/** Waits until every engine of the page's search has ended. */
export async function finished(page: Page) {
  await page.waitForFunction(
    () => document.querySelector('main[aria-busy=false]') && document.querySelector('[data-engine][data-outcome]'),
    undefined,
    { polling: 50 },
  );
}

export { outcomes, rows } from './shown';
