import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { headlessProfile } from '../../../../companion/headless/headless-browser';
import { isKnownToGoDirect, noteGoesDirect, storageState } from '../../../../companion/read/direct-note';
import { extract } from '../../../../companion/read/extract';
import { READ_LIMITS } from '../../../../companion/read/limits';
import { Reader } from '../../../../companion/read/reader';
import { smallPdf } from '../../../support/small-pdf';

// The threads run the built command, and the route and the user agent would ask a browser.
vi.mock('../../../../companion/read/extract-threads', () => ({
  ExtractThreads: class {
    extract = extract;
    warmUp() {}
    close() {}
  },
}));
vi.mock('../../../../companion/read/reading-route', () => ({ readingRoute: async () => ({}) }));
vi.mock('../../../../companion/browser/find-browser', () => ({ installedBrowser: async () => undefined }));

let answer;
const server = createServer((_, response) => answer(response)).listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${server.address().port}/`;
const home = mkdtempSync(join(tmpdir(), 'sheaf-'));
vi.stubEnv('SHEAF_HOME', home);
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(home, { recursive: true });
  vi.unstubAllEnvs();
});

const newReader = () => new Reader({ allowPrivate: true });
function read(body, headers = {}, status = 200) {
  answer = (response) => response.writeHead(status, headers).end(body);
  return newReader().read({ url });
}

const TEXT = Array.from({ length: 3000 }, (_, n) => `Otter ${(n * 7919) % 10007}.`).join(' ');
const half = (bytes) => bytes.subarray(0, bytes.length / 2);

test.each([
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
])('%s that is cut in half is partial, and whole is not', async (encoding, pack) => {
  const headers = { 'content-encoding': encoding };
  expect(await read(half(pack(TEXT)), headers)).toMatchObject({
    partial: true,
    note: expect.stringContaining('broke off'),
  });
  expect((await read(pack(TEXT), headers)).partial).toBeUndefined();
});

test('a range and a connection that ends early are partial', async () => {
  expect(await read('Otter', { 'content-range': 'bytes 0-4/99' }, 206)).toMatchObject({ partial: true });
  expect((await read('Otter', { 'content-range': 'bytes 0-4/5' }, 206)).partial).toBeUndefined();
  answer = (response) => response.writeHead(200, { 'content-length': 99 }).write('Otter', () => response.destroy());
  expect(await newReader().read({ url })).toMatchObject({ content: 'Otter', partial: true });
});

test('a flood of interim answers is refused', async () => {
  answer = ({ socket }) => socket.end(`${'HTTP/1.1 103 Early Hints\r\n\r\n'.repeat(9500)}HTTP/1.1 200 OK\r\n\r\nOtter`);
  // Newer versions of curl have a limit of their own.
  await expect(newReader().read({ url })).rejects.toThrow(/limit of 256 KB|too large|too many/i);
});

test('a PDF names its pages without text', async () => {
  const page = await read(smallPdf('Otters', 'First', '', 'Third'));
  expect(page).toMatchObject({ partial: true, note: expect.stringContaining('3 pages (2)') });
});

test('columns that are drawn row by row are read one after the other, and a table is not', async () => {
  const drawn = (rows) =>
    rows
      .flatMap((row, y) => row.map((text, x) => `BT/F 10 Tf ${40 + x * 270} ${700 - y * 14} Td(${text})Tj ET`))
      .join('\n');
  const columns = [
    ['Otters'],
    ['The left column starts', 'The right one follows'],
    ['and then goes on', 'and it ends here'],
  ];
  expect((await read(smallPdf('', drawn(columns)))).content).toBe(
    'Otters\nThe left column starts\nand then goes on\nThe right one follows\nand it ends here',
  );
  const table = [
    ['The sea otter', '30 kg'],
    ['The river otter', '9 kg'],
  ];
  expect((await read(smallPdf('', drawn(table)))).content).toBe('The sea otter 30 kg\nThe river otter 9 kg');
});

test('a PDF that unpacks past the limit is refused', async () => {
  const packed = deflateSync(Buffer.alloc(READ_LIMITS.bytes + 1, ' '), { level: 1 });
  const pdf = Buffer.concat([
    Buffer.from('%PDF-1.4\n1 0 obj<</Filter/FlateDecode>>stream\n'),
    packed,
    Buffer.from('\nendstream'),
  ]);
  await expect(read(pdf)).rejects.toThrow(/unpacks to more than the limit of 32 MB/);
});

test('a page is fetched afresh from its start, and a later part says that it has changed', async () => {
  const reader = newReader();
  const part = (offset) => reader.read({ url, offset, maxLength: 3 });
  answer = (response) => response.end('old old');
  await part();
  answer = (response) => response.end('new new');
  expect(await part(4)).toMatchObject({ content: 'old', note: undefined });
  expect(await part()).toMatchObject({ content: 'new', note: undefined });
  expect(await part(4)).toMatchObject({ content: 'new', note: expect.stringContaining('has changed') });
});

test('twenty reads wait their turn, and all are answered', async () => {
  const reader = newReader();
  const held = [];
  answer = (response) => held.push(response);
  const reads = Array.from({ length: 20 }, (_, n) => reader.read({ url: url + n }));
  await vi.waitFor(() => expect(held.length).toBeGreaterThanOrEqual(READ_LIMITS.atOnce), 20_000);
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect(held).toHaveLength(READ_LIMITS.atOnce);
  answer = (response) => response.end('Otter');
  for (const response of held) answer(response);
  expect((await Promise.all(reads)).map(({ content }) => content)).toEqual(Array(20).fill('Otter'));
}, 30_000);

test('callers that hang up give their turns back, whether they are read for or still wait', async () => {
  const reader = newReader();
  const leaving = new AbortController();
  const held = [];
  answer = (response) => held.push(response);
  const left = Array.from({ length: 2 * READ_LIMITS.atOnce }, () => reader.read({ url }, leaving.signal));
  const behind = reader.read({ url });
  await vi.waitFor(() => expect(held).toHaveLength(READ_LIMITS.atOnce), 20_000);
  answer = vi.fn((response) => response.end('Otter'));
  leaving.abort();
  await Promise.allSettled(left);
  expect((await behind).content).toBe('Otter');
  expect(answer).toHaveBeenCalledOnce();
}, 30_000);

test('an answer that never ends is hung up on at the limit on time', async () => {
  const clock = new AbortController();
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(clock.signal);
  onTestFinished(() => timeout.mockRestore());
  const hungUp = new Promise((resolve) => {
    answer = (response) => response.on('close', resolve).write('Otter', () => clock.abort());
  });
  await expect(newReader().read({ url })).rejects.toThrow(`within the limit of ${READ_LIMITS.seconds} seconds`);
  expect(timeout).toHaveBeenNthCalledWith(1, READ_LIMITS.seconds * 1000);
  await hungUp;
});

test('closing the reader hangs up', async () => {
  const reader = newReader();
  const asked = new Promise((resolve) => {
    answer = resolve;
  });
  const reading = reader.read({ url }).catch((error) => error.message);
  const hungUp = once(await asked, 'close');
  await reader.close();
  await hungUp;
  expect(await reading).toBe('The read was stopped.');
});

test('the note that the headless profile has no proxy is void once anything is stored', () => {
  const folder = join(headlessProfile(), 'Default', 'Local Extension Settings', 'id');
  mkdirSync(folder, { recursive: true });
  noteGoesDirect(storageState());
  expect(isKnownToGoDirect()).toBe(false);
  writeFileSync(join(folder, '000003.log'), 'settings');
  noteGoesDirect(storageState());
  expect(isKnownToGoDirect()).toBe(true);
  writeFileSync(join(folder, '000003.log'), 'settings, and a proxy');
  expect(isKnownToGoDirect()).toBe(false);
});
