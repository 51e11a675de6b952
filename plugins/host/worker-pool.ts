import type { PluginProgram, PluginRecord } from '../types';
import { PluginWorker } from './plugin-worker';
import type { Sandbox } from './sandbox';

/** As long as a browser lets an idle background live. */
const IDLE_MS = 30_000;

interface Entry {
  worker: PluginWorker;
  revision: string;
  started: Promise<void>;
  users: number;
  idle?: ReturnType<typeof setTimeout>;
}

export interface PoolOptions {
  sandbox: Sandbox;
  readProgram(record: PluginRecord): Promise<PluginProgram>;
  language(): Promise<string>;
}

/** One worker for each plugin in use: started by its first run, shared by overlapping ones, and ended when idle. */
export class WorkerPool {
  readonly #options: PoolOptions;
  readonly #entries = new Map<string, Entry>();

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  #start(record: PluginRecord): Entry {
    const { sandbox, readProgram, language } = this.#options;
    const worker = new PluginWorker(sandbox);
    const started = Promise.all([readProgram(record), language()]).then(([program, language]) =>
      worker.call('start', { program, language, sendsConsole: false }),
    );
    started.catch((error) => worker.end(error));
    const entry = { worker, started, revision: record.revision, users: 0 };
    this.stop(record.key);
    this.#entries.set(record.key, entry);
    return entry;
  }

  async use<Value>(record: PluginRecord, work: (worker: PluginWorker) => Promise<Value>): Promise<Value> {
    await this.#entries.get(record.key)?.worker.checked;
    const known = this.#entries.get(record.key);
    const entry = known?.revision === record.revision && !known.worker.ended.aborted ? known : this.#start(record);
    entry.users++;
    clearTimeout(entry.idle);
    try {
      await entry.started;
      return await work(entry.worker);
    } finally {
      if (--entry.users === 0) entry.idle = setTimeout(() => entry.worker.end(), IDLE_MS);
    }
  }

  stop(key: string): void {
    this.#entries.get(key)?.worker.end();
    this.#entries.delete(key);
  }
}
