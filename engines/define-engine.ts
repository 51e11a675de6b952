import type { Answer, Engine, EngineInfo, EngineRequest } from './contract/engine';
import type { HttpRequest, HttpResponse } from './contract/http';

interface Parts extends EngineInfo {
  request(request: EngineRequest): HttpRequest;
  parse(response: HttpResponse, request: EngineRequest): Answer;
}

/** An engine that makes one request for each page. Both halves are pure. */
export function defineEngine({ request: build, parse, ...info }: Parts): Engine {
  return { ...info, search: async (request, context) => parse(await context.fetch(build(request)), request) };
}
