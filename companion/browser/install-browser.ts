import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Its output goes to standard error, because standard output may be carrying JSON or MCP. */
function succeeds(command: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<boolean> {
  return new Promise((resolve) => {
    spawn(command, args, { stdio: ['ignore', 2, 2], env: { ...process.env, ...env } })
      .on('error', () => resolve(false))
      .on('exit', (code) => resolve(code === 0));
  });
}

/** Where Playwright keeps its Chromium, whether or not it has been downloaded. */
export async function playwrightPath(): Promise<string> {
  const { chromium } = await import('playwright-core');
  return chromium.executablePath();
}

export function downloadWithPlaywright(): Promise<boolean> {
  const cli = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
  return succeeds(process.execPath, [cli, 'install', '--no-shell', 'chromium']);
}

export function canInstallDebianPackage(): boolean {
  return process.getuid?.() === 0 && existsSync('/etc/debian_version');
}

export async function installDebianPackage(): Promise<boolean> {
  // One unreachable source fails the update, while the package may still be had from another.
  await succeeds('apt-get', ['update', '-q']);
  return succeeds('apt-get', ['install', '-qy', '--no-install-recommends', 'chromium'], {
    DEBIAN_FRONTEND: 'noninteractive',
  });
}
