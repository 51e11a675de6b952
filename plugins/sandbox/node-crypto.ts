import { toBase64url } from '@exodus/bytes/base64.js';
import { md5, sha1 } from '@noble/hashes/legacy';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2';
import { Buffer } from 'buffer';

const HASHES = new Map(Object.entries({ md5, sha1, sha224, sha256, sha384, sha512 }));
/** As in Node. */
const RANDOM_RANGE = 2 ** 48;

export const randomBytes = (size: number) => Buffer.from(crypto.getRandomValues(new Uint8Array(size)));

/** The browser's own exists only in secure contexts, which a sandboxed worker is not. */
export function randomUUID(): string {
  const digits = [...randomBytes(16).toString('hex')];
  digits[12] = '4';
  digits[16] = (8 + (Number.parseInt(digits[16] ?? '0', 16) % 4)).toString(16);
  return digits.join('').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export function randomInt(...values: unknown[]): number | undefined {
  const done = values.find((value) => typeof value === 'function');
  const bounds = values.filter((value) => value !== done) as number[];
  const [min = 0, max = 0] = bounds.length > 1 ? bounds : [0, ...bounds];
  const range = max - min;
  if (![min, max].every(Number.isSafeInteger) || range <= 0 || range >= RANDOM_RANGE) {
    throw new RangeError('randomInt needs whole numbers, with max above min by less than 2^48.');
  }
  // Values past the last whole multiple of the range are drawn again, or low numbers would come up more often.
  const fair = RANDOM_RANGE - (RANDOM_RANGE % range);
  let drawn = fair;
  while (drawn >= fair) drawn = randomBytes(6).readUIntBE(0, 6);
  const value = min + (drawn % range);
  return done ? void queueMicrotask(() => done(null, value)) : value;
}

export function createHash(algorithm: string) {
  const state = HASHES.get(algorithm.toLowerCase().replace('-', ''))?.create();
  if (!state) throw new Error(`createHash has no "${algorithm}". Use one of: ${[...HASHES.keys()].join(', ')}.`);
  const hash = {
    update(data: string | ArrayBufferView, encoding?: BufferEncoding) {
      const isText = typeof data === 'string';
      state.update(
        isText ? Buffer.from(data, encoding) : new Uint8Array(data.buffer, data.byteOffset, data.byteLength),
      );
      return hash;
    },
    digest(encoding?: BufferEncoding) {
      const bytes = Buffer.from(state.digest());
      // The `buffer` package lacks this encoding.
      if (encoding === 'base64url') return toBase64url(bytes);
      return encoding ? bytes.toString(encoding) : bytes;
    },
  };
  return hash;
}
