import { hostsInValues, webUrl } from '../urls/hosts';
import type { FieldValues } from './fields';

/** The model's settings and key are stored as an engine's are, under this id, which no plugin may take. */
export const MODEL_ID = 'answer-model';

export interface Model {
  /** The API's root, such as `http://127.0.0.1:11434/v1`. */
  address: URL;
  /** Blank until one is chosen. */
  name: string;
  /** A query that ends in a question mark asks it. */
  answersQuestions: boolean;
}

/** Nothing until an address is set. People paste a server's bare address, or that of its chat endpoint. */
export function modelIn({ address = '', name = '', answersQuestions }: FieldValues = {}): Model | undefined {
  const url = webUrl(String(address));
  // A browser also reads `https:example.org`, but a backup's review and the key's guard would not see that host.
  if (!url || !hostsInValues({ address }).includes(url.hostname)) return undefined;
  url.pathname = url.pathname.replace(/(\/chat\/completions)?\/*$/, '') || '/v1';
  return { address: url, name: String(name), answersQuestions: answersQuestions === 'true' };
}

export const isLoopback = ({ hostname }: URL) => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);

/** Ollama passes a model whose name ends in "cloud" on to its own servers. */
export const runsOnThisMachine = ({ address, name }: Model) => isLoopback(address) && !/[:-]cloud$/i.test(name);
