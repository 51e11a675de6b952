import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { editManifest, extensionId, grantInManifest } from '../browser/extension-files';
import { findBrowser } from '../browser/find-browser';
import { type RunningBrowser, startBrowser } from '../browser/start-browser';
import { packagedExtension, sheafHome } from '../places';
import { HEADLESS_MARK } from '../protocol/calls';
import { registerHeadlessHost } from '../registration/register';

const SYSTEMS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Macintosh; Intel Mac OS X 10_15_7',
  win32: 'Windows NT 10.0; Win64; x64',
};

/** The browser's ordinary user agent. Providers turn away the one that says "HeadlessChrome". */
function userAgentFlag(path: string): string[] {
  // On Windows `--version` opens a window, but a folder beside the program is named after the version.
  const said =
    process.platform === 'win32'
      ? readdirSync(dirname(path)).join(' ')
      : spawnSync(path, ['--version'], { encoding: 'utf8', timeout: 5000 }).stdout;
  const major = /\b(\d{3})\.\d+\.\d+/.exec(said ?? '')?.[1];
  const system = SYSTEMS[process.platform] ?? 'X11; Linux x86_64';
  const agent = `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/${major}.0.0.0 Safari/537.36`;
  return major ? [`--user-agent=${agent}`] : [];
}

/** No one is there to answer a prompt. Each engine and plugin is still held to its own approved hosts. */
function adapt(folder: string): void {
  grantInManifest(folder, { api: ['nativeMessaging'], explicit_host: ['*://*/*'] });
  editManifest(folder, () => ({ version_name: HEADLESS_MARK }));
}

export async function startHeadlessBrowser(): Promise<RunningBrowser> {
  const { path } = await findBrowser();
  const profile = sheafHome('headless');
  registerHeadlessHost(profile, extensionId(packagedExtension()));
  const args = [
    '--headless',
    '--disable-gpu',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--mute-audio',
    // The system's keyring would ask for a password that no one sees.
    '--password-store=basic',
    '--use-mock-keychain',
    ...userAgentFlag(path),
  ];
  return startBrowser({ path, profile, args, adapt, page: 'manifest.json' });
}
