import { useEffect, useState } from 'preact/hooks';
import { type Access, hasAccess, requestAccess } from '../../settings/permissions';
import { watchAccess } from '../../settings/watch-access';

const needsNothing = ({ hosts, sources = [] }: Access) => hosts.length + sources.length === 0;

/** Opens the browser's prompt without waiting for it. A refusal shows as access that is still missing. */
export function askFor(access: Access): void {
  if (!needsNothing(access)) requestAccess(access).catch(() => {});
}

/** Whether the browser withholds some of this, kept up to date. */
export function useAccessMissing(access: Access): boolean {
  const [missing, setMissing] = useState(false);
  useEffect(() => {
    setMissing(false);
    if (needsNothing(access)) return;
    let current = true;
    const check = async () => {
      const granted = await hasAccess(access).catch(() => false);
      if (current) setMissing(!granted);
    };
    void check();
    const stop = watchAccess(check);
    return () => {
      current = false;
      stop();
    };
  }, [JSON.stringify(access)]);
  return missing;
}
