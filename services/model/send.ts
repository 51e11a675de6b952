import { retryAfterMs } from '../../contract/http';
import { isLoopback, MODEL_ID, modelIn, runsOnThisMachine } from '../../contract/model';
import { PhraseError, phrase } from '../../contract/phrase';
import type { ModelRequest, ModelResponse } from '../../messages/model';
import { sendByBrowser } from '../../network/browser-hop';
import { followRedirects } from '../../network/follow-redirects';
import { checkResponseSize, readBody } from '../../network/response-size';
import { hasModelAccess } from '../../permissions/model';
import { savedValues } from '../../settings/field-values';
import { MODEL_OWNER } from '../../settings/model';
import { byProxy, chooseProxy } from '../connections';
import { concealer, knownSecrets } from '../secrets';

/** Hands on whole lines, so that no key is cut in two, and resolves to what is left. */
async function streamLines(body: ReadableStream<BufferSource>, emit: (lines: string) => void): Promise<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let [rest, size] = ['', 0];
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      size += read.value.length;
      checkResponseSize(size);
      const end = read.value.lastIndexOf('\n') + 1;
      if (end > 0) emit(rest + read.value.slice(0, end));
      rest = (end > 0 ? '' : rest) + read.value.slice(end);
    }
    return rest;
  } finally {
    reader.cancel().catch(() => {});
  }
}

export async function send(
  { path, body, local }: ModelRequest,
  signal: AbortSignal,
  emit: (text: string) => void,
): Promise<ModelResponse> {
  const values = await savedValues(MODEL_OWNER);
  const model = modelIn(values);
  if (!model) throw new PhraseError('No model is set up.');
  if (local && !runsOnThisMachine(model))
    throw new PhraseError('Your own data goes only to a model on this computer. Nothing was sent.');
  const url = new URL(model.address);
  const host = url.hostname;
  url.pathname += `/${path}`;
  if (!(await hasModelAccess(url)))
    throw new PhraseError(phrase("Sheaf needs the browser's permission to contact {hosts}.", { hosts: host }));

  const conceal = concealer(await knownSecrets());
  // An answer is left as it is, since a local server's key can be an ordinary word.
  const concealErrors = (lines: string) => lines.replace(/^.*"error".*$/gm, conceal);
  async function read(response: Response): Promise<Uint8Array> {
    if (!response.ok || !response.body) return readBody(response);
    return new TextEncoder().encode(await streamLines(response.body, (lines) => emit(concealErrors(lines))));
  }

  const proxyUrl = isLoopback(url) ? undefined : await chooseProxy(MODEL_ID);
  const sendHop = proxyUrl ? byProxy(proxyUrl) : sendByBrowser;
  const headers = {
    ...(body && { 'content-type': 'application/json' }),
    ...(values.key && { authorization: `Bearer ${values.key}` }),
  };
  const response = await followRedirects(
    { url: url.href, method: body ? 'POST' : 'GET', headers, body, redirect: 'error' },
    { scope: { id: MODEL_ID, hosts: [host] }, send: (hop) => sendHop({ ...hop, read }), signal },
  );
  const { status, text } = response;
  return { status, retryAfterMs: retryAfterMs(response), text: status < 300 ? concealErrors(text) : conceal(text) };
}
