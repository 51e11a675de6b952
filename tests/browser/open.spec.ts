import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { EXTENSIONS_API } from '../support/extension';
import { expect, finished, rows } from '../support/sheaf';
import { inWindow, PLAIN_WINDOW, ROOT, test } from '../support/window';

async function expectToSearch(page) {
  await expect(page.getByRole('combobox').first()).toBeVisible();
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
  test(`a browser that ${name} keeps settings and permissions, and runs a new build`, async ({ machine, display }) => {
    const copy = join(machine.home, 'package');
    for (const part of ['dist', '.output/chrome-mv3', 'package.json'])
      cpSync(join(ROOT, part), join(copy, part), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
    const open = (work) =>
      inWindow(
        machine,
        [join(copy, 'dist/sheaf.js'), 'open'],
        'profile',
        { DISPLAY: display, ...PLAIN_WINDOW, ...env },
        work,
      );
    const origins = ['*://kept.example.org/*'];

    await open(async (page) => {
      await expectToSearch(page);
      const settings = await page.context().newPage();
      await settings.goto(EXTENSIONS_API);
      const id = new URL(page.url()).host;
      await settings.evaluate(([id, host]) => chrome.developerPrivate.addHostPermission(id, host), [id, origins[0]]);
      await page.evaluate((origins) => chrome.permissions.request({ origins }), origins);
      await page.evaluate(() => chrome.storage.local.set({ kept: true }));
      expect((await machine.start(['open'], { DISPLAY: display }).ended).stdout).toContain('already open');
    });

    for (const build of ['second', 'third']) {
      // A new worker may be installed and then wait, while the old one does the work.
      const mark = `serviceWorker.state === 'activated' && chrome.storage.local.set({ ${build}: 'new' })`;
      appendFileSync(join(copy, '.output/chrome-mv3/background.js'), `\nsetInterval(() => ${mark}, 100);`);
      await open(async (page) => {
        const stored = () => page.evaluate((build) => chrome.storage.local.get(['kept', build]), build);
        await expect.poll(stored).toEqual({ kept: true, [build]: 'new' });
        expect(await page.evaluate((origins) => chrome.permissions.contains({ origins }), origins)).toBe(true);
        await expectToSearch(page);
      });
    }
  });
}

test('the demo says that its results are samples, and the build holds nothing of it', async ({
  machine,
  providers,
  display,
}) => {
  const env = { DISPLAY: display, ...PLAIN_WINDOW };
  await inWindow(machine, ['--import', 'tsx', 'tests/demo/run.ts'], 'demo', env, async (page) => {
    await page.goto(`${page.url().split('?')[0]}?q=otter`);
    await finished(page);
    expect((await rows(page)).length).toBeGreaterThan(10);
    await expect(page.getByText('these results are samples')).toBeInViewport();
  });
  expect(providers.requests).toEqual([]);
  expect(existsSync(join(machine.env.SHEAF_HOME, 'profile'))).toBe(false);
  expect(spawnSync('grep', ['-rlE', 'demo-notice|are samples', join(ROOT, '.output/chrome-mv3')]).status).toBe(1);
});

test('a browser that may not make its sandbox is explained, with the remedy', async ({ machine }) => {
  const fails = '#!/bin/sh\necho "FATAL: No usable sandbox!" >&2\nseq 5000 >&2\nexit 133\n';
  const SHEAF_BROWSER = machine.write('bin/downloaded', fails, 0o755);
  const { code, stderr } = await machine.start(['open'], { SHEAF_BROWSER, DISPLAY: ':unused' }).ended;
  expect(code).toBe(1);
  expect(stderr).toMatch(/AppArmor.*\.deb.*bin\/downloaded.*userns.*apparmor_parser/s);
});

test('sheaf search works with a browser that, like Brave, looks for its host outside the profile', async ({
  machine,
}) => {
  test.skip(process.platform !== 'linux', "The stand-in has Brave's folder on Linux.");
  // It also needs the flags that keep a browser on Windows from starting itself anew.
  const brave = `#!/bin/sh
[ "$1" = --version ] && echo 'Brave Browser 156.1.99.1' && exit
case "$*" in *--do-not-de-elevate*--edge-skip-compat-layer-relaunch*) ;; *) exit ;; esac
rm -r "$SHEAF_HOME/headless/NativeMessagingHosts"
ln -s "$XDG_CONFIG_HOME/BraveSoftware/Brave-Browser/NativeMessagingHosts" "$SHEAF_HOME/headless/"
exec "$HOME/bin/browser" "$@"`;
  const SHEAF_BROWSER = machine.write('bin/other', brave, 0o755);
  const { stdout, stderr } = await machine.start(['search', '--json', 'otter'], { SHEAF_BROWSER }).ended;
  expect(stdout, stderr).not.toBe('');
  expect(JSON.parse(stdout).results[0].title).toMatch(/otter/i);
});
