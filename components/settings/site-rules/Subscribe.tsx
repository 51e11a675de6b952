import { addRuleSubscription } from '../../../client/options/lists';
import { t } from '../../../locales/translate';
import { AddForm } from '../../ui/forms/AddForm';
import { LabelledInput } from '../../ui/forms/LabelledInput';

export function Subscribe() {
  return (
    <div class="option-stack">
      <AddForm
        label={t('New subscription')}
        submit={t('Subscribe')}
        onSubmit={(entered) => addRuleSubscription(entered('url'))}
      >
        <LabelledInput
          label={t('Address of a list')}
          wide
          name="url"
          placeholder="https://example.org/blocklist.txt"
          required
        />
      </AddForm>
      <p class="faint">{t('It is fetched without cookies: now, and then after a search, about once a day.')}</p>
    </div>
  );
}
