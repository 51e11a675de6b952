import { useState } from 'preact/hooks';
import { catalogue } from '../../../../client/catalogue';
import type { StoreItem } from '../../../../client/options/plugin-stores';
import { arrangeItems, filterItems } from '../../../../client/options/store-items';
import type { PluginRecord } from '../../../../contract/plugin';
import { t } from '../../../../locales/translate';
import { FilterInput } from '../../../ui/forms/FilterInput';
import { Options } from '../../../ui/forms/Options';
import { groupName, StoreItemRow } from './StoreItemRow';

interface Props {
  items: readonly StoreItem[];
  installed: readonly PluginRecord[];
  onGet(item: StoreItem): void;
}

export function StoreItems({ items, installed, onGet }: Props) {
  const [text, setText] = useState('');
  const [kind, setKind] = useState('');
  if (!catalogue.value) return null;
  const shown = filterItems(arrangeItems(items, installed, catalogue.value), text, kind);
  return (
    <>
      <div class="store-filters option-line">
        <FilterInput label={t('Filter this store')} value={text} onChange={setText} />
        <select
          class="input"
          aria-label={t('Kind')}
          value={kind}
          onChange={(event) => setKind(event.currentTarget.value)}
        >
          <option value="">{t('All kinds')}</option>
          <option value="runs">{t('Runs in Sheaf')}</option>
          <Options choices={[...new Set(items.map(({ group }) => group))].map((group) => [group, groupName(group)])} />
        </select>
        <span class="faint" aria-live="polite">
          {t('{found} of {count}', { found: shown.length, count: items.length })}
        </span>
      </div>
      <ul class="plugin-list">
        {shown.map(({ item, record, isBuiltIn }) => (
          <StoreItemRow
            key={`${item.group} ${item.path}`}
            item={item}
            installed={record}
            isBuiltIn={isBuiltIn}
            onGet={() => onGet(item)}
          />
        ))}
      </ul>
    </>
  );
}
