import { useState } from 'preact/hooks';
import type { SiteAction, SiteRules } from '../../../client/options/site-rules';
import { neededHost, removeRule, setRule } from '../../../client/options/site-rules';
import { t } from '../../../locales/translate';
import { AddForm } from '../../ui/forms/AddForm';
import { FilterInput } from '../../ui/forms/FilterInput';
import { Group } from '../../ui/forms/Group';
import { LabelledInput } from '../../ui/forms/LabelledInput';
import { Problem } from '../../ui/forms/Problem';
import { RemovableRow } from '../../ui/forms/RemovableRow';
import { useAttempt } from '../../ui/forms/use-attempt';
import { ActionSelect } from './ActionSelect';
import { PasteRules } from './PasteRules';

const MOST_SHOWN = 12;

export function OwnRules({ rules }: { rules: SiteRules['own'] }) {
  const [action, setAction] = useState<SiteAction>('block');
  const [filter, setFilter] = useState('');
  const [most, setMost] = useState(MOST_SHOWN);
  const { attempt, problem } = useAttempt();
  const found = rules.filter(({ host }) => host.includes(filter.trim().toLowerCase()));

  return (
    <Group
      title={t('Your rules')}
      about={t('A rule covers the site and its subdomains. You can also make one from any result’s menu.')}
    >
      <AddForm
        label={t('New rule')}
        submit={t('Add rule')}
        onSubmit={(entered) => setRule(neededHost(entered('site')), action)}
      >
        <LabelledInput label={t('Site')} wide name="site" placeholder="example.org" required />
        <ActionSelect label={t('Action')} value={action} onChange={setAction} />
      </AddForm>
      <PasteRules />
      {(rules.length > MOST_SHOWN || filter) && (
        <div class="option-line">
          <FilterInput label={t('Find a rule')} value={filter} onChange={setFilter} />
          <span class="faint">{t('{found} of {count}', { found: found.length, count: rules.length })}</span>
        </div>
      )}
      <Problem text={problem} />
      {found.slice(0, most).map(({ host, action: current }) => (
        <RemovableRow key={host} name={host} onRemove={() => removeRule(host)}>
          <span class="grow">{host}</span>
          <ActionSelect
            label={t('Rule for {host}', { host })}
            value={current}
            onChange={(chosen) => attempt(() => setRule(host, chosen))}
          />
        </RemovableRow>
      ))}
      {found.length > most && (
        <div>
          <button type="button" class="button small" onClick={() => setMost(most + 200)}>
            {t('Show more')}
          </button>
        </div>
      )}
    </Group>
  );
}
