import { untilAborted } from '../../engines/contract/waiting';
import type { FrameGreeting, FrameOrder, LibraryName } from '../protocol';

/** What differs between browsers. */
export interface SandboxPlatform {
  /** Mounts the frame and hands it the port. Resolves to the function that removes it. */
  openFrame(port: MessagePort, onLost: () => void): Promise<() => void>;
  readScript(name: LibraryName | 'worker'): Promise<Blob>;
}

export interface SpawnedWorker {
  port: MessagePort;
  terminate(): void;
}

interface Frame {
  port: MessagePort;
  ready: Promise<void>;
  /** For each of its workers, what to call if the frame goes. */
  users: Map<number, () => void>;
  close(): void;
}

const FRAME_START_MS = 20_000;

/** The sandboxed frame, which exists for as long as it has a worker. */
export class Sandbox {
  readonly platform: SandboxPlatform;
  #frame: Frame | undefined;
  #lastId = 0;

  constructor(platform: SandboxPlatform) {
    this.platform = platform;
  }

  #open(): Frame {
    const { port1: port, port2 } = new MessageChannel();
    const users: Frame['users'] = new Map();
    const close = () => {
      if (this.#frame?.port === port) this.#frame = undefined;
      opening.then((remove) => remove()).catch(() => {});
    };
    const opening = this.platform.openFrame(port2, () => {
      close();
      for (const onLost of users.values()) onLost();
    });
    const greeted = new Promise<FrameGreeting>((resolve) => {
      port.onmessage = ({ data }) => resolve(data);
    });
    const ready = opening.then(async () => {
      const silent = { breach: 'it did not start' };
      const { breach } = await untilAborted(greeted, AbortSignal.timeout(FRAME_START_MS)).catch(() => silent);
      if (breach) throw new Error(`No plugin is run, because this browser's sandbox failed its check: ${breach}.`);
    });
    return { port, ready, users, close };
  }

  async spawn(onLost: () => void): Promise<SpawnedWorker> {
    this.#frame ??= this.#open();
    const frame = this.#frame;
    const id = ++this.#lastId;
    frame.users.set(id, onLost);
    function terminate(): void {
      frame.port.postMessage({ kind: 'terminate', id } satisfies FrameOrder);
      if (frame.users.delete(id) && frame.users.size === 0) frame.close();
    }
    try {
      const [script] = await Promise.all([this.platform.readScript('worker'), frame.ready]);
      const { port1, port2 } = new MessageChannel();
      frame.port.postMessage({ kind: 'spawn', id, script } satisfies FrameOrder, [port2]);
      return { port: port1, terminate };
    } catch (error) {
      terminate();
      throw error;
    }
  }
}
