import type { HttpRequest, HttpResponse } from '../../contract/http';
import type { EngineError } from '../../contract/outcome';
import { providerSays } from '../../reading/status';
import { wrongSetting } from './settings';

/** What the engines share that search an official API with the user's own key. */
export const KEYED_API = {
  types: ['web'],
  onByDefault: false,
  rateLimit: { intervalMs: 250 },
  settings: [{ key: 'key', label: 'API key', type: 'password', required: true, secret: true }],
} as const;

/** `pageUrl` is what a person can open in its place. */
export function jsonPost(url: string, pageUrl: string, headers: Record<string, string>, body: object): HttpRequest {
  return {
    url,
    pageUrl,
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
}

export const keyRefused = (engineId: string) => wrongSetting(engineId, 'The provider did not accept the API key.');

/** `message` is the API's own message, such as that the credit has run out. A 429 is left to rest the engine. */
export function apiFailure(engineId: string, { status }: HttpResponse, message?: string): EngineError | undefined {
  if (status === 401) return keyRefused(engineId);
  return message && status >= 400 && status !== 429 ? providerSays(message) : undefined;
}
