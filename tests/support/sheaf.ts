import { test as base } from '@playwright/test';
import { launchSheaf, type Sheaf } from './browser';
import { type Providers, startProviders } from './provider-server';

export { expect } from '@playwright/test';
export { finished, outcomes, rows } from './browser';

export const test = base.extend<{ providers: Providers; sheaf: Sheaf; apiPermissions: string[] }>({
  apiPermissions: [[], { option: true }],
  async providers({}, use) {
    const providers = await startProviders();
    await use(providers);
    await providers.close();
  },
  async sheaf({ providers, apiPermissions }, use) {
    const sheaf = await launchSheaf(providers, { apiPermissions });
    await use(sheaf);
    await sheaf.close();
  },
});
