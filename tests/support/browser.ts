import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BrowserContext, chromium, expect } from '@playwright/test';
import { findBrowser } from '../../companion/browser/find-browser';
import { WITHOUT_WINDOW_PARTS } from './browser-features';
import { driveExtension } from './extension';
import type { Providers } from './provider-server';
import { IS_TEST, SCRATCH, THRIFTY_FLAGS, UNSEEN_FEATURES } from './thrift';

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

/** Starts a browser whose profile and temporary files are in `folder`. */
export async function launchBrowser(folder: string, args: string[], env?: Record<string, string>) {
  return chromium.launchPersistentContext(join(folder, 'profile'), {
    executablePath: (await findBrowser()).path,
    headless: true,
    // Every tab counts as visible here, and each would draw the pulse of a pending engine 60 times a second.
    reducedMotion: IS_TEST ? 'reduce' : undefined,
    ignoreDefaultArgs: ['--disable-extensions'],
    // A browser that is killed leaves its temporary files, which would otherwise never be removed.
    env: { ...process.env, TMPDIR: folder, ...env },
    args: [
      '--enable-unsafe-extension-debugging',
      [WITHOUT_WINDOW_PARTS, ...UNSEEN_FEATURES].join(','),
      ...THRIFTY_FLAGS,
      ...args,
    ],
  });
}

/** A real browser with the built extension, in a new profile, with every host name led to the stand-in providers. */
export async function launchSheaf(
  providers: Providers,
  { apiPermissions = [], build = BUILD, args = [], env }: LaunchOptions = {},
) {
  const folder = mkdtempSync(join(SCRATCH, 'sheaf-test-'));
  const extension =
    apiPermissions.length > 0 ? copyBuild(build, join(folder, 'build'), requiring(apiPermissions)) : build;

  async function launch() {
    const loading = [`--disable-extensions-except=${extension}`, `--load-extension=${extension}`];
    const context = await launchBrowser(folder, [...loading, ...providers.browserArguments, ...args], env);
    return { context, worker: await workerOf(context, extension) };
  }

  const { context, worker } = await launch();
  if (existsSync(join(extension, 'welcome.html'))) await closeWelcome(context);

  const sheaf = Object.assign(driveExtension(context, worker), {
    profile: join(folder, 'profile'),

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
  });
  return sheaf;
}

export type Sheaf = Awaited<ReturnType<typeof launchSheaf>>;

export { finished } from './extension';
export { outcomes, rows } from './shown';
