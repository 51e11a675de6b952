import { excludeSites, hostIn, includeSite } from '../../../client/memory/changes';
import { offerUndo } from '../../../client/options/undo';
import { t } from '../../../locales/translate';
import { AddForm } from '../../ui/forms/AddForm';
import { Group } from '../../ui/forms/Group';
import { RemovableRow } from '../../ui/forms/RemovableRow';
import { forgetWithUndo } from './forget-with-undo';

async function exclude(host: string): Promise<void> {
  await excludeSites([host]);
  await forgetWithUndo({ kind: 'site', host }, t('Forgot {host}.', { host }), () => includeSite(host));
}

async function include(host: string): Promise<void> {
  await includeSite(host);
  offerUndo(t('Removed {name}.', { name: host }), () => excludeSites([host]));
}

export function ExcludedSites({ sites }: { sites: string[] }) {
  return (
    <Group
      title={t('Excluded sites')}
      about={t('Nothing is kept from these or their subdomains. Adding one forgets it.')}
    >
      {sites.map((host) => (
        <RemovableRow key={host} name={host} onRemove={() => include(host)}>
          <span class="grow">{host}</span>
        </RemovableRow>
      ))}
      <AddForm
        label={t('Exclude a site')}
        submit={t('Exclude')}
        onSubmit={(entered) => exclude(hostIn(entered('site')))}
      >
        <input class="input" name="site" aria-label={t('Site to exclude')} placeholder="example.org" required />
      </AddForm>
    </Group>
  );
}
