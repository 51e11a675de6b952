import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { findBrowser } from '../../../companion/browser/find-browser';
import * as installing from '../../../companion/browser/install-browser';

let folder: string;

vi.mock('../../../companion/browser/usual-places', () => ({ usualPlaces: () => [join(folder, 'usual')] }));
vi.mock('../../../companion/browser/install-browser');

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'sheaf-set-up-'));
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.resetAllMocks();
  rmSync(folder, { recursive: true });
});

function write(path, content = '#!/bin/sh\n') {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content), { mode: 0o755 });
  return join(folder, path);
}

describe.skipIf(process.platform === 'win32')('the browser', () => {
  beforeEach(() => {
    vi.stubEnv('SHEAF_BROWSER', '');
    vi.spyOn(console, 'error').mockImplementation(() => {});
    vi.mocked(installing.playwrightPath).mockResolvedValue(join(folder, 'downloaded'));
  });

  test("is SHEAF_BROWSER, before the usual places, before Playwright's download", async () => {
    vi.mocked(installing.downloadWithPlaywright).mockImplementation(async () => Boolean(write('downloaded')));
    expect((await findBrowser()).source).toBe("Playwright's download");
    expect({ path: write('usual'), source: 'installed on this machine' }).toEqual(await findBrowser());
    vi.stubEnv('SHEAF_BROWSER', join(folder, 'chosen'));
    await expect(findBrowser()).rejects.toThrow('not a program');
    expect({ path: write('chosen'), source: 'SHEAF_BROWSER' }).toEqual(await findBrowser());
  });

  test("is Debian's package only for root, after a failed download", async () => {
    vi.mocked(installing.installDebianPackage).mockImplementation(async () => Boolean(write('usual')));
    await expect(findBrowser()).rejects.toThrow('set SHEAF_BROWSER');
    vi.mocked(installing.canInstallDebianPackage).mockReturnValue(true);
    expect((await findBrowser()).source).toBe("Debian's chromium package");
  });
});

test.skipIf(process.platform === 'win32')(
  'packages are installed when missing or outdated, never through a link',
  () => {
    const lock = (version) => ({ packages: { 'node_modules/a': { version }, 'node_modules/mac': { optional: true } } });
    cpSync('scripts/bootstrap.js', write('scripts/bootstrap.js'));
    write('package.json', { type: 'module', engines: { node: '>=20.19' } });
    write('package-lock.json', lock('1'));
    write('bin/npm', '#!/bin/sh\ntouch installed\n');
    function installs() {
      rmSync(join(folder, 'installed'), { force: true });
      const env = { PATH: `${join(folder, 'bin')}:${process.env.PATH}` };
      expect(spawnSync(process.execPath, [join(folder, 'scripts/bootstrap.js')], { env }).status).toBe(0);
      return existsSync(join(folder, 'installed'));
    }

    expect(installs()).toBe(true);
    write('node_modules/a/index.js');
    write('node_modules/.package-lock.json', { packages: { 'node_modules/a': { version: '1' } } });
    expect(installs()).toBe(false);
    write('package-lock.json', lock('2'));
    expect(installs()).toBe(true);
    rmSync(join(folder, 'node_modules'), { recursive: true });
    symlinkSync(join(folder, 'bin'), join(folder, 'node_modules'));
    expect(installs()).toBe(false);
  },
);
