import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, expect } from '@playwright/test';
import { WITHOUT_WINDOW_PARTS } from './browser-features';
import { INSPECTABLE, inspectorAddress } from './inspector';
import { test as base } from './machine';
import { UNSEEN_FEATURES } from './thrift';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const test = base.extend<{ display: string }>({
  async display({}, use) {
    test.skip(Boolean(spawnSync('Xvfb', ['-help']).error), 'Xvfb is not installed.');
    const xvfb = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
    await use(`:${String((await once(xvfb.stdout, 'data'))[0]).trim()}`);
    xvfb.kill();
  },
});

/** Real keys and clicks, which also reach the address bar and the browser's menus. */
export function handsOn(display: string) {
  test.skip(Boolean(spawnSync('xdotool', ['version']).error), 'xdotool is not installed.');
  return (...words: (string | number)[]) =>
    execFileSync('xdotool', words.map(String), { env: { ...process.env, DISPLAY: display } });
}

/** For a test that uses only the page: a window that does not load its address bar's popups and the like as web pages. */
export const PLAIN_WINDOW = {
  EXTRA_BROWSER_FLAGS: [...INSPECTABLE, [WITHOUT_WINDOW_PARTS, ...UNSEEN_FEATURES].join(',')].join(' '),
};

/** Runs a command that opens a window on `env.DISPLAY`, and lends the tab that it shows Sheaf in. */
export async function inWindow(machine, args: string[], profileName: string, env: object, work) {
  const profile = join(machine.env.SHEAF_HOME, profileName);
  rmSync(join(profile, 'DevToolsActivePort'), { force: true });
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...machine.env, EXTRA_BROWSER_FLAGS: INSPECTABLE.join(' '), ...env },
  });
  const ended = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  try {
    await expect
      .poll(() => output, { timeout: 60_000 })
      .toMatch(/Browser: .*\(SHEAF_BROWSER\).*Sheaf is open.*everyday browser.*Load unpacked/s);
    const browser = await chromium.connectOverCDP(inspectorAddress(profile));
    const pages = browser.contexts()[0].pages();
    await work(
      pages.find((page) => page.url().includes('newtab.html')),
      profile,
    );
  } finally {
    child.kill();
    await ended;
  }
}
