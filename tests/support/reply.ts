import type { IncomingHttpHeaders, ServerResponse } from 'node:http';

export interface SeenRequest {
  url: URL;
  method: string;
  headers: IncomingHttpHeaders;
  body: string;
  /** From the address and from a posted form. */
  params: URLSearchParams;
  at: number;
  /** The client hung up before the reply was complete. */
  aborted: boolean;
}

export interface Reply {
  status?: number;
  headers?: Record<string, string | string[]>;
  /** An object is sent as JSON, and anything else as HTML unless a header says otherwise. */
  body?: string | Uint8Array | object;
  delayMs?: number;
}

/** Returns nothing where it answers through `response` itself, or never. */
export type Responder = (
  request: SeenRequest,
  response: ServerResponse,
) => Reply | undefined | Promise<Reply | undefined>;
