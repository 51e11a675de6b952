import { spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { basename, delimiter, join, resolve } from 'node:path';
import {
  canInstallDebianPackage,
  downloadWithPlaywright,
  installDebianPackage,
  playwrightPath,
} from './install-browser';
import { usualPlaces } from './usual-places';

export interface FoundBrowser {
  path: string;
  /** Where it came from, in words for the user. */
  source: string;
}

export const NO_BROWSER =
  'No Chromium-family browser was found. Install Chromium, Chrome, Edge, Brave or Vivaldi, or set SHEAF_BROWSER to its executable.';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** A snap can read neither hidden folders nor the system's /tmp, where profiles and builds are kept. */
function isSnap(path: string): boolean {
  if (path.startsWith('/snap/')) return true;
  return statSync(path).size < 16_384 && readFileSync(path, 'latin1').includes('/snap/bin/');
}

function chosenBrowser(chosen: string): FoundBrowser {
  const onPath = basename(chosen) === chosen ? (process.env.PATH ?? '').split(delimiter) : [];
  const inBundle = join(chosen, 'Contents/MacOS', basename(chosen, '.app'));
  const path = [...onPath.map((folder) => join(folder, chosen)), chosen, inBundle].find(isProgram);
  if (!path) throw new Error(`SHEAF_BROWSER is "${chosen}", which is not a program that can be run.`);
  return { path: resolve(path), source: 'SHEAF_BROWSER' };
}

/** The download lacks the system libraries that a package would have brought, so it may not start. */
function starts(path: string): boolean {
  return isProgram(path) && (process.platform !== 'linux' || spawnSync(path, ['--version']).status === 0);
}

/** The browser that is already on this machine, if any. Installs nothing. */
export async function installedBrowser(): Promise<FoundBrowser | undefined> {
  const chosen = process.env.SHEAF_BROWSER?.trim();
  if (chosen) return chosenBrowser(chosen);
  const usual = usualPlaces().find((path) => isProgram(path) && !isSnap(path));
  if (usual) return { path: usual, source: 'installed on this machine' };
  const downloaded = await playwrightPath();
  return starts(downloaded) ? { path: downloaded, source: "Playwright's download" } : undefined;
}

/** SHEAF_BROWSER, else the usual install places, else Playwright's download, else Debian's package. */
export async function findBrowser(): Promise<FoundBrowser> {
  const installed = await installedBrowser();
  if (installed) return installed;

  console.error('No browser that Sheaf can use is installed. Downloading Chromium with Playwright…');
  const downloaded = (await downloadWithPlaywright()) && (await installedBrowser());
  if (downloaded) return downloaded;

  if (canInstallDebianPackage()) {
    console.error("That did not work. Installing Debian's chromium package…");
    const packaged = (await installDebianPackage()) && (await installedBrowser());
    if (packaged) return { ...packaged, source: "Debian's chromium package" };
  }
  throw new Error(NO_BROWSER);
}
