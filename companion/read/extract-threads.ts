import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import { megabytes } from '../../contract/limits';
import { Peer, RemoteError } from '../../contract/peer';
import { PROGRAM } from '../places';
import type { Content } from './content';
import type { Fetched } from './guarded-request';
import { READ_LIMITS } from './limits';

export type ThreadCalls = { extract(fetched: Fetched): Content };

interface Thread {
  worker: Worker;
  peer: Peer<ThreadCalls, unknown>;
}

const MOST_THREADS = 2;
/** A thread that has read more than this is replaced, which gives its memory back at once. */
const LARGE_BYTES = 4 * 1024 * 1024;
const WATCH_EVERY_MS = 50;

const tooMuchMemory = () =>
  new Error(`Reading it takes more memory than the limit of ${megabytes(READ_LIMITS.memoryBytes)}.`);

function memoryOfThreads(): number {
  const { rss, heapTotal, external } = process.memoryUsage();
  return rss - heapTotal - external;
}

function startThread(): Thread {
  const worker = new Worker(join(dirname(PROGRAM), 'extract-thread.js'), {
    resourceLimits: { maxOldGenerationSizeMb: READ_LIMITS.memoryBytes / 1024 / 1024 },
  });
  const peer: Thread['peer'] = new Peer((message) => worker.postMessage(message), {});
  worker.on('message', (message) => peer.receive(message));
  worker.on('error', (error: NodeJS.ErrnoException) =>
    peer.close(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooMuchMemory() : error),
  );
  // After the listeners, as one for messages would keep the process alive again.
  worker.unref();
  return { worker, peer };
}

/** A thread's own limit does not count buffers, into which a PDF unpacks. The timer also keeps the process alive. */
function extractWithinMemory({ peer }: Thread, fetched: Fetched, signal: AbortSignal): Promise<Content> {
  const most = memoryOfThreads() + READ_LIMITS.memoryBytes;
  const watch = setInterval(() => memoryOfThreads() > most && peer.close(tooMuchMemory()), WATCH_EVERY_MS);
  return peer.call('extract', fetched, signal).finally(() => clearInterval(watch));
}

/** Finds pages' text in threads, which can be stopped at a limit and hold up no other call. They stay warm between pages. */
export class ExtractThreads {
  private idle: Thread[] = [];
  private readonly inTurn = pLimit(MOST_THREADS);

  /** Lets a thread load its code while the page is fetched. */
  warmUp(): void {
    if (this.idle.length + this.inTurn.activeCount === 0) this.idle.push(this.started());
  }

  readonly extract = (fetched: Fetched, signal: AbortSignal): Promise<Content> =>
    this.inTurn(async () => {
      signal.throwIfAborted();
      const thread = this.idle.pop() ?? this.started();
      let isReusable = fetched.body.length <= LARGE_BYTES;
      try {
        return await extractWithinMemory(thread, fetched, signal);
      } catch (error) {
        // Unless the thread itself gave the error, it may still be at work.
        isReusable &&= error instanceof RemoteError;
        throw error;
      } finally {
        if (isReusable) this.idle.push(thread);
        else void thread.worker.terminate();
      }
    });

  async close(): Promise<void> {
    await Promise.all(this.idle.splice(0).map(({ worker }) => worker.terminate()));
  }

  private started(): Thread {
    const thread = startThread();
    thread.worker.once('exit', () => {
      this.idle = this.idle.filter((other) => other !== thread);
    });
    return thread;
  }
}
