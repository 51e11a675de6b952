import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { socketFolder } from '../link/sockets';
import { explainedFileError, privateFolder, sheafHome } from '../places';
import { launcherPath } from '../registration/launcher';

/** A disk with less room than this is as good as full for a browser. */
const PROBE_BYTES = 1024 * 1024;

function checkIsWritable(folder: string, bytes: number, variable?: string): void {
  const probe = join(folder, `probe-${randomUUID()}`);
  try {
    writeFileSync(probe, Buffer.alloc(bytes));
  } catch (error) {
    throw explainedFileError(error, folder, variable);
  } finally {
    if (existsSync(probe)) rmSync(probe);
  }
}

/** Throws with the cause if the headless browser could not keep its files. It would fail without saying why. */
export function checkHomeIsWritable(): void {
  checkIsWritable(socketFolder(), 0);
  checkIsWritable(privateFolder(sheafHome('headless')), PROBE_BYTES);
}

/** A browser does not start unless it can make a file in the folder for temporary ones. */
export const checkTemporaryFolder = () =>
  checkIsWritable(tmpdir(), 0, process.platform === 'win32' ? 'TEMP' : 'TMPDIR');

/** Throws with the cause if the native host does not run. Given no input, a sound one ends at once. */
export function checkHostRuns(): void {
  const launcher = launcherPath('headless');
  const shell = process.platform === 'win32';
  const run = spawnSync(shell ? `"${launcher}"` : launcher, { input: '', encoding: 'utf8', timeout: 10_000, shell });
  if (run.status === 0) return;
  const lines = run.stderr?.trim().split('\n') ?? [];
  const cause =
    run.error?.message ??
    (lines.find((line) => /error/i.test(line)) || lines.at(-1) || `It ended with ${run.signal ?? run.status}.`);
  throw new Error(`The headless browser cannot start Sheaf's native host, ${launcher}: ${cause}`);
}
