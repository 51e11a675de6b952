import { checkedWording, type Phrase, PhraseError, toErrorData, type Wording } from './phrase';

/** A `sheaf` command, its keeper and the extension may be of different releases. So only add optional fields. */
type Message = { call: number; name: string; argument: unknown } | { cancel: number } | Reply;
type Reply = { reply: number; value?: unknown; error?: string; phrase?: Phrase; status?: string };

type ArgumentOf<Call> = Call extends (argument: infer Argument) => unknown ? Argument : never;
type ValueOf<Call> = Call extends (argument: never) => infer Value ? Value : never;

export type Handlers<Calls> = {
  [Name in keyof Calls]: (
    argument: ArgumentOf<Calls[Name]>,
    signal: AbortSignal,
  ) => ValueOf<Calls[Name]> | Promise<ValueOf<Calls[Name]>>;
};

/** The other end went away before it answered. */
export class LinkClosed extends Error {
  override name = 'LinkClosed';
}

/** An error from the other end. `status` is a Degoog engine's word for what happened. */
export class RemoteError extends PhraseError {
  readonly status?: string;

  constructor(wording: Wording, status?: string) {
    super(wording);
    this.status = status;
  }
}

/**
 * Typed calls in both directions over any channel of messages: to a frame, a plugin's worker or the companion.
 * The other end need not be trusted: it reaches only the handlers' own names.
 *
 * birpc is ruled out because it cannot cancel a call. The form of the messages is also fixed, so that two ends of
 * different releases can still say that their versions differ.
 */
export class Peer<Theirs, Ours> {
  private readonly waiting = new Map<number, { resolve(value: unknown): void; reject(error: unknown): void }>();
  private readonly serving = new Map<number, AbortController>();
  private lastId = 0;
  private closedWith?: Error;

  constructor(
    private readonly send: (message: unknown, transfer: MessagePort[]) => void,
    private readonly handlers: Handlers<Ours>,
    private readonly longestError = Infinity,
  ) {}

  /** Aborting the signal also aborts the handler's at the other end. `transfer` lists the ports in the argument. */
  async call<Name extends keyof Theirs & string>(
    name: Name,
    argument: ArgumentOf<Theirs[Name]>,
    signal?: AbortSignal,
    transfer?: MessagePort[],
  ): Promise<ValueOf<Theirs[Name]>> {
    if (this.closedWith) throw this.closedWith;
    signal?.throwIfAborted();
    const id = ++this.lastId;
    const cancel = () => {
      this.waiting.get(id)?.reject(signal?.reason);
      this.post({ cancel: id });
    };
    signal?.addEventListener('abort', cancel);
    try {
      const value = await new Promise((resolve, reject) => {
        this.waiting.set(id, { resolve, reject });
        this.post({ call: id, name, argument }, transfer);
      });
      return value as ValueOf<Theirs[Name]>;
    } finally {
      this.waiting.delete(id);
      signal?.removeEventListener('abort', cancel);
    }
  }

  /** A call whose reply, or failure, is of no interest. */
  notify<Name extends keyof Theirs & string>(name: Name, argument: ArgumentOf<Theirs[Name]>): void {
    this.call(name, argument).catch(() => {});
  }

  receive(received: unknown): void {
    if (typeof received !== 'object' || received === null) return;
    const message = received as Message;
    if ('call' in message) void this.serve(message.call, message.name, message.argument);
    else if ('cancel' in message) this.serving.get(message.cancel)?.abort();
    else if (message.error === undefined) this.waiting.get(message.reply)?.resolve(message.value);
    else this.waiting.get(message.reply)?.reject(this.remoteError(message));
  }

  /** Fails every open and later call with the reason, and stops the work that the other end asked for. */
  close(reason: string | Error): void {
    this.closedWith ??= typeof reason === 'string' ? new LinkClosed(reason) : reason;
    for (const { reject } of this.waiting.values()) reject(this.closedWith);
    for (const work of this.serving.values()) work.abort();
  }

  private remoteError({ error, phrase, status }: Reply): RemoteError {
    const message = typeof error === 'string' ? error.slice(0, this.longestError) : 'It failed without saying why.';
    return new RemoteError(checkedWording(message, phrase), typeof status === 'string' ? status : undefined);
  }

  private post(message: Message, transfer: MessagePort[] = []): void {
    if (!this.closedWith) this.send(message, transfer);
  }

  private async serve(id: number, name: string, argument: unknown): Promise<void> {
    const work = new AbortController();
    this.serving.set(id, work);
    try {
      if (!Object.hasOwn(this.handlers, name)) throw new Error(`There is no call named "${name}".`);
      const handler = this.handlers[name as keyof Ours] as (argument: unknown, signal: AbortSignal) => unknown;
      this.post({ reply: id, value: await handler(argument, work.signal) });
    } catch (error) {
      const status = error instanceof RemoteError ? error.status : undefined;
      const { message, phrase } = toErrorData(error);
      this.post({ reply: id, error: message, phrase, status });
    } finally {
      this.serving.delete(id);
    }
  }
}

/** A plugin chooses what it throws, and the user is shown it. */
const LONGEST_ERROR = 1000;

/** One end of a `MessageChannel`. */
export function peerOnPort<Theirs, Ours>(port: MessagePort, handlers: Handlers<Ours>): Peer<Theirs, Ours> {
  const peer = new Peer<Theirs, Ours>((message, ports) => port.postMessage(message, ports), handlers, LONGEST_ERROR);
  port.onmessage = ({ data }) => peer.receive(data);
  return peer;
}
