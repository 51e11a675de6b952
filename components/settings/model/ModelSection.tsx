import { allowModel, MODEL_FIELDS, MODEL_OWNER, PRESETS, useLacksModelAccess } from '../../../client/model/set-up';
import { saveField, useSavedValues } from '../../../client/options/fields';
import type { Field } from '../../../contract/fields';
import { isLoopback, MODEL_ID, type Model, modelIn, runsOnThisMachine } from '../../../contract/model';
import { t } from '../../../locales/translate';
import { ActionLine } from '../../ui/forms/ActionLine';
import { FieldRow } from '../../ui/forms/FieldRow';
import { Group } from '../../ui/forms/Group';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { MissingAccess } from '../access/MissingAccess';
import { ProxyOverride } from '../network/ProxyOverride';
import { ModelChoice } from './ModelChoice';

function WhatIsSent({ model }: { model: Model }) {
  const { host } = model.address;
  return (
    <Group title={t('What is sent where')}>
      <p>
        {runsOnThisMachine(model)
          ? t('Your query, and the titles and best passages of the top four results, go to {host} on this computer.', {
              host,
            })
          : t(
              'Your query, and the titles and best passages of the top four results, leave this computer through {host}. Your bookmarks, history, tabs and remembered pages never do.',
              { host },
            )}
      </p>
      <p>
        {t(
          'Sheaf fetches those four pages from their sites, without your cookies. Without the permission for that, the model gets only their snippets.',
        )}
      </p>
      <MissingAccess access={{ hosts: ['*'] }} />
    </Group>
  );
}

export function ModelSection() {
  const saved = useSavedValues(MODEL_OWNER);
  const model = modelIn(saved);
  const lacksAccess = useLacksModelAccess(model?.address);
  const { attempt, problem } = useAttempt();
  if (!saved) return null;

  const row = (field: Field) => (
    <FieldRow
      field={field}
      value={saved[field.key]}
      onSave={(value, finished) => saveField(MODEL_OWNER, field, saved[field.key], value, finished)}
    />
  );
  const preset = (address: string) => saveField(MODEL_OWNER, MODEL_FIELDS.address, saved.address, address, true);

  return (
    <>
      <Group
        title={t('An answer from your own model')}
        about={t('When you ask, your model reads the top results and writes a short answer that cites them.')}
      >
        <div class="option-line">
          <span class="grow">{t('On this computer')}</span>
          {Object.entries(PRESETS).map(([name, address]) => (
            <button key={name} type="button" class="button small" onClick={() => attempt(() => preset(address))}>
              {name}
            </button>
          ))}
        </div>
        <div class="option-stack">
          {row(MODEL_FIELDS.address)}
          {model && lacksAccess && (
            <ActionLine action={t('Allow')} onClick={() => attempt(() => allowModel(model.address))}>
              {t('Needs the browser’s permission for {what}.', { what: model.address.hostname })}
            </ActionLine>
          )}
          <Problem text={problem} />
        </div>
        {model && (
          <>
            {row(MODEL_FIELDS.key)}
            {!isLoopback(model.address) && <ProxyOverride engineId={MODEL_ID} />}
            <div class="option-stack">
              {row(MODEL_FIELDS.name)}
              <ModelChoice key={model.address.href} model={model} />
            </div>
            {row(MODEL_FIELDS.answersQuestions)}
          </>
        )}
      </Group>
      {model && <WhatIsSent model={model} />}
    </>
  );
}
