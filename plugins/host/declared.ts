import type { PluginPart } from '../../contract/plugin';
import { webUrl } from '../../urls/hosts';
import { withHostFields } from './answers';

const TRANSPORTS: Record<string, string> = {
  curl: 'curl',
  'curl-impersonate': 'curl',
  'curl-fallback': 'auto',
  auto: 'auto',
  page: 'page',
  fetch: 'fetch',
};

/** Spaces and commas separate the ids in a list, so an id cannot contain them. */
const asId = (text: string) => text.trim().replace(/[\s,]+/g, '-');

/** Degoog's `file` tab is our `files`. */
const ownType = (type: string) => (type === 'file' ? 'files' : type);

/** One of Degoog's built-in transports by our name for it. */
export function ownTransport(name = ''): string | undefined {
  return Object.hasOwn(TRANSPORTS, name) ? TRANSPORTS[name] : undefined;
}

/**
 * Gives each part its id. Secrets are stored by id, so no plugin may get a built-in's id together with settings. Degoog's
 * kinds have settings, and get a prefix such as `engine-`. Snow's kinds choose their ids, and get no settings.
 */
export function nameParts(pluginName: string, parts: readonly PluginPart[]): PluginPart[] {
  return parts.map((part) => {
    const named = { ...part, transport: ownTransport(part.transport), masks: undefined };
    if (part.kind === 'degoog-engine') {
      return { ...named, id: asId(`engine-${pluginName}`), types: part.types?.map(ownType) };
    }
    if (part.kind === 'autocomplete') return { ...named, id: asId(`autocomplete-${pluginName}`) };
    if (part.kind === 'command' || part.kind === 'slot') {
      return { ...named, id: asId(`${part.kind}-${pluginName}`), settings: withHostFields(part) };
    }
    if (part.kind === 'transport') return { ...named, id: asId(`transport-${part.id}`) };
    return { ...named, id: asId(part.id), settings: [], masks: part.masks };
  });
}

function hostPattern(written: string): string | undefined {
  const entry = written.trim();
  if (entry === '*') return entry;
  const [, star = '', rest] = /^(?:[a-z*]+:\/\/)?(\*\.)?(.*)$/i.exec(entry) ?? [];
  const host = webUrl(`https://${rest}`)?.hostname;
  return host && /^([\w.-]+|\[[\da-f:]+\])$/.test(host) ? star + host : undefined;
}

/** `outgoingHosts`, where a plugin has it. */
export function declaredHosts(outgoingHosts: unknown): string[] | undefined {
  if (!Array.isArray(outgoingHosts) && typeof outgoingHosts !== 'string') return undefined;
  const hosts = [outgoingHosts].flat().flatMap((entry) => (typeof entry === 'string' && hostPattern(entry)) || []);
  return hosts.includes('*') ? ['*'] : [...new Set(hosts)];
}
