import { test as base } from '@playwright/test';
import { launchSheaf, type Sheaf } from './browser';
import type { Extension } from './extension';
import { type Providers, startProviders } from './provider-server';
import { shareBrowser } from './shared-browser';

export { expect } from '@playwright/test';
export { finished, outcomes, rows } from './browser';

interface Fixtures {
  apiPermissions: string[];
  providers: Providers;
  /** The extension as it is when newly installed, in a browser that earlier tests may have used. */
  sheaf: Extension;
  /** The same in a browser and a profile of its own, which the test may restart, kill or look into. */
  ownSheaf: Sheaf;
}

async function lendOwnBrowser({ providers, apiPermissions }, use) {
  const sheaf = await launchSheaf(providers, { apiPermissions });
  await use(sheaf);
  await sheaf.close();
}

export const test = base.extend<Fixtures, { sharedBrowser: Awaited<ReturnType<typeof shareBrowser>> }>({
  apiPermissions: [[], { option: true }],
  sharedBrowser: [
    async ({}, use) => {
      const shared = await shareBrowser();
      await use(shared);
      await shared.close();
    },
    { scope: 'worker' },
  ],
  async providers({}, use) {
    const providers = await startProviders();
    await use(providers);
    await providers.close();
  },
  async sheaf({ sharedBrowser, providers, apiPermissions }, use) {
    // These permissions show the browser's history, bookmarks and icons, which stay from one test to the next.
    if (apiPermissions.length > 0) await lendOwnBrowser({ providers, apiPermissions }, use);
    else await sharedBrowser.lend(providers, use);
  },
  ownSheaf: lendOwnBrowser,
});
