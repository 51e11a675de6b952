import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { type Readable, Writable } from 'node:stream';
import { LIMITS, megabytes } from '../../contract/limits';
import { messageOf } from '../../contract/outcome';
import { fileText } from '../../decoding/file-text';
import { fullPath } from '../places';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  EACCES: 'You may not read it.',
};

async function textOf(stream: Readable): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LIMITS.backupBytes) throw new Error(`It is larger than the limit of ${megabytes(LIMITS.backupBytes)}.`);
    chunks.push(chunk);
  }
  return fileText(Buffer.concat(chunks));
}

/** `-` is standard input. */
export function readUserFile(path: string): Promise<string> {
  return textOf(path === '-' ? process.stdin : createReadStream(fullPath(path))).catch((error) => {
    throw new Error(`${path} was not read. ${REASONS[error.code] ?? messageOf(error)}`);
  });
}

function askUnseen(label: string): Promise<string> {
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output, terminal: true });
  process.stderr.write(`${label} (not shown): `);
  return new Promise<string>((resolve) => {
    lines.once('line', resolve).once('close', () => resolve(''));
  }).finally(() => {
    lines.close();
    process.stderr.write('\n');
  });
}

/** Reads from a prompt or a pipe, since an argument would show in the process list and the shell's history. */
export async function readSecret(label: string): Promise<string> {
  const secret = (process.stdin.isTTY ? await askUnseen(label) : await textOf(process.stdin)).trim();
  if (!secret) throw new Error('Nothing was entered, so nothing was changed.');
  return secret;
}
