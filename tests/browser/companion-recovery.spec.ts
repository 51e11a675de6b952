import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { SILENCE_MS } from '../../companion/link/heartbeat';
import { test } from '../support/machine';
import { expect } from '../support/sheaf';

test('a host that died is replaced, and so is a browser that froze', async ({ machine, providers }) => {
  test.setTimeout(90_000);
  const { search } = await machine.mcp();
  const count = async (query) => (await search({ query, engines: 'bing' })).structuredContent?.results.length;
  expect(await count('otter')).toBe(10);

  const host = machine.sockets().find((name) => name.startsWith('headless-'));
  process.kill(Number(host.split('-')[1]), 'SIGKILL');
  expect(await count('heron')).toBe(10);

  const [frozen] = machine.launches().at(-1);
  providers.on('*.bing.com', () => void process.kill(frozen, 'SIGSTOP'));
  expect(await search({ query: 'newt', engines: 'bing' })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining(`did not answer for ${SILENCE_MS / 1000} seconds`) }],
  });
  providers.on('*.bing.com', providers.standIn);
  expect(await count('newt')).toBe(10);
  expect(machine.stillRunning()).not.toContain(frozen);
});

test('a host that cannot run is named', async ({ machine }) => {
  const breaker = machine.write('break.cjs', "if (process.argv[2] === 'host') throw new Error('Out of order');");
  const { stderr } = await machine.start(['search', 'otter'], { NODE_OPTIONS: `--require "${breaker}"` }).ended;
  expect(stderr).toMatch(/cannot start Sheaf's native host.*Out of order/);
});

for (const [variable, options, cause] of [
  ['SHEAF_HOME', 'size=64k', 'the disk is full'],
  ['SHEAF_HOME', 'ro', 'the disk is read-only'],
  ['TMPDIR', 'ro', 'the disk is read-only'],
]) {
  test(`a search says of ${variable} that ${cause}`, async ({ machine }) => {
    const disk = join(machine.home, 'disk');
    mkdirSync(disk);
    test.skip(
      spawnSync('mount', ['-t', 'tmpfs', '-o', options, 'tmpfs', disk]).status !== 0,
      'It needs to mount a disk.',
    );
    const searched = await machine
      .start(['search', 'otter'], { [variable]: disk })
      .ended.finally(() => spawnSync('umount', ['--lazy', disk]));
    expect(searched).toMatchObject({ code: 1, stderr: expect.stringMatching(`${cause}.*set ${variable}`) });
  });
}
