import type { EngineContext } from '../../contract/engine';
import type { HttpResponse } from '../../contract/http';
import { createResponse } from '../../decoding/response';

export interface SeenPage {
  /** The address that the plugin asked for. */
  asked: string;
  response: HttpResponse;
}

/** The context, and a way to learn the last page that the plugin read through it. */
export function notingPages(context: EngineContext): { noting: EngineContext; last(): SeenPage | undefined } {
  let last: (() => SeenPage) | undefined;
  const noting: EngineContext = {
    ...context,
    async fetch(request) {
      const response = await context.fetch(request);
      last = () => ({ asked: request.url, response });
      return response;
    },
    async openPage() {
      const page = await context.openPage();
      let asked = '';
      return {
        ...page,
        goto(url, options) {
          asked = url;
          return page.goto(url, options);
        },
        async read() {
          const snapshot = await page.read();
          const { url, status, content: body } = snapshot;
          last = () => ({ asked, response: createResponse({ url, status, headers: [], body }) });
          return snapshot;
        },
      };
    },
  };
  return { noting, last: () => last?.() };
}
