// npm runs this when it packs Sheaf or installs it from git, which need a build, and after `npm ci`, which does not.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';

const { npm_command: command, npm_config_global: global, INIT_CWD: startedIn = '.' } = process.env;
const inCheckout = (realpathSync(startedIn) + sep).startsWith(realpathSync('.') + sep);
const wantsProgram = ['pack', 'publish', 'link'].includes(command) || global === 'true' || !inCheckout;

// Standard output is left to npm, which prints the tarball's name there.
if (wantsProgram) process.exit(spawnSync('npm run build', { stdio: ['ignore', 2, 2], shell: true }).status ?? 1);
