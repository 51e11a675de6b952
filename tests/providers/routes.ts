import type { Responder } from '../support/reply';

/** One host's responders, by the start of the path. The first that fits answers. */
export function byPath(routes: Record<string, Responder>): Responder {
  return (request, response) => {
    const responder = Object.entries(routes).find(([start]) => request.url.pathname.startsWith(start))?.[1];
    return responder ? responder(request, response) : { status: 404, body: 'No such page.' };
  };
}

/** The page, from 1, that a parameter counting the rows before it stands for. */
export function pageAt(params: URLSearchParams, name: string, rowsPerPage: number) {
  return Math.floor(Number(params.get(name) ?? 0) / rowsPerPage) + 1;
}

/** Answers in OpenSearch's form. */
export function suggestions(parameter: string): Responder {
  return ({ params }) => {
    const text = params.get(parameter) ?? '';
    return {
      body: [text, ['facts', 'guide', 'history', 'pictures', 'near me'].map((word) => `${text.trim()} ${word}`)],
    };
  };
}
