import type { CurlRequest } from '../protocol/calls';

/** By curl's exit code. */
const CAUSES: Record<number, string> = {
  6: 'was not found. Check the network connection',
  7: 'refused the connection',
  18: 'broke off its answer',
  28: 'did not answer in time',
  35: 'has no secure connection that curl can make',
  52: 'closed the connection without an answer',
  60: 'has a certificate that curl does not trust',
};

const proxyName = (proxyUrl: string) => proxyUrl.replace(/^.*(\/\/|@)/, '');

export function proxyRefusal(proxyUrl: string): string {
  return `The proxy ${proxyName(proxyUrl)} ${proxyUrl.includes('@') ? 'refused the login' : 'needs a login'}.`;
}

/** Puts a failure into plain words, which never hold the proxy's login. */
export function curlFailure({ url, proxyUrl }: CurlRequest, code: unknown, errors: string): string {
  if (code === 'ENOENT')
    return 'curl is not installed, or not on the PATH that the browser or the command was started with.';
  const host = new URL(url).hostname;
  const cause = errors.replace(/^curl: (\(\d+\) )?|\/\/\S*@|\.?\s*$/gm, '').split('\n')[0] || `curl ended with ${code}`;
  if (!proxyUrl) return `${host} ${CAUSES[Number(code)] ?? `could not be reached: ${cause}`}.`;
  if (/\b407\b|rejected by the SOCKS5|authentication method/i.test(cause)) return proxyRefusal(proxyUrl);
  if (code === 5) return `The proxy ${proxyName(proxyUrl)} was not found.`;
  if (code === 7 && !/SOCKS/.test(cause)) return `The proxy ${proxyName(proxyUrl)} refused the connection.`;
  return `${host} could not be reached through the proxy ${proxyName(proxyUrl)}: ${cause}.`;
}
