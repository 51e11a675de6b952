import { general, saveGeneral } from '../../../client/general';
import { t } from '../../../locales/translate';
import { SwitchRow } from '../../ui/forms/SwitchRow';

/** Off leaves each engine as it is. The general settings have every level. */
export function SafeSwitch() {
  return (
    <SwitchRow
      label={t('Safe search')}
      hint={t('Strict, for all engines.')}
      checked={general.value.safeSearch === 'strict'}
      onChange={(on) => saveGeneral({ safeSearch: on ? 'strict' : '' })}
    />
  );
}
