import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { findBrowser } from '../../companion/browser/find-browser';
import { shellWord } from '../../companion/shell-word';
import { launchSheaf } from './browser';
import type { Providers } from './provider-server';
import { test as base, expect } from './sheaf';
import { THRIFTY_FLAGS } from './thrift';

export const PROGRAM = fileURLToPath(new URL('../../dist/sheaf.js', import.meta.url));

/** The real browser, led to the stand-ins. With IGNORE_LOAD_EXTENSION it drops that flag, as branded Chrome does. */
const browserScript = (path: string, flags: string[], log: string) => `#!/bin/sh
[ "$1" = --version ] || echo "$$ $PPID" >> ${shellWord(log)}
for word; do
  shift
  case "$IGNORE_LOAD_EXTENSION$word" in 1--load-extension=*) ;; *) set -- "$@" "$word" ;; esac
done
exec ${[path, ...flags].map(shellWord).join(' ')} $EXTRA_BROWSER_FLAGS "$@"
`;

/** The real curl, able to reach only the stand-ins and proxies on loopback. */
const curlScript = (path: string, { httpsPort, httpPort }: Providers) => `#!/bin/sh
config=$(cat)
if printf '%s\\n' "$config" | grep -q '^proxy = "[^"]'; then
  printf '%s\\n' "$config" | grep -Eq '^proxy = ".*[/@]127\\.0\\.0\\.1:[0-9]+"$' || exit 99
else
  set -- "$@" --connect-to :443:127.0.0.1:${httpsPort} --connect-to ::127.0.0.1:${httpPort}
fi
exec ${shellWord(path)} "$@" --insecure --header 'x-sent-by: curl' <<END
$config
END
`;

function isRunning(pid: number) {
  try {
    return !execFileSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).includes('Z');
  } catch {
    return false;
  }
}

/** A user's computer in a temporary folder: a home, a browser and a curl that reach only the stand-ins. */
async function createMachine(providers: Providers) {
  const home = mkdtempSync(join(tmpdir(), "sheaf o'home-"));
  const launchLog = join(home, 'launches');
  const endings: (() => unknown)[] = [];

  function write(path: string, content: string | Uint8Array, mode?: number) {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), content, { mode });
    return join(home, path);
  }

  const curl = execFileSync('sh', ['-c', 'command -v curl'], { encoding: 'utf8' }).trim();
  write('bin/curl', curlScript(curl, providers), 0o755);
  const env = {
    HOME: home,
    TMPDIR: home,
    XDG_CONFIG_HOME: join(home, '.config'),
    SHEAF_HOME: join(home, 'sheaf'),
    DEGOOG_ENGINES_DIR: join(home, 'degoog/engines'),
    DEGOOG_TRANSPORTS_DIR: join(home, 'degoog/transports'),
    DEGOOG_PLUGINS_DIR: join(home, 'degoog/plugins'),
    PATH: `${join(home, 'bin')}:${process.env.PATH}`,
    SHEAF_BROWSER: write(
      'bin/browser',
      browserScript((await findBrowser()).path, [...THRIFTY_FLAGS, ...providers.browserArguments], launchLog),
      0o755,
    ),
  };

  function start(args: string[], changes = {}) {
    const child = spawn(process.execPath, [PROGRAM, ...args], { env: { ...env, ...changes } });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
    endings.push(() => child.kill() && ended);
    return { child, output, ended };
  }

  /** The process ids of each browser that `sheaf` started, and of its parent. */
  const launches = () =>
    (existsSync(launchLog) ? readFileSync(launchLog, 'utf8').trim().split('\n') : []).map((line) =>
      line.split(' ').map(Number),
    );
  const sockets = () => (existsSync(join(env.SHEAF_HOME, 'run')) ? readdirSync(join(env.SHEAF_HOME, 'run')) : []);

  const machine = {
    home,
    env,
    write,
    start,
    launches,
    sockets,
    stillRunning: () => launches().flat().filter(isRunning),
    run: (...args: string[]) => start(args).ended,
    /** Runs a command with this on its standard input. */
    pipe(input: string | Uint8Array, ...args: string[]) {
      const { child, ended } = start(args);
      child.stdin.end(input);
      return ended;
    },
    json: async (...args: string[]) => JSON.parse((await machine.run('search', '--json', ...args)).stdout),

    async mcp() {
      const client = new Client({ name: 'test', version: '1' });
      await client.connect(new StdioClientTransport({ command: process.execPath, args: [PROGRAM, 'mcp'], env }));
      endings.push(() => client.close());
      return { client, search: (input) => client.callTool({ name: 'web-search', arguments: input }) };
    },

    /** The user's own browser. With settings, it is registered and has connected. */
    async userBrowser(settings?: object, apiPermissions = ['nativeMessaging']) {
      const sheaf = await launchSheaf(providers, { apiPermissions, env });
      endings.push(() => sheaf.close());
      if (!settings) return sheaf;
      await machine.run('connect', '--user-data-dir', sheaf.profile);
      await sheaf.store('companion', { on: true, ...settings });
      await expect.poll(sockets).toContainEqual(expect.stringMatching(/^user-/));
      return sheaf;
    },

    async close() {
      for (const end of endings.reverse()) await end();
      await expect.poll(machine.stillRunning).toEqual([]);
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
  return machine;
}

export const test = base.extend<{ machine: Awaited<ReturnType<typeof createMachine>> }>({
  async machine({ providers }, use) {
    test.skip(process.platform === 'win32', 'The stand-in browser and curl are shell scripts.');
    const machine = await createMachine(providers);
    await use(machine);
    await machine.close();
  },
});
