import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { delimiter, join } from 'node:path';
import { type BrowserContext, expect } from '@playwright/test';
import { BUILD, launchBrowser } from './browser';
import { driveExtension, type Extension, openExtensionsPage } from './extension';
import { argumentsToReach, type Providers } from './provider-server';
import { SCRATCH } from './thrift';

/** What these methods of a context do would still hold in the next test. */
const LASTING = /^(addInitScript|close|expose|grantPermissions|route|set)/;

/** Calls back when a test changes the context for good, which it also does through any page's clock. */
function watchForLastingChanges(context: BrowserContext, changed: () => void) {
  const methodsOf = (object) => Object.getOwnPropertyNames(Object.getPrototypeOf(object));
  const watch = (object, name) => {
    const method = object[name];
    object[name] = (...args) => {
      changed();
      return method.apply(object, args);
    };
  };
  for (const name of methodsOf(context)) if (LASTING.test(name)) watch(context, name);
  for (const name of methodsOf(context.clock)) if (name !== 'constructor') watch(context.clock, name);
}

/** A browser's ports are fixed at its start, so these two stay, and hand each connection to the current test's server. */
async function startSwitchboard() {
  let current: Providers | undefined;
  const sockets = new Set<Socket>();
  const servers = [true, false].map((isSecure) =>
    createServer({ noDelay: true }, (socket) => {
      if (!current) return socket.destroy();
      sockets.add(socket);
      current.accept(socket, isSecure);
    }).unref(),
  );
  await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
  const [httpsPort, httpPort] = servers.map((server) => (server.address() as AddressInfo).port);
  return {
    browserArguments: await argumentsToReach(httpsPort, httpPort),
    connectTo(providers: Providers | undefined) {
      current = providers;
      for (const socket of sockets) socket.destroy();
      sockets.clear();
    },
  };
}

/** On Linux, removing an extension runs long shell scripts that look for its shortcuts. These do nothing instead. */
function withoutShortcutTools(folder: string) {
  const tools = join(folder, 'tools');
  mkdirSync(tools);
  for (const name of ['xdg-desktop-menu', 'xdg-icon-resource'])
    writeFileSync(join(tools, name), '#!/bin/sh\n', { mode: 0o755 });
  return { PATH: `${tools}${delimiter}${process.env.PATH}` };
}

async function startBrowser(args: string[]) {
  const folder = mkdtempSync(join(SCRATCH, 'sheaf-test-'));
  const build = join(folder, 'build');
  cpSync(BUILD, build, { recursive: true });
  const context = await launchBrowser(folder, args, withoutShortcutTools(folder));
  const firstTab = context.pages()[0] ?? (await context.waitForEvent('page'));
  const extensionsPage = await openExtensionsPage(context);
  const lastingTabs = [firstTab, extensionsPage];
  const browserSession = await context.browser().newBrowserCDPSession();
  const tabSession = await context.newCDPSession(firstTab);
  const [manifest, welcome, script] = ['manifest.json', 'welcome.html', 'background.js'].map((name) =>
    readFileSync(join(build, name), 'utf8'),
  );

  const browser = {
    isReusable: true,

    /** The key decides the id, and the browser keeps all that an extension stores or is granted under its id. */
    async install(preamble: string) {
      const key = randomBytes(32).toString('base64');
      writeFileSync(join(build, 'manifest.json'), JSON.stringify({ ...JSON.parse(manifest), key }));
      writeFileSync(join(build, 'background.js'), preamble + script);
      // The first-run page opens by itself. Emptied for that moment, it costs little and serves as the blank page.
      writeFileSync(join(build, 'welcome.html'), `<title>Blank</title>`);
      const { id } = await browserSession.send('Extensions.loadUnpacked', { path: build });
      const find = () => ({
        worker: context.serviceWorkers().find((worker) => worker.url().includes(id)),
        tab: context.pages().find((page) => page.url().endsWith(`${id}/welcome.html`)),
      });
      await expect.poll(() => Object.values(find()).every(Boolean), { timeout: 30_000, intervals: [20] }).toBe(true);
      const { worker, tab } = find();
      await tab.waitForLoadState();
      writeFileSync(join(build, 'welcome.html'), welcome);
      await tab.evaluate(() => history.replaceState(null, '', 'manifest.json'));
      return driveExtension(context, worker, { blank: tab, extensionsPage });
    },

    /** Removes the extension, every other tab, and what the sites at these origins have left. */
    async clear(id: string, origins: Set<string>) {
      await browserSession.send('Extensions.uninstall', { id });
      await Promise.all(context.pages().map((page) => !lastingTabs.includes(page) && page.close()));
      await Promise.all([
        context.clearCookies(),
        tabSession.send('Network.clearBrowserCache'),
        ...[...origins].map((origin) => tabSession.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' })),
      ]);
      if (context.pages().length !== lastingTabs.length || firstTab.url() !== 'about:blank') browser.isReusable = false;
    },

    async close() {
      await context.close();
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
  watchForLastingChanges(context, () => (browser.isReusable = false));
  return browser;
}

/** A browser that tests use one after another. Each gets an extension of its own in it, newly installed. */
export async function shareBrowser() {
  const switchboard = await startSwitchboard();
  let browser: Awaited<ReturnType<typeof startBrowser>> | undefined;

  async function close() {
    await browser?.close();
    browser = undefined;
  }

  async function lend(providers: Providers, use: (sheaf: Extension) => Promise<void>, preamble = '') {
    browser ??= await startBrowser(switchboard.browserArguments);
    switchboard.connectTo(providers);
    const sheaf = await browser.install(preamble);
    await use(sheaf);
    switchboard.connectTo(undefined);
    if (browser.isReusable) await browser.clear(sheaf.id, new Set(providers.requests.map(({ url }) => url.origin)));
    if (!browser.isReusable) await close();
  }

  return { lend, close };
}
