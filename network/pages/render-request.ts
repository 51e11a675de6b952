import type { HttpRequest, HttpResponse, RenderedPage } from '../../contract/http';
import { EngineError } from '../../contract/outcome';
import { phrase } from '../../contract/phrase';
import { createResponse } from '../../decoding/response';
import { normalHeaders } from '../request-headers';

/** Time kept back to read a page that never showed what was awaited, so that its engine can say why. */
const READING_TIME_MS = 700;
/** A page sets these for itself, and they would contradict it. */
const SET_BY_PAGE = /^(content-type|origin|accept|accept-encoding|sec-fetch-.+)$/;

/** The address that a page would load for this request, if there is one. */
export function renderableUrl({ url, method = 'GET', pageUrl }: HttpRequest): string | undefined {
  return method.toUpperCase() === 'GET' ? url : pageUrl;
}

/** The `page` transport: renders the request's address, and answers with the HTML that the page ends up with. */
export async function renderRequest(
  request: HttpRequest,
  openPage: () => Promise<RenderedPage>,
  deadline: number,
): Promise<HttpResponse> {
  const address = renderableUrl(request);
  if (!address)
    throw new EngineError(
      'failed',
      phrase('A {method} request cannot be rendered. Choose another connection.', { method: String(request.method) }),
    );
  const headers = Object.entries(normalHeaders(request.headers)).filter(([name]) => !SET_BY_PAGE.test(name));
  const page = await openPage();
  try {
    await page.goto(address, { settle: !request.waitFor, headers: Object.fromEntries(headers) });
    if (request.waitFor) await page.waitFor(request.waitFor, deadline - READING_TIME_MS - Date.now(), request.stillMs);
    const { url, status, contentType, content } = await page.read();
    const type = `${contentType}; charset=utf-8`;
    return { ...createResponse({ url, status, headers: [['content-type', type]], body: content }), rendered: true };
  } finally {
    await page.close();
  }
}
