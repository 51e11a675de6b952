import browser from 'webextension-polyfill';
import { messageOf } from '../engines/contract/outcome';

type Reply<Value> = { value: Value } | { error: string };

export interface Call<Argument, Value> {
  /** From a page. Rejects with the handler's message if that throws. */
  (argument: Argument): Promise<Value>;
  /** In the background, at the top level, so that a message can wake it. */
  handle(handler: (argument: Argument) => Value | Promise<Value>): void;
}

/** Content scripts run beside other people's pages, so only Sheaf's own pages are listened to. */
export function isOwnPage(sender: browser.Runtime.MessageSender | undefined): boolean {
  return sender?.url?.startsWith(browser.runtime.getURL('/')) ?? false;
}

/** One typed request from a page to the background. Both argument and value travel as JSON. */
export function defineCall<Argument = void, Value = void>(name: string): Call<Argument, Value> {
  async function send(argument: Argument): Promise<Value> {
    const reply: Reply<Value> | undefined = await browser.runtime.sendMessage({ call: name, argument });
    if (!reply) throw new Error(`Sheaf's background did not answer "${name}".`);
    if ('error' in reply) throw new Error(reply.error);
    return reply.value;
  }

  function handle(handler: (argument: Argument) => Value | Promise<Value>): void {
    async function answer(argument: Argument): Promise<Reply<Value>> {
      try {
        return { value: await handler(argument) };
      } catch (error) {
        return { error: messageOf(error) };
      }
    }
    browser.runtime.onMessage.addListener((message: unknown, sender: browser.Runtime.MessageSender) => {
      const { call, argument } = (message ?? {}) as { call?: string; argument: Argument };
      return call === name && isOwnPage(sender) ? answer(argument) : undefined;
    });
  }

  return Object.assign(send, { handle });
}
