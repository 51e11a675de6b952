import type { SiteAction } from '../../../client/options/site-rules';
import { SITE_ACTIONS } from '../../../client/options/site-rules';
import { later, t } from '../../../locales/translate';
import { Options } from '../../ui/forms/Options';

const NAMES = {
  block: later('Block'),
  lower: later('Lower'),
  raise: later('Raise'),
  pin: later('Pin'),
  allow: later('Always show'),
};

interface Props {
  label: string;
  value: SiteAction;
  onChange: (action: SiteAction) => void;
}

export function ActionSelect({ label, value, onChange }: Props) {
  return (
    <select
      class="input"
      aria-label={label}
      value={value}
      onChange={({ currentTarget }) => onChange(SITE_ACTIONS[currentTarget.selectedIndex] ?? value)}
    >
      <Options choices={SITE_ACTIONS.map((action) => [action, t(NAMES[action])])} />
    </select>
  );
}
