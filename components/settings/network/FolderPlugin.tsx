import { requestAccess } from '../../../client/access';
import type { FolderPluginInfo } from '../../../client/options/companion';
import { approveFolderPlugin } from '../../../client/options/companion';
import { t } from '../../../locales/translate';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { hostNames } from '../../ui/wording/host-text';
import { SlotNotice } from '../plugins/SlotNotice';

export function FolderPlugin({ plugin }: { plugin: FolderPluginInfo }) {
  const { name, path, approved, awaiting, slot } = plugin;
  const { attempt, problem } = useAttempt();

  // The hosts are named, so that a change to the file since they were shown gains nothing.
  async function approve(): Promise<void> {
    if (await requestAccess({ hosts: awaiting })) await approveFolderPlugin({ path, hosts: awaiting });
  }

  return (
    <div class="option-stack" data-folder-plugin={name}>
      <div class="option-line">
        <div class="grow network-item">
          <strong>{name}</strong> <code class="faint">{path}</code>
          {approved.length > 0 && <p class="faint">{t('May contact {hosts}.', { hosts: hostNames(approved) })}</p>}
          {awaiting.length > 0 && <p class="faint">{t('Asks to contact {hosts}.', { hosts: hostNames(awaiting) })}</p>}
        </div>
        {awaiting.length > 0 && (
          <button
            type="button"
            class="button small"
            aria-label={t('Approve {name}', { name })}
            onClick={() => attempt(approve)}
          >
            {t('Approve')}
          </button>
        )}
      </div>
      {slot && <SlotNotice hasHosts={approved.length + awaiting.length > 0} wantsResults={slot.wantsResults} />}
      <Problem text={problem || plugin.phrase || plugin.error} />
    </div>
  );
}
