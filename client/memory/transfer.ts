import { getBOMEncoding } from '@exodus/bytes/encoding-browser.js';
import { LIMITS } from '../../contract/limits';
import type { KeptPage } from '../../contract/memory';
import { readMemory, restorePages } from '../../messages/memory';
import { memoryStore, saveMemorySettings } from '../../settings/memory';
import { collectionsStore, mergeSavedRows } from '../../settings/memory-collections';
import { download } from '../download';
import { excludeSites } from './changes';
import { checkedHead, checkedPage, damagedAt, MEMORY_FORMAT, MEMORY_VERSION, type MemoryHead } from './file-format';
import { isPrivateWindow } from './settings';

// A memory can be far larger than a string may be, so its file has a record on each line, and is never held whole.

export type MemoryRecord = MemoryHead | KeptPage;

const IMPORTED_AT_ONCE = 100;
const LONGEST_LINE = 50_000_000;

/** The head, and then every page. */
async function* memoryRecords(): AsyncGenerator<MemoryRecord> {
  const [{ excluded, isInUse }, { saved }] = await Promise.all([memoryStore.get(), collectionsStore.get()]);
  yield { format: MEMORY_FORMAT, version: MEMORY_VERSION, excluded, saved };
  for (let after = 0; isInUse; ) {
    const { pages, last } = await readMemory('list', after);
    if (pages.length === 0) return;
    yield* pages;
    after = last;
  }
}

/** For a backup, which is held whole. */
export async function allRecords(): Promise<MemoryRecord[]> {
  const records: MemoryRecord[] = [];
  let characters = 0;
  for await (const record of memoryRecords()) {
    characters += JSON.stringify(record).length;
    if (characters > LIMITS.backupBytes) throw new Error('Memory is too large for a backup. Export it under Memory.');
    records.push(record);
  }
  return records;
}

export async function exportMemory(): Promise<void> {
  // The browser may move a blob to disk.
  const blobs: Blob[] = [];
  let lines: string[] = [];
  for await (const record of memoryRecords()) {
    if (lines.push(`${JSON.stringify(record)}\n`) < IMPORTED_AT_ONCE) continue;
    blobs.push(new Blob(lines));
    lines = [];
  }
  const day = new Date().toISOString().slice(0, 10);
  download(`sheaf-memory-${day}.jsonl`, new Blob([...blobs, ...lines]), 'application/jsonl');
}

async function* linesOf(file: Blob): AsyncGenerator<string> {
  const encoding = getBOMEncoding(new Uint8Array(await file.slice(0, 3).arrayBuffer())) ?? 'utf-8';
  const reader = file
    .stream()
    .pipeThrough(new TextDecoderStream(encoding, { fatal: true }))
    .getReader();
  const next = () => reader.read().catch(() => Promise.reject(new Error('The file is not text in UTF-8 or UTF-16.')));
  let rest = '';
  for (let part = await next(); !part.done; part = await next()) {
    const [first, ...later] = part.value.split(/[\r\n]/);
    const lines = [rest + first, ...later];
    rest = lines.pop() ?? '';
    if (rest.length > LONGEST_LINE) throw new Error('This file is not an export of Sheaf’s memory.');
    yield* lines;
  }
  yield rest;
}

/** Throws at the first record that is not sound. */
export async function* recordsIn(file: Blob): AsyncGenerator<MemoryRecord> {
  let count = 0;
  for await (const line of linesOf(file)) {
    if (line.trim() === '') continue;
    let record: unknown;
    try {
      record = JSON.parse(line.trim());
    } catch (error) {
      if (count > 0) throw damagedAt(count + 1, (error as Error).message);
    }
    yield ++count === 1 ? checkedHead(record) : checkedPage(record, count);
  }
  if (count === 0) throw new Error('The file is empty.');
}

/** Merges the records with what is here, and removes nothing. Resolves to the number of pages that were taken. */
export async function mergeMemory(records: AsyncIterable<MemoryRecord> | Iterable<MemoryRecord>): Promise<number> {
  if (isPrivateWindow()) throw new Error('Memory is not used in a private window.');
  await saveMemorySettings({ isInUse: true });
  const waiting: KeptPage[] = [];
  let taken = 0;
  for await (const record of records) {
    if ('format' in record) {
      await excludeSites(record.excluded);
      await mergeSavedRows(record.saved);
    } else if (waiting.push(record) === IMPORTED_AT_ONCE) taken += await restorePages(waiting.splice(0));
  }
  return taken + (await restorePages(waiting));
}

/** The file is read twice, so that nothing is taken from one that is damaged. */
export async function importMemory(file: Blob): Promise<number> {
  for await (const _ of recordsIn(file));
  return mergeMemory(recordsIn(file));
}
