import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { delimiter, join } from 'node:path';
import type { BrowserContext } from '@playwright/test';
import { BUILD, launchBrowser } from './browser';
import { type Extension, openExtensionsPage } from './extension';
import { argumentsToReach, type Providers } from './provider-server';
import { installExtension } from './shared-extension';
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
  const browserSession = await context.browser().newBrowserCDPSession();
  const tabSession = await context.newCDPSession(firstTab);
  let extension: Awaited<ReturnType<typeof installExtension>> | undefined;

  async function uninstall() {
    await extension?.uninstall();
    extension = undefined;
  }

  const browser = {
    isReusable: true,

    async extensionWith(preamble: string) {
      if (preamble) await uninstall();
      extension ??= await installExtension({ context, build, browserSession, tabSession, extensionsPage }, preamble);
      return extension.sheaf;
    },

    /** Closes the test's tabs, and removes what the extension and the sites at these origins have stored. */
    async clear(origins: Set<string>) {
      const lastingTabs = [firstTab, extensionsPage, await extension.sheaf.blankPage()];
      const isTests = (page) => !lastingTabs.includes(page);
      const closeTabs = () => Promise.all(context.pages().map((page) => isTests(page) && page.close()));
      await closeTabs();
      if (!(await extension.reset())) await uninstall();
      // The test's worker may have opened one before it was stopped.
      await closeTabs();
      await Promise.all([
        context.clearCookies(),
        tabSession.send('Network.clearBrowserCache'),
        ...[...origins].map((origin) => tabSession.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' })),
      ]);
      if (context.pages().some(isTests) || firstTab.url() !== 'about:blank') browser.isReusable = false;
    },

    async close() {
      await context.close();
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
  watchForLastingChanges(context, () => (browser.isReusable = false));
  return browser;
}

/** A browser that tests use one after another. Each finds the extension in it as it is when newly installed. */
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
    await use(await browser.extensionWith(preamble));
    switchboard.connectTo(undefined);
    if (browser.isReusable) await browser.clear(new Set(providers.requests.map(({ url }) => url.origin)));
    if (!browser.isReusable) await close();
  }

  return { lend, close };
}
