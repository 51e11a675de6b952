import type { Readable, Writable } from 'node:stream';

export type DevTools = <Result = unknown>(method: string, params?: object, sessionId?: string) => Promise<Result>;

/** The DevTools protocol over a browser's pipe, which unlike a debugging port is open to no other program. */
export function devToolsOver(toBrowser: Writable, fromBrowser: Readable): DevTools {
  const waiting = new Map<number, (reply: { result?: unknown; error?: { message: string } }) => void>();
  const closed = { error: { message: 'The browser has closed.' } };
  let lastId = 0;
  let unread = '';

  toBrowser.on('error', () => {});
  fromBrowser
    .setEncoding('utf8')
    .on('error', () => {})
    .on('data', (text: string) => {
      const messages = (unread + text).split('\0');
      unread = messages.pop() ?? '';
      for (const reply of messages.map((message) => JSON.parse(message))) waiting.get(reply.id)?.(reply);
    })
    .on('close', () => {
      for (const settle of waiting.values()) settle(closed);
    });

  return <Result>(method: string, params = {}, sessionId?: string) =>
    new Promise<Result>((resolve, reject) => {
      if (fromBrowser.destroyed) return reject(new Error(closed.error.message));
      const id = ++lastId;
      waiting.set(id, ({ result, error }) => {
        waiting.delete(id);
        if (error) reject(new Error(error.message));
        else resolve(result as Result);
      });
      toBrowser.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });
}
