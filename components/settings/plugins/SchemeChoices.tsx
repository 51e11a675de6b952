import type { PluginRecord } from '../../../contract/plugin';
import { t } from '../../../locales/translate';
import { Checkbox } from '../../ui/forms/Checkbox';

/** Which other programs a plugin's rows may open. */
export function SchemeChoices({ record, onChange }: { record: PluginRecord; onChange(schemes: string[]): void }) {
  const { wantedSchemes = [], schemes = [] } = record;
  const choose = (scheme: string, on: boolean) =>
    onChange([...schemes.filter((other) => other !== scheme), ...(on ? [scheme] : [])]);
  return (
    <>
      {wantedSchemes.map((scheme) => (
        <Checkbox
          key={scheme}
          class="checkbox"
          checked={schemes.includes(scheme)}
          onChange={(on) => choose(scheme, on)}
        >
          {t('Allow {scheme} links, which open another program', { scheme: `${scheme}:` })}
        </Checkbox>
      ))}
    </>
  );
}
