import { ownBangs } from '../../../client/bangs';
import { catalogue } from '../../../client/catalogue';
import { addRedirect } from '../../../client/options/own-bangs';
import { t } from '../../../locales/translate';
import { AddForm } from '../../ui/forms/AddForm';
import { Group } from '../../ui/forms/Group';
import { LabelledInput } from '../../ui/forms/LabelledInput';
import { BangLists } from './BangLists';
import { BangRow } from './BangRow';
import { GroupForm } from './GroupForm';
import { Lenses } from './Lenses';

export function Bangs() {
  if (!catalogue.value) return null;
  const { engines } = catalogue.value;
  const { redirects, groups, lenses } = ownBangs.value;
  const nameOf = (id: string) => engines.find((engine) => engine.id === id)?.name ?? t('{id} (not available)', { id });

  return (
    <>
      <Group title={t('Your bangs')} about={t('A bang sends the search to another site. %s stands for the query.')}>
        {redirects.map(({ bang, name, url }) => (
          <BangRow key={bang} bang={bang} name={name} target={url} kind="redirects" />
        ))}
        <AddForm
          label={t('New bang')}
          submit={t('Add bang')}
          onSubmit={(entered) => addRedirect(entered('bang'), entered('name'), entered('url'))}
        >
          <LabelledInput label={t('Bang')} name="bang" placeholder="!osm" required />
          <LabelledInput label={t('Name')} name="name" placeholder={t('Optional')} />
          <LabelledInput label={t('Address')} wide name="url" placeholder="https://example.org/search?q=%s" required />
        </AddForm>
      </Group>
      <BangLists />
      <Group title={t('Groups of engines')} about={t('A group’s bang searches just its engines, on or off.')}>
        {groups.map(({ bang, name, engines: ids }) => (
          <BangRow key={bang} bang={bang} name={name} target={ids.map(nameOf).join(', ')} kind="groups" />
        ))}
        <GroupForm engines={engines} />
      </Group>
      <Lenses own={lenses} engines={engines} />
    </>
  );
}
