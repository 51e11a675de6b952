import { existsSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';

/** Benchmarks do not run in a worker of Playwright's. They get the browser as users have it, with none of this. */
export const IS_TEST = process.env.TEST_WORKER_INDEX !== undefined;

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

/** A test's pages close before these compilers, or collecting their garbage early, have paid off. */
const SCRIPT_FLAGS = [
  '--no-maglev',
  '--no-turbofan',
  '--min-semi-space-size=16',
  '--initial-old-space-size=128',
  '--single-threaded-gc',
  '--no-memory-reducer',
  '--no-flush-bytecode',
];

const FLAGS = [
  // Without a real GPU, the browser would simulate one.
  '--disable-gpu',
  '--num-raster-threads=1',
  // Two processes fewer. The network service stays apart: in the browser's process, clearing the cache can hang.
  '--in-process-gpu',
  '--no-unsandboxed-zygote',
  // A headless browser still draws its own window, where every tab that opens or closes would slide.
  '--force-prefers-reduced-motion',
  '--animation-duration-scale=0',
  '--wm-window-animations-disabled',
  `--js-flags=${SCRIPT_FLAGS.join(' ')}`,
  // A new tab then starts no process for the moment that it is blank. Sites and sandboxes are still kept apart.
  '--renderer-process-limit=1',
];

/** The tests are bound by the processor, and each of these flags spares it a few percent. */
export const THRIFTY_FLAGS = IS_TEST ? FLAGS : [];
export const UNSEEN_FEATURES = IS_TEST ? FEATURES : [];

const MEMORY_DISK = '/dev/shm';
/** A container's is often 64 MB, which a browser fills. */
const ROOM_BYTES = 4 * 2 ** 30;

function hasMemoryDisk() {
  if (!existsSync(MEMORY_DISK)) return false;
  const { bavail, bsize } = statfsSync(MEMORY_DISK);
  return bavail * bsize >= ROOM_BYTES;
}

/** Where browsers keep their profiles and their shared memory. */
export const SCRATCH = IS_TEST && hasMemoryDisk() ? MEMORY_DISK : tmpdir();
