import { useState } from 'preact/hooks';
import type { Choices } from '../../../client/engines';
import { saveChoices } from '../../../client/engines';
import {
  changePlugin,
  requestRemoval,
  switchPlugin,
  undoRemoval,
  undoReplacement,
} from '../../../client/options/plugins';
import { offerUndo } from '../../../client/options/undo';
import { hookOwnerId, type PluginProblem, type PluginRecord } from '../../../contract/plugin';
import { t } from '../../../locales/translate';
import { hostsInValues } from '../../../urls/hosts';
import { Problem } from '../../ui/forms/Problem';
import { Switch } from '../../ui/forms/Switch';
import { mayLeave } from '../../ui/forms/unsaved';
import { useAttempt } from '../../ui/forms/use-attempt';
import { singleClick } from '../../ui/single-click';
import { SettingsForm } from '../access/SettingsForm';
import { BangClashes } from '../bangs/BangClashes';
import { PluginFacts } from './PluginFacts';
import { PluginHeading } from './PluginHeading';
import { PluginNotices } from './PluginNotices';
import { removalText, titleOf } from './plugin-text';
import { ReplacedVersion } from './ReplacedVersion';
import { SchemeChoices } from './SchemeChoices';
import { WithheldSecrets } from './WithheldSecrets';

interface Props {
  record: PluginRecord;
  choices: Record<string, Choices>;
  problem?: PluginProblem;
  onEdit(): void;
}

export function PluginCard({ record, choices, problem, onEdit }: Props) {
  const { key, parts, origin } = record;
  const configurable = parts.filter((part) => part.settings.length > 0);
  const asked = new URLSearchParams(location.search).get('configure');
  const [isOpen, setOpen] = useState(configurable.some(({ id }) => id === asked));
  const { attempt, problem: failure } = useAttempt();

  const ids = [...parts.map((part) => part.id), hookOwnerId(record)];
  const added = ids.flatMap((id) => [...(choices[id]?.extraHosts ?? []), ...hostsInValues(choices[id]?.values ?? {})]);
  const bangs = parts.flatMap((part) => part.triggers ?? []).map((word) => `!${word}`);
  const hosts = [...new Set([...record.hosts, ...added])];

  // An engine that overrides nothing has one switch, here and among the engines.
  const engine = parts.find((part) => part.kind === 'degoog-engine' && parts.length === 1);
  const isOn = engine ? (choices[engine.id]?.enabled ?? !engine.settings.some((field) => field.required)) : !record.off;
  const turn = (on: boolean) =>
    attempt(() => (engine ? saveChoices(engine.id, { enabled: on }) : switchPlugin({ key, on })));
  async function remove(): Promise<void> {
    const removed = await requestRemoval(key);
    if (removed) offerUndo(removalText(removed), () => undoRemoval(removed));
  }
  const isUnavailable = isOn && parts.some((part) => part.kind === 'transport' && !part.available);

  return (
    <li class="card plugin-card" data-plugin={record.name}>
      <div class="plugin-top">
        <PluginHeading record={record} />
        <Switch label={titleOf(record)} on={isOn} onChange={turn} />
      </div>
      <PluginFacts
        facts={[
          [t('Id'), parts.map((part) => (part.masks ? t('{id} (hidden)', { id: part.id }) : part.id)).join(', ')],
          [t('Bang'), bangs.join(', ')],
          [t('Source'), origin?.kind === 'store' ? origin.store.replace('https://', '') : origin?.path],
        ]}
        hosts={hosts}
      />
      {isUnavailable && (
        <p class="notice">{t('It says that it is not ready, so engines cannot pick it. Check its settings.')}</p>
      )}
      <SchemeChoices record={record} onChange={(schemes) => attempt(() => changePlugin(key, () => ({ schemes })))} />
      <BangClashes isMine={({ kind, id }) => /^(engine|command)$/.test(kind) && ids.includes(id)} />
      <PluginNotices record={record} hosts={hosts} problem={problem} />
      {configurable.map((part) => (
        <WithheldSecrets key={part.id} part={part} />
      ))}
      <ReplacedVersion record={record} onUndo={() => attempt(() => undoReplacement(key))} />
      <Problem text={failure} />
      <div class="option-line">
        {configurable.length > 0 && (
          <button
            type="button"
            class="button small"
            aria-expanded={isOpen}
            onClick={({ currentTarget }) => mayLeave(currentTarget.closest('li')) && setOpen(!isOpen)}
          >
            {t('Configure')}
          </button>
        )}
        {origin?.kind !== 'folder' && (
          <button type="button" class="button small" onClick={onEdit}>
            {t('Edit')}
          </button>
        )}
        <button type="button" class="button small danger" onClick={singleClick(() => attempt(remove))}>
          {t('Remove')}
        </button>
      </div>
      {isOpen && configurable.map((part) => <SettingsForm key={part.id} owner={part} />)}
    </li>
  );
}
