import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { constants, deflateRawSync, deflateSync } from 'node:zlib';
import { test } from '../support/machine';
import { startHttpProxy } from '../support/proxy-servers';
import { expect } from '../support/sheaf';
import { smallPdf } from '../support/small-pdf';

const INTRODUCTION = `<p>${'These are the otters of the harbour. '.repeat(11)}</p>`;
const READ = ['read', 'http://app.example.org/', '--allow-private', '--json'];

const serve = (providers, html, answer) =>
  providers.on('app.example.org', ({ url }, response) => (url.pathname === '/' ? { body: html } : answer(response)));

async function read(machine) {
  const { stdout, stderr } = await machine.run(...READ);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test("a script's list is read, and a page whose data fails or never ends is partial", async ({
  machine,
  providers,
}) => {
  const script = 'fetch("/list").then((reply) => reply.json()).then((name) => { list.textContent = name })';
  const html = `${INTRODUCTION}<div id="list"></div><script>${script}</script>`;
  serve(providers, html, () => ({ body: '"Old Whiskers"' }));
  const whole = await read(machine);
  expect(whole.content).toContain('Old Whiskers');
  expect(whole.partial).toBeUndefined();

  for (const answer of [{ status: 500 }, new Promise(() => {})]) {
    serve(providers, html, () => answer);
    expect(await read(machine)).toMatchObject({
      partial: true,
      note: expect.stringContaining('request of its scripts'),
    });
  }
});

test('a PDF that hides its unpacked size is stopped at the limit on memory', async ({ machine, providers }) => {
  // Each of the two layers is within the limits on size, and both together hold a gigabyte of spaces.
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = deflateSync(Buffer.concat([Buffer.from([0x78, 0x9c]), ...Array(1024).fill(megabyte)]));
  const stream = `<</Length ${packed.length}/Filter[/FlateDecode/FlateDecode]>>\nstream\n${packed.toString('latin1')}\nendstream`;
  const pdf = String(smallPdf('', 'Otter')).replace(/<<\/Length.*endstream/s, () => stream);
  serve(providers, Buffer.from(pdf, 'latin1'));
  expect(await machine.run(...READ)).toMatchObject({ code: 1, stderr: expect.stringContaining('limit of 512 MB') });
});

test('scripts that fetch too much at once are stopped at the limit', async ({ machine, providers }) => {
  const body = Buffer.alloc(20 * 1024 * 1024);
  serve(providers, `${INTRODUCTION}<script>for (let n = 0; n < 30; n++) fetch("/" + n)</script>`, () => ({ body }));
  expect(await read(machine)).toMatchObject({ partial: true, note: expect.stringContaining('limits') });
  expect(providers.requestsTo('app.example.org').length).toBeLessThan(15);
});

test('a command that is stopped in mid-read leaves no connection and no file', async ({ machine, providers }) => {
  const folder = mkdtempSync(join(tmpdir(), 'sheaf-'));
  const asked = new Promise((resolve) => {
    const html = '<script>fetch("/never", { method: "POST", body: "a" })</script>';
    serve(providers, html, (response) => new Promise(() => resolve(response)));
  });
  const { child, ended } = machine.start(READ, { TMPDIR: folder });
  try {
    const hungUp = once(await asked, 'close');
    child.kill('SIGTERM');
    await Promise.all([hungUp, ended]);
    expect(readdirSync(folder)).toEqual([]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});

test('the headless browser is not started again to say that it has no proxy', async ({ machine, providers }) => {
  serve(providers, INTRODUCTION);
  await machine.run('search', 'otter');
  await read(machine);
  // The first read may have found the browser storing something.
  await read(machine);
  const started = machine.launches().length;
  await read(machine);
  expect(machine.launches()).toHaveLength(started);

  const proxy = await startHttpProxy(providers);
  await machine.pipe(proxy.address, 'proxy', '-');
  await read(machine).finally(proxy.close);
  expect(proxy.asked).toEqual(['app.example.org']);
});
