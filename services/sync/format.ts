import { LIMITS } from '../../contract/limits';
import { readChecked } from '../../decoding/response';
import { isRecord } from '../../settings/tidy';
import type { Copy, Ledger, Seen, Version } from './merge';

// docs/contributing/sync-format.md describes this format. Change both together.

export const FORMAT_VERSION = 1;

/** Why a copy cannot be used. None of these stops a round, and none changes anything here. */
export type Flaw = 'damaged' | 'newer' | 'other-passphrase';

export class FlawedCopy extends Error {
  constructor(readonly flaw: Flaw) {
    super(flaw);
  }
}

export type Bytes = Uint8Array<ArrayBuffer>;

/** The edits that one writer made at one count, so that neither is repeated for each of them. */
type Batch = [writer: string, count: number, entries: [key: string, value: unknown][]];

function toPlain({ seen, versions }: Copy) {
  const batches = new Map<string, Batch>();
  for (const [key, all] of versions) {
    for (const { writer, count, value } of all) {
      const name = `${writer} ${count}`;
      const batch = batches.get(name) ?? [writer, count, []];
      batches.set(name, batch);
      batch[2].push([key, value]);
    }
  }
  return { format: FORMAT_VERSION, seen, batches: [...batches.values()] };
}

/** Throws at anything that does not have the format's shape. */
function fromPlain({ format, seen, batches }: ReturnType<typeof toPlain>): Copy {
  if (format > FORMAT_VERSION) throw new FlawedCopy('newer');
  if (format !== FORMAT_VERSION || !isRecord(seen) || !Object.values(seen).every(Number.isSafeInteger))
    throw new FlawedCopy('damaged');
  const versions = new Map<string, Version[]>();
  for (const [writer, count, entries] of batches) {
    if (!(count <= ((seen as Seen)[writer] ?? 0))) throw new FlawedCopy('damaged');
    for (const [key, value] of entries) {
      if (typeof key !== 'string' || value === undefined || value === null) throw new FlawedCopy('damaged');
      versions.set(key, [...(versions.get(key) ?? []), { writer, count, value }]);
    }
  }
  return { seen, versions };
}

const piped = (data: BlobPart, through: GenericTransformStream) =>
  new Response(new Blob([data]).stream().pipeThrough(through));

export async function packCopy(copy: Copy): Promise<Bytes> {
  return new Uint8Array(await piped(JSON.stringify(toPlain(copy)), new CompressionStream('gzip')).arrayBuffer());
}

export async function unpackCopy(bytes: Bytes): Promise<Copy> {
  try {
    const json = await readChecked(piped(bytes, new DecompressionStream('gzip')), (size) => {
      if (size > LIMITS.backupBytes) throw new FlawedCopy('damaged');
    });
    return fromPlain(JSON.parse(new TextDecoder().decode(json)));
  } catch (error) {
    throw error instanceof FlawedCopy ? error : new FlawedCopy('damaged');
  }
}

/** One text, which storage handles much faster than as many objects. */
export function ledgerText(ledger: Ledger): string {
  const differing = [...ledger.differing].map(([key, value]) => (value === undefined ? [key] : [key, value]));
  return JSON.stringify({ ...toPlain(ledger), writer: ledger.writer, differing });
}

/** Nothing if it is missing or damaged. The device then joins afresh, which deletes nothing. */
export function parseLedger(text: unknown): Ledger | undefined {
  try {
    const plain = JSON.parse(String(text));
    return { ...fromPlain(plain), writer: plain.writer, differing: new Map(plain.differing) };
  } catch {
    return undefined;
  }
}
