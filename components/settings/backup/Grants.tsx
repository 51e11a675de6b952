import { engineName } from '../../../client/catalogue';
import type { Backup } from '../../../client/options/backup';
import { engineSettingsIn } from '../../../client/options/backup';
import { t } from '../../../locales/translate';
import { hostsInValues } from '../../../urls/hosts';
import { hostNames } from '../../ui/wording/host-text';

/** What a backup's settings let engines do beyond what they declare, which no plugin's review shows. */
export function Grants({ backup }: { backup: Backup }) {
  const { choices, secrets, sites } = engineSettingsIn(backup);

  const grants = Object.keys({ ...choices, ...secrets }).flatMap((id) => {
    const { enabled, useCookies, cookieSites, extraHosts = [], values } = choices[id] ?? {};
    const name = engineName(id);
    const hosts = hostNames([...new Set([...extraHosts, ...hostsInValues({ ...values, ...secrets[id] })])]);
    const site = sites?.find((added) => added.id === id);
    return [
      ...(site && enabled ? [t('With this backup, {name} joins every search of its type.', { name: site.name })] : []),
      ...(useCookies ? [t('With this backup, {name} uses the browser’s cookies.', { name })] : []),
      ...(useCookies && cookieSites ? [t('They go to {sites}.', { sites: cookieSites.join(', ') })] : []),
      ...(hosts ? [t('With this backup, {name} may contact {hosts}.', { name, hosts })] : []),
    ];
  });

  if (grants.length === 0) return null;
  return (
    <div class="notice">
      {grants.map((grant) => (
        <p key={grant}>{grant}</p>
      ))}
    </div>
  );
}
