import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';

// Chromium comes first in each list, and Chrome last: only the others load an extension from the command line.
const LINUX_COMMANDS = [
  'chromium',
  'chromium-browser',
  'brave-browser',
  'brave',
  'microsoft-edge',
  'vivaldi',
  'google-chrome',
  'google-chrome-stable',
];
const MAC_APPLICATIONS = ['Chromium', 'Brave Browser', 'Microsoft Edge', 'Vivaldi', 'Google Chrome'];
const WINDOWS_PROGRAMS = [
  'Chromium/Application/chrome.exe',
  'BraveSoftware/Brave-Browser/Application/brave.exe',
  'Vivaldi/Application/vivaldi.exe',
  'Google/Chrome/Application/chrome.exe',
  // Every Windows has Edge, so any other browser is the likelier choice of its user.
  'Microsoft/Edge/Application/msedge.exe',
];

/** Where a Chromium-family browser may be installed, best first. */
export function usualPlaces(platform = process.platform, env = process.env): string[] {
  if (platform === 'win32') {
    const roots = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']].flatMap((root) => root ?? []);
    return WINDOWS_PROGRAMS.flatMap((program) => roots.map((root) => win32.join(root, program)));
  }
  if (platform === 'darwin') {
    const roots = ['/Applications', posix.join(env.HOME ?? homedir(), 'Applications')];
    return MAC_APPLICATIONS.flatMap((name) => roots.map((root) => `${root}/${name}.app/Contents/MacOS/${name}`));
  }
  // An MCP client may start Sheaf with hardly any PATH.
  const folders = new Set([...(env.PATH ?? '').split(':').filter(posix.isAbsolute), '/usr/bin', '/usr/local/bin']);
  return LINUX_COMMANDS.flatMap((command) => [...folders].map((folder) => posix.join(folder, command)));
}
