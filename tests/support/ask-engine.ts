import { EngineError } from '../../contract/outcome';
import { createResponse } from '../../decoding/response';
import { builtInEngines } from '../../engines/built-ins';

/** Runs a built-in with no browser. `reply` is what every request gets, or a function from the request to that. */
export async function askEngine(id, reply, request = {}) {
  const engine = builtInEngines.find((builtIn) => builtIn.id === id);
  const sent = [];
  async function fetch(outgoing) {
    const url = new URL(outgoing.url);
    const given = typeof outgoing.body === 'string' ? outgoing.body : '';
    const form = given.startsWith('{') ? Object.entries(JSON.parse(given)) : new URLSearchParams(given);
    sent.push({ ...outgoing, host: url.hostname, params: Object.fromEntries([...url.searchParams, ...form]) });
    const { status = 200, headers = {}, body = '' } = typeof reply === 'function' ? await reply(outgoing) : reply;
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    return createResponse({ url: outgoing.url, status, headers: Object.entries(headers), body: text });
  }
  const defaults = { query: 'sea otter', type: engine.types[0], page: 1, time: 'any', safe: 'off', settings: {} };
  try {
    const answer = await engine.search({ ...defaults, ...request }, { fetch, signal: new AbortController().signal });
    const found = answer.recovered ? 'recovered' : 'results';
    return { ...answer, outcome: answer.results.length > 0 ? found : 'empty', sent };
  } catch (error) {
    if (!(error instanceof EngineError)) throw error;
    return { results: [], outcome: error.outcome, error, sent };
  }
}
