import { allowAccess, askFor, useMissingAccess } from '../../../client/access';
import { approvePluginHosts } from '../../../client/options/plugins';
import { wordingOf } from '../../../contract/phrase';
import type { PluginProblem, PluginRecord } from '../../../contract/plugin';
import { t } from '../../../locales/translate';

import { ActionLine } from '../../ui/forms/ActionLine';
import { hostNames } from '../../ui/wording/host-text';

interface Props {
  record: PluginRecord;
  /** Every host that it may contact. */
  hosts: string[];
  problem?: PluginProblem;
}

/** What stands between a plugin and its work, each with the click that removes it. */
export function PluginNotices({ record, hosts, problem }: Props) {
  const missing = useMissingAccess({ hosts });
  const remedy = problem?.remedy?.kind === 'allow' ? problem.remedy : undefined;
  const refused = remedy?.hosts.filter((host) => !hosts.includes(host) && !hosts.includes('*')) ?? [];
  const unapproved = record.oneByOne ? [] : record.wanted.filter((host) => !hosts.includes(host));

  function allow(): void {
    if (remedy && refused.length > 0) void allowAccess(remedy.id, { hosts: refused });
    else askFor({ hosts: [...hosts, ...unapproved] });
    if (refused.length === 0 && unapproved.length > 0) void approvePluginHosts(record.key);
  }

  const waiting = refused.length > 0 ? refused : unapproved;
  return (
    <>
      {problem && !remedy && <p class="notice error">{t(wordingOf(problem))}</p>}
      {(waiting.length > 0 || missing) && (
        <ActionLine action={t('Allow access')} onClick={allow}>
          {waiting.length > 0
            ? t('It wants to contact: {hosts}', { hosts: hostNames(waiting) })
            : t('The browser has not yet given Sheaf access to its hosts.')}
        </ActionLine>
      )}
    </>
  );
}
