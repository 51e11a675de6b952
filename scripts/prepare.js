// npm runs this when it packs Sheaf or installs it from git, which need a build, and after `npm ci`, which does not.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join, sep } from 'node:path';

const { npm_command: command, npm_config_global: global, INIT_CWD: startedIn = '.' } = process.env;
const here = realpathSync('.');
const startedHere = (realpathSync(startedIn) + sep).startsWith(here + sep);
const isNpmsClone = basename(here).startsWith('git-clone');

/**
 * For a global install from git, npm links its temporary clone into the global folder, unpacks through that link, and
 * then deletes the clone. Dependencies that it had put there first are lost, which is why they are bundled.
 */
function unlinkClone() {
  const installed = join(process.env.npm_config_global_prefix ?? '', sep === '/' ? 'lib' : '', 'node_modules/sheaf');
  if (!existsSync(installed) || realpathSync(installed) !== here) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

// In its clone npm runs this twice, first for an `npm install` that it starts there.
const isAskedFor = ['pack', 'publish', 'link'].includes(command) || global === 'true';
if (!startedHere || (isAskedFor && !isNpmsClone)) {
  if (isNpmsClone) unlinkClone();
  // Standard output is left to npm, which prints the tarball's name there.
  process.exit(spawnSync('npm run build', { stdio: ['ignore', 2, 2], shell: true }).status ?? 1);
}
