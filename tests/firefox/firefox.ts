import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, vi } from 'vitest';
import { originPatterns } from '../../urls/hosts';
import { startProviders } from '../support/provider-server';
import { BUILD, installLasting, launchFirefox, launchLasting, openOwnPage, shows } from './launch';

export { BUILD, IDLE_MS, launchFirefox, shows, UUID } from './launch';

async function launch({ providers, env }, build, { isLasting, isFirstRun }) {
  const browser = await (isLasting ? launchLasting : launchFirefox)({ providers, env });
  if (isLasting) await installLasting(browser, env.HOME, build);
  else
    await browser.connection.send('webExtension.install', {
      extensionData: { type: 'path', path: build },
      // Allowing this reloads the add-on at once, which it takes for an update, and which cuts its first run short.
      'moz:allowPrivateBrowsing': !isFirstRun,
    });
  return browser;
}

/** One real Firefox for a test file, with every host name led to the stand-in providers. `buildIn` gives another build. */
export function useFirefox({ buildIn = (_folder) => BUILD, isLasting = false, isFirstRun = false } = {}) {
  const open = (path, selector?) => openOwnPage(firefox.browser, path, selector);

  const firefox = {
    browser: undefined,
    providers: undefined,
    /** Firefox's environment, with a home folder of its own. */
    env: undefined,
    /** A page of the extension that stays open, for calling its API. */
    own: undefined,
    open,
    search: (q, params = {}) => open(`newtab.html?${new URLSearchParams({ q, ...params })}`, FINISHED),
    store: (key, data) =>
      firefox.own.evaluate((items) => browser.storage.local.set(items), { [key]: { version: 1, data } }),
    /** Needs `isLasting`. */
    async restart() {
      await firefox.browser.close();
      firefox.browser = await launchLasting(firefox);
      firefox.own = await open('popup.html', 'input[type=search]');
      // The first-run page would otherwise come in front of a test's page.
      const hasWelcome = () =>
        browser.extension.getViews().some(({ location }) => location.pathname === '/welcome.html');
      if (isFirstRun) await vi.waitUntil(() => firefox.own.evaluate(hasWelcome), { timeout: 60_000 });
    },
    async grant(hosts) {
      await firefox.own.bringToFront();
      await firefox.own.evaluate((origins) => {
        const button = Object.assign(document.createElement('button'), { id: 'grant', textContent: 'Grant' });
        button.onclick = () => browser.permissions.request({ origins }).then(() => button.remove());
        document.body.prepend(button);
      }, originPatterns(hosts));
      await firefox.own.click('#grant');
      await shows(firefox.own, 'body:not(:has(#grant))');
    },
  };

  beforeAll(async () => {
    firefox.providers = await startProviders();
    const home = mkdtempSync(join(tmpdir(), 'sheaf-firefox-'));
    firefox.env = {
      ...process.env,
      HOME: home,
      XDG_CONFIG_HOME: join(home, '.config'),
      SHEAF_HOME: join(home, 'sheaf'),
    };
    firefox.browser = await launch(firefox, buildIn(join(home, 'build')), { isLasting, isFirstRun });
    firefox.own = await open('popup.html', 'input[type=search]');
  });
  afterAll(async () => {
    await firefox.browser?.close();
    await firefox.providers.close();
    rmSync(firefox.env.HOME, { recursive: true, force: true, maxRetries: 5 });
  });
  return firefox;
}

export const FINISHED = 'body:has(main[aria-busy=false]) [data-outcome]';

/** Clicks the first button with this in its text, as a user does. */
export async function press(page, text) {
  await page.locator(`button::-p-text(${text})`).click();
}
