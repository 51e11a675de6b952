import { existsSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';

/** Benchmarks do not run in a worker of Playwright's. They get the browser as users have it, with none of this. */
const isTest = process.env.TEST_WORKER_INDEX !== undefined;

/** Hardening of the browser's own memory, and services that study every page. No page or extension can tell. */
const FEATURES = [
  'AutofillServerCommunication',
  'Glic',
  'HistoryEmbeddings',
  'PageContentAnnotations',
  'PartitionAllocBackupRefPtr',
  'PartitionAllocEventuallyZeroFreedMemory',
  'PartitionAllocMemoryReclaimer',
  'PartitionAllocSchedulerLoopQuarantine',
  'PartitionAllocWithAdvancedChecks',
  'SegmentationPlatform',
  'Translate',
];

const FLAGS = [
  // Without a real GPU, the browser would simulate one.
  '--disable-gpu',
  '--num-raster-threads=1',
  // A test's pages close before this compiler has paid off.
  '--js-flags=--no-maglev',
  // A new tab then starts no process for the moment that it is blank. Sites and sandboxes are still kept apart.
  '--renderer-process-limit=1',
];

/** The tests are bound by the processor, and each of these flags spares it a few percent. */
export const THRIFTY_FLAGS = isTest ? FLAGS : [];
export const UNSEEN_FEATURES = isTest ? FEATURES : [];

const MEMORY_DISK = '/dev/shm';
/** A container's is often 64 MB, which a browser fills. */
const ROOM_BYTES = 4 * 2 ** 30;

function hasMemoryDisk() {
  if (!existsSync(MEMORY_DISK)) return false;
  const { bavail, bsize } = statfsSync(MEMORY_DISK);
  return bavail * bsize >= ROOM_BYTES;
}

/** Where browsers keep their profiles and their shared memory. */
export const SCRATCH = isTest && hasMemoryDisk() ? MEMORY_DISK : tmpdir();
