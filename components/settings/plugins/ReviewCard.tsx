import { holderOf, register } from '../../../client/options/own-bangs';
import type { Candidate } from '../../../contract/plugin';
import { t } from '../../../locales/translate';
import { Checkbox } from '../../ui/forms/Checkbox';
import { hostNames } from '../../ui/wording/host-text';
import { typeName } from '../../ui/wording/type-names';
import { PluginFacts } from './PluginFacts';
import { PluginHeading } from './PluginHeading';
import { fullName } from './plugin-text';
import { SchemeChoices } from './SchemeChoices';
import { SlotNotice } from './SlotNotice';

interface Props {
  candidate: Candidate;
  onChange(changed: Candidate): void;
}

export function ReviewCard({ candidate, onChange }: Props) {
  const { record, overrides, hides, replaces, namesake, losesEdits, withholdsFrom = [] } = candidate;
  const { parts, wanted } = record;
  const wantsAll = wanted.includes('*');
  const newHosts = replaces ? wanted.filter((host) => host !== '*' && !replaces.wanted.includes(host)) : [];
  const required = parts.flatMap((part) => part.settings).filter((field) => field.required);
  const ids = parts.map(({ id }) => id);
  const bangs = parts.flatMap((part) => part.bang ?? part.triggers ?? []);
  function withHolder(bang: string): string {
    const name = holderOf(register.value, bang, ids)?.name;
    return name ? t('!{bang} (also the bang of {name})', { bang, name }) : `!${bang}`;
  }
  const types = parts.flatMap((part) => part.types ?? []);
  const facts: [string, string][] = [
    [t('Id'), ids.join(', ')],
    [t('Tabs'), types.map(typeName).join(', ')],
    [t('Bang'), bangs.map(withHolder).join(', ')],
    [t('Overrides'), overrides.join(', ')],
    [t('Hides'), hides.join(', ')],
    [t('Needs'), required.map((field) => field.label).join(', ')],
    [t('New hosts'), newHosts.join(', ')],
  ];
  const has = (kind: string) => parts.some((part) => part.kind === kind && !part.masks);
  const choose = (oneByOne: boolean) =>
    onChange({ ...candidate, record: { ...record, oneByOne, hosts: oneByOne ? [] : wanted } });

  return (
    <li class="plugin-review">
      <PluginHeading record={record} isNew />
      <PluginFacts facts={facts} hosts={wanted} />
      {wantsAll && (
        <div class="notice">
          <p>{t('It asks for all sites, which includes those on your own network.')}</p>
          <Checkbox class="checkbox" checked={record.oneByOne === true} onChange={choose}>
            {t('Approve hosts one by one instead')}
          </Checkbox>
        </div>
      )}
      <SchemeChoices
        record={record}
        onChange={(schemes) => onChange({ ...candidate, record: { ...record, schemes } })}
      />
      {has('transport') && <p class="faint">{t('It sees the requests and answers of the engines that use it.')}</p>}
      {has('slot') && (
        <SlotNotice hasHosts={wanted.length > 0} wantsResults={parts.some((part) => part.wantsResults)} />
      )}
      {has('status-hook') && <p class="faint">{t('It sees each query that you search for.')}</p>}
      {replaces && (
        <p class={losesEdits ? 'notice' : 'faint'}>
          {t('It replaces {name}, and keeps its settings.', { name: fullName(replaces) })}{' '}
          {losesEdits && t('You edited that version. Undo, on its card, brings your edits back.')}
        </p>
      )}
      {withholdsFrom.length > 0 && (
        <p class="notice">
          {t('It will not get your saved secrets, as you did not enter them for {hosts}.', {
            hosts: hostNames(withholdsFrom),
          })}
        </p>
      )}
      {namesake && (
        <p class="faint">
          {t('{other} is another plugin with the same file name, and stays. This one is added as {name}.', {
            other: namesake,
            name: record.name,
          })}
        </p>
      )}
    </li>
  );
}
