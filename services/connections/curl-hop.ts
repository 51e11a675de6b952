import { fromBase64, toBase64 } from '@exodus/bytes/base64.js';
import { EngineError } from '../../contract/outcome';
import { type Phrase, phrase, phraseOf } from '../../contract/phrase';
import { createResponse } from '../../decoding/response';
import type { LinkProblem } from '../../messages/companion';
import type { SendHop } from '../../network/hop';
import { reachHost } from './companion-link';

const REASONS: Record<LinkProblem, Phrase> = {
  off: phrase('which is switched off under Network in the options'),
  private: phrase('which private windows do not use'),
  permission: phrase('which the browser has not allowed. See Network in the options'),
  restart: phrase(
    'which connects once Sheaf has been idle for a minute, or at once while its Network options are open',
  ),
  unregistered: phrase('which is not registered. Run "sheaf connect"'),
  forbidden: phrase('which is not registered for this extension. See Network in the options'),
  version: phrase('whose version does not match the extension. Update both'),
  stopped: phrase('which would not start. Run "sheaf doctor"'),
};

/** Sends through the companion's curl, or fails with the reason. It never falls back on the browser. */
export function byCurl(proxyUrl?: string): SendHop {
  const way = phrase(proxyUrl ? 'Its proxy' : 'The curl connection');
  return async ({ url, method, headers, body, useCookies, signal }) => {
    if (useCookies)
      throw new EngineError(
        'failed',
        phrase("{way} cannot carry the browser's cookies. Switch one of them off.", { way }),
      );
    const host = await reachHost();
    if (typeof host === 'string')
      throw new EngineError('failed', phrase('{way} needs the companion, {reason}.', { way, reason: REASONS[host] }));
    const request = {
      url,
      method,
      // What the browser would have added by itself.
      headers: { 'user-agent': navigator.userAgent, 'accept-language': navigator.language, ...headers },
      bodyBase64:
        body === undefined ? undefined : toBase64(typeof body === 'string' ? new TextEncoder().encode(body) : body),
      proxyUrl,
    };
    const { bodyBase64, ...answer } = await host.call('curl', request, signal).catch((error) => {
      signal.throwIfAborted();
      throw new EngineError('failed', phraseOf(error));
    });
    return createResponse({ url, ...answer, body: fromBase64(bodyBase64) });
  };
}
