import type { SiteRules } from '../../../client/options/site-rules';
import { addRewrite, removeRewrite } from '../../../client/options/site-rules';
import { t } from '../../../locales/translate';
import { AddForm } from '../../ui/forms/AddForm';
import { Group } from '../../ui/forms/Group';
import { LabelledInput } from '../../ui/forms/LabelledInput';
import { RemovableRow } from '../../ui/forms/RemovableRow';

export function Rewrites({ rewrites }: { rewrites: SiteRules['rewrites'] }) {
  return (
    <Group title={t('Rewrites')} about={t('Open a site’s results in the front end that you prefer. The path is kept.')}>
      {rewrites.map(({ from, to }) => (
        <RemovableRow key={from} name={`${from} → ${to}`} onRemove={() => removeRewrite(from, to)}>
          <span class="grow">
            {from} → {to}
          </span>
        </RemovableRow>
      ))}
      <AddForm
        label={t('New rewrite')}
        submit={t('Add rewrite')}
        onSubmit={(entered) => addRewrite(entered('from'), entered('to'))}
      >
        <LabelledInput label={t('From host')} wide name="from" placeholder="reddit.com" required />
        <LabelledInput label={t('To host')} wide name="to" placeholder="old.reddit.com" required />
      </AddForm>
    </Group>
  );
}
