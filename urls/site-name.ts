import { webUrl } from './hosts';

const PLAIN = /^[\w-]+(\.[\w-]+)*$/;

/** A host name as links have it: lower case, in Punycode, with no last dot. Nothing if the text is not one. */
export function hostName(text: string): string | undefined {
  const name = text.replace(/\.$/, '');
  if (name.length > 253) return undefined;
  if (PLAIN.test(name)) return name.toLowerCase();
  if (!/^(\[[\da-f:]+\]|[^\s/\\:@?#%]+)$/i.test(name)) return undefined;
  const host = webUrl(`http://${name}`)?.hostname;
  return host && (PLAIN.test(host) || host.startsWith('[')) ? host : undefined;
}

/** The host of what a user types or pastes for a site: a name, `*.name` or a whole address. */
export function typedHost(text: string): string | undefined {
  const [, host = ''] = /^(?:(?:https?|\*):\/\/)?(?:\*?\.)?([^/?#]*?)(?::\d+)?(?:[/?#]|$)/i.exec(text.trim()) ?? [];
  return hostName(host);
}

/** The host and each domain above it, nearest first. */
export function domainsOf(host: string): string[] {
  return host.split('.').map((_, index, labels) => labels.slice(index).join('.'));
}

/** People often leave out the scheme. */
export function typedUrl(text: string): URL | undefined {
  const address = text.trim();
  if (/^[a-z][\w+.-]*:\/\//i.test(address)) return webUrl(address);
  return /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?([/?#]|$)/u.test(address) ? webUrl(`https://${address}`) : undefined;
}
