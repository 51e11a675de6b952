import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BUILD, copyBuild, launchSheaf } from './browser';
import { test as base } from './sheaf';

export const test = base.extend({
  /** Runs in the worker before its own script. */
  preamble: ['', { option: true }],
  sheaf: ({ sharedBrowser, providers, preamble }, use) => sharedBrowser.lend(providers, use, preamble),
  async ownSheaf({ providers, preamble }, use) {
    const build = copyBuild(BUILD, mkdtempSync(join(tmpdir(), 'sheaf-preamble-')), () => {});
    const script = join(build, 'background.js');
    writeFileSync(script, `${preamble}\n${readFileSync(script, 'utf8')}`);
    const sheaf = await launchSheaf(providers, { build });
    await use(sheaf);
    await sheaf.close();
    rmSync(build, { recursive: true });
  },
});

export const ALL_ANSWERED = { duckduckgo: 'results', bing: 'results', brave: 'results', wikipedia: 'results' };
