import { accessSync, constants, existsSync, mkdirSync, readFileSync } from 'node:fs';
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

const WRITE_FAILURES: Record<string, string> = {
  ENOSPC: 'the disk is full. Free some room',
  EDQUOT: 'your quota on the disk is used up. Free some room',
  EROFS: 'the disk is read-only. Make it writable',
  EACCES: 'you may not write there. Change its permissions',
  EPERM: 'you may not write there. Change its permissions',
};

/** Puts a failure to write in a folder into words. `variable` is the one that chooses the folder. */
export function explainedFileError(error: unknown, folder: string, variable = 'SHEAF_HOME'): unknown {
  const cause = WRITE_FAILURES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new Error(`Sheaf cannot write to ${folder}: ${cause}, or set ${variable} to another folder.`) : error;
}

const nearestExisting = (path: string): string =>
  existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));

export function privateFolder(path: string): string {
  try {
    // On a read-only disk, making folders fails as if one were missing. This fails with the real cause.
    if (!existsSync(path)) accessSync(nearestExisting(path), constants.W_OK);
    mkdirSync(path, { recursive: true, mode: 0o700 });
  } catch (error) {
    throw explainedFileError(error, path);
  }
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
