import { endianness } from 'node:os';
import type { Readable, Writable } from 'node:stream';

const LENGTH_BYTES = 4;
const MOST_BYTES = 64 * 1024 * 1024;
const isLittleEndian = endianness() === 'LE';

/** Native messaging's framing, which the sockets use too: the length in the machine's byte order, then JSON. */
export function writeFrame(output: Writable, message: unknown): void {
  if (!output.writable) return;
  const json = Buffer.from(JSON.stringify(message));
  output.write(Buffer.concat([Buffer.from(Uint32Array.of(json.length).buffer), json]));
}

/** Anything that is not a frame destroys the stream. */
export function readFrames(input: Readable, onMessage: (message: unknown) => void): void {
  let unread = Buffer.alloc(0);
  input.on('data', (chunk: Buffer) => {
    unread = Buffer.concat([unread, chunk]);
    try {
      while (unread.length >= LENGTH_BYTES) {
        const end = LENGTH_BYTES + (isLittleEndian ? unread.readUInt32LE() : unread.readUInt32BE());
        if (end > MOST_BYTES) throw new Error('The message is too long.');
        if (unread.length < end) return;
        const json = unread.toString('utf8', LENGTH_BYTES, end);
        unread = unread.subarray(end);
        onMessage(JSON.parse(json));
      }
    } catch {
      input.destroy();
    }
  });
}
