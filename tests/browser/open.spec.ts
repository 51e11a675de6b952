import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { test } from '../support/machine';
import { expect, finished, rows } from '../support/sheaf';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

let display: string;
let xvfb;

test.beforeAll(async () => {
  if (spawnSync('Xvfb', ['-help']).error) return;
  xvfb = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
  display = `:${String((await once(xvfb.stdout, 'data'))[0]).trim()}`;
});
test.afterAll(() => xvfb?.kill());

/** Runs a command that opens a window, and lends the tab that it shows Sheaf in. */
async function inWindow(machine, args: string[], profile: string, env: object, work) {
  const portFile = join(machine.env.SHEAF_HOME, profile, 'DevToolsActivePort');
  rmSync(portFile, { force: true });
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...machine.env, DISPLAY: display, EXTRA_BROWSER_FLAGS: '--remote-debugging-port=0', ...env },
  });
  const ended = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  try {
    await expect.poll(() => output, { timeout: 60_000 }).toMatch(/Browser: .*\(SHEAF_BROWSER\).*Sheaf is open/s);
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${readFileSync(portFile, 'utf8').split('\n')[0]}`);
    await work(
      browser
        .contexts()[0]
        .pages()
        .find((page) => page.url().includes('newtab.html')),
    );
  } finally {
    child.kill();
    await ended;
  }
}

async function expectToSearch(page) {
  await page.getByRole('combobox').first().fill('otter');
  await page.keyboard.press('Enter');
  await finished(page);
  expect((await rows(page)).length).toBeGreaterThan(10);
}

test('with no display, sheaf open says where the build is and how to load it', async ({ machine }) => {
  const { code, stdout } = await machine.run('open');
  expect(code).toBe(0);
  expect(stdout).toMatch(/no display.*\.output\/chrome-mv3.*Load unpacked/s);
  expect(machine.launches()).toEqual([]);
});

for (const [name, env] of [
  ['takes --load-extension', {}],
  ['ignores --load-extension', { IGNORE_LOAD_EXTENSION: '1' }],
]) {
  test(`a browser that ${name} keeps settings and permissions, and runs a new build`, async ({ machine }) => {
    test.skip(!display, 'Xvfb is not installed.');
    const copy = join(machine.home, 'package');
    for (const part of ['dist', '.output/chrome-mv3', 'package.json'])
      cpSync(join(ROOT, part), join(copy, part), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    const open = (work) => inWindow(machine, [join(copy, 'dist/sheaf.js'), 'open'], 'profile', env, work);
    const origins = ['*://kept.example.org/*'];

    await open(async (page) => {
      await expectToSearch(page);
      const settings = await page.context().newPage();
      await settings.goto('chrome://extensions');
      const id = new URL(page.url()).host;
      await settings.evaluate(([id, host]) => chrome.developerPrivate.addHostPermission(id, host), [id, origins[0]]);
      await page.evaluate((origins) => chrome.permissions.request({ origins }), origins);
      await page.evaluate(() => chrome.storage.local.set({ kept: true }));
      expect((await machine.start(['open'], { DISPLAY: display }).ended).stdout).toContain('already open');
    });

    for (const file of ['background.js', 'background-others.js']) {
      // A new worker may be installed and then wait, while the old one does the work.
      const mark = `serviceWorker.state === 'activated' && chrome.storage.local.set({ '${file}': 'new' })`;
      appendFileSync(join(copy, '.output/chrome-mv3', file), `\nsetInterval(() => ${mark}, 100);`);
      await open(async (page) => {
        const stored = () => page.evaluate((file) => chrome.storage.local.get(['kept', file]), file);
        await expect.poll(stored).toEqual({ kept: true, [file]: 'new' });
        expect(await page.evaluate((origins) => chrome.permissions.contains({ origins }), origins)).toBe(true);
        await expectToSearch(page);
      });
    }
  });
}

test('the demo says that its results are samples, and the build holds nothing of it', async ({
  machine,
  providers,
}) => {
  test.skip(!display, 'Xvfb is not installed.');
  await inWindow(machine, ['--import', 'tsx', 'tests/demo/run.ts'], 'demo', {}, async (page) => {
    await page.goto(`${page.url().split('?')[0]}?q=otter`);
    await finished(page);
    expect((await rows(page)).length).toBeGreaterThan(10);
    await expect(page.getByText('these results are samples')).toBeInViewport();
  });
  expect(providers.requests).toEqual([]);
  expect(existsSync(join(machine.env.SHEAF_HOME, 'profile'))).toBe(false);
  expect(spawnSync('grep', ['-rlE', 'demo-notice|are samples', join(ROOT, '.output/chrome-mv3')]).status).toBe(1);
});
