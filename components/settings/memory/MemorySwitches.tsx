import { useId } from 'preact/hooks';
import { EVERY_SITE, keepResults, keepText } from '../../../client/memory/changes';
import { memorySettings } from '../../../client/memory/settings';
import { t } from '../../../locales/translate';
import { Problem } from '../../ui/forms/Problem';
import { Switch } from '../../ui/forms/Switch';
import { useAttempt } from '../../ui/forms/use-attempt';
import { MissingAccess } from '../access/MissingAccess';
import '../../ui/forms/FieldRow.css';

interface Props {
  label: string;
  hint: string;
  isOn: boolean;
  onChange(isOn: boolean): Promise<void>;
}

/** It looks like any other switch, but the stable surface promises the role of a checkbox. */
function CheckboxRow({ label, hint, isOn, onChange }: Props) {
  const id = useId();
  const { attempt, problem } = useAttempt();
  const change = (wanted: boolean) => attempt(() => onChange(wanted));

  return (
    <div class="field" data-type="toggle" data-beside="true">
      <div class="field-text">
        <div class="field-label">
          <label for={id}>{label}</label>
        </div>
        <p id={`${id}-about`} class="faint">
          {hint}
        </p>
      </div>
      <Switch id={id} role="checkbox" describedBy={`${id}-about`} on={isOn} onChange={change} />
      <Problem text={problem} />
    </div>
  );
}

export function MemorySwitches() {
  const settings = memorySettings.value;
  if (!settings) return null;
  return (
    <>
      <CheckboxRow
        label={t('Remember the results that I open')}
        hint={t('Your search, the result and the date.')}
        isOn={settings.keepsResults}
        onChange={keepResults}
      />
      <CheckboxRow
        label={t('Remember their text too')}
        hint={t('The browser asks for access to all sites. Sheaf reads only the tab that you opened from a result.')}
        isOn={settings.keepsText}
        onChange={keepText}
      />
      {settings.keepsText && <MissingAccess access={EVERY_SITE} />}
    </>
  );
}
