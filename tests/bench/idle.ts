import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from '../../companion/browser/find-browser';
import { BUILD, copyBuild } from '../support/browser';
import { INSPECTABLE, inspectorAddress, targetsOf } from '../support/inspector';
import { startProviders } from '../support/provider-server';
import { pause, report } from './figures';

// A worker never sleeps while a debugger is attached to it, so this browser has no driver.
const providers = await startProviders();
const folder = mkdtempSync(join(tmpdir(), 'sheaf-idle-'));
const profile = join(folder, 'profile');
const extension = copyBuild(BUILD, join(folder, 'build'), (manifest) =>
  manifest.host_permissions.push('*://www.google.com/*'),
);
const flags = [
  '--headless',
  '--no-first-run',
  '--disable-background-networking',
  `--user-data-dir=${profile}`,
  `--load-extension=${extension}`,
];
if (process.getuid?.() === 0) flags.push('--no-sandbox');
const browser = spawn(
  (await findBrowser()).path,
  [...flags, ...INSPECTABLE, ...providers.browserArguments, 'about:blank'],
  { stdio: 'ignore' },
);

const ownTargets = async () =>
  (await targetsOf(profile).catch(() => [])).filter(({ url }) => url.startsWith('chrome-extension:'));
const hidden = async () =>
  (await ownTargets())
    .map(({ url }) => new URL(url).pathname.slice(1))
    .filter((name) => /^(background|offscreen)/.test(name));
const openTab = (url) => fetch(`${inspectorAddress(profile)}/json/new?${encodeURIComponent(url)}`, { method: 'PUT' });

async function until(isSo) {
  for (const end = Date.now() + 30_000; !(await isSo()); await pause(100))
    if (Date.now() > end) throw new Error(`Never so: ${isSo}`);
}

try {
  await until(async () => (await hidden()).length > 0);
  const { host } = new URL((await ownTargets()).find(({ type }) => type === 'service_worker').url);
  await openTab(`chrome-extension://${host}/newtab.html?q=sea+otter&engines=google,bing,brave`);
  await until(() => providers.requestsTo('www.google.com').length > 0);
  await pause(2000);
  const busy = await hidden();
  // The results stay open, behind another tab.
  await openTab('about:blank');
  await pause(60_000);
  const left = await hidden();
  report('Running just after a search', busy.join(', '));
  report('Running a minute later', left.join(', ') || 'nothing', {
    is: 'nothing',
    met: left.length === 0 && busy.length === 2,
  });
} finally {
  browser.kill();
  await Promise.all([once(browser, 'exit'), providers.close()]);
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
