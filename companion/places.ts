import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** An MCP client's configuration passes through no shell, so a `~` in it arrives as written. */
export function fullPath(path: string): string {
  return resolve(path.replace(/^~(?=$|[/\\])/, homedir));
}

export function sheafHome(...parts: string[]): string {
  return join(fullPath(process.env.SHEAF_HOME || '~/.sheaf'), ...parts);
}

export function privateFolder(path: string): string {
  mkdirSync(path, { recursive: true, mode: 0o700 });
  return path;
}

// This file and its built form, in dist/, both lie one folder below the package's root.
const PACKAGE_ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

export const PROGRAM = join(PACKAGE_ROOT, 'dist', 'sheaf.js');

export function packageVersion(): string {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version;
}

export function packagedExtension(): string {
  const folder = join(PACKAGE_ROOT, '.output', 'chrome-mv3');
  if (existsSync(join(folder, 'manifest.json'))) return folder;
  throw new Error(
    `The extension is missing from ${folder}. Run "npm run build" in a checkout, or install Sheaf again.`,
  );
}

/** The profile of `npm start` and `sheaf open`. */
export const keptProfile = () => sheafHome('profile');
