import { useEffect, useState } from 'preact/hooks';
import type { Declaration, EngineInfo } from '../contract/engine';
import { t } from '../locales/translate';
import { type Access, hasAccess, requestAccess, watchAccess } from '../permissions/access';
import type { Choices } from '../settings/engine-choices';
import { hostsInValues } from '../urls/hosts';

export { type Access, hasAccess, requestAccess } from '../permissions/access';
export { allowAccess, consentTo } from '../permissions/consent';

const needsNothing = ({ hosts, sources = [] }: Access) => hosts.length + sources.length === 0;

/** Opens the browser's prompt without waiting for it. A refusal shows as access that is still missing. */
export function askFor(access: Access): void {
  if (!needsNothing(access)) requestAccess(access).catch(() => {});
}

async function withheld<Part>(parts: readonly Part[], accessTo: (part: Part) => Access): Promise<Part[]> {
  const granted = await Promise.all(parts.map((part) => hasAccess(accessTo(part)).catch(() => false)));
  return parts.filter((_, index) => !granted[index]);
}

/** The part of `access` that the browser withholds, if any, kept up to date. */
export function useMissingAccess(access: Access): Access | undefined {
  const [missing, setMissing] = useState<Access>();
  useEffect(() => {
    let current = true;
    async function check() {
      const hosts = await withheld(access.hosts, (host) => ({ hosts: [host] }));
      const sources = await withheld(access.sources ?? [], (source) => ({ hosts: [], sources: [source] }));
      if (current) setMissing({ hosts, sources });
    }
    void check();
    const stop = watchAccess(check);
    return () => {
      current = false;
      stop();
    };
  }, [JSON.stringify(access)]);
  return missing && !needsNothing(missing) ? missing : undefined;
}

/** All that the browser must allow for it to run. Worked out with no waiting, so that a click can ask for it. */
export function accessFor(owner: Declaration & Pick<EngineInfo, 'source'>, choices: Choices = {}): Access {
  return {
    hosts: [...new Set([...owner.hosts, ...(choices.extraHosts ?? []), ...hostsInValues(choices.values ?? {})])],
    sources: owner.source && owner.source !== 'memory' ? [owner.source] : [],
  };
}

export function allAccess(needs: readonly Access[]): Access {
  return {
    hosts: [...new Set(needs.flatMap(({ hosts }) => hosts))],
    sources: [...new Set(needs.flatMap(({ sources = [] }) => sources))],
  };
}

/** Call it before any `await` in a click's handler. Throws if the user declines. */
export async function askForHosts(hosts: string[]): Promise<void> {
  if (hosts.length === 0 || (await requestAccess({ hosts }))) return;
  throw new Error(t('Sheaf cannot search {hosts} without access to it.', { hosts: hosts.join(', ') }));
}
