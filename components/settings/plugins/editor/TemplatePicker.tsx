import { catalogue } from '../../../../client/catalogue';
import { fromTemplate, overrideOf } from '../../../../client/options/plugin-templates';
import { PLUGIN_KINDS, type PluginPackage } from '../../../../contract/plugin';
import { t } from '../../../../locales/translate';
import { Options } from '../../../ui/forms/Options';
import { KIND_NAMES } from '../plugin-text';

export function TemplatePicker({ onPick }: { onPick(draft: PluginPackage): void }) {
  const builtIns = catalogue.value?.engines.filter((engine) => !engine.plugin && overrideOf(engine)) ?? [];
  function pick(value: string): void {
    const kind = PLUGIN_KINDS.find((known) => known === value);
    const engine = builtIns.find(({ id }) => `override:${id}` === value);
    const draft = kind ? fromTemplate(kind) : engine && overrideOf(engine);
    if (draft) onPick(draft);
  }
  return (
    <label>
      {t('Start from')}
      <select class="input" onChange={(event) => pick(event.currentTarget.value)}>
        <Options choices={PLUGIN_KINDS.map((kind) => [kind, t(KIND_NAMES[kind])])} />
        <optgroup label={t('Override a built-in')}>
          <Options choices={builtIns.map(({ id, name }) => [`override:${id}`, name])} />
        </optgroup>
      </select>
    </label>
  );
}
