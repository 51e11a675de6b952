import { useState } from 'preact/hooks';
import { messageOf } from '../../engines/contract/outcome';
import { t } from '../../locales/translate';
import { requestAccess } from '../../settings/permissions';

/** Work that a click starts. It begins at once, so that it may still ask for a permission. */
export function useAttempt() {
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState('');
  async function attempt(work: () => Promise<unknown>): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setProblem('');
    await work().catch((error) => setProblem(messageOf(error)));
    setBusy(false);
  }
  return { attempt, isBusy, problem };
}

export async function askForHosts(hosts: string[]): Promise<void> {
  if (hosts.length === 0 || (await requestAccess({ hosts }))) return;
  throw new Error(t('Sheaf cannot search {hosts} without access to it.', { hosts: hosts.join(', ') }));
}
