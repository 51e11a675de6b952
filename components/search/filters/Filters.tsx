import { X } from 'lucide-preact';
import { useState } from 'preact/hooks';
import { general } from '../../../client/general';
import type { SortOrder } from '../../../client/search/list/saved-view';
import type { Planned } from '../../../client/search/session';
import { usualFilters } from '../../../client/usual-filters';
import type { ImageFilters, TimeFilter } from '../../../contract/engine';
import { OWN_TYPE } from '../../../contract/local';
import type { SearchParams } from '../../../contract/search';
import { t } from '../../../locales/translate';
import { SEVERAL } from '../../ui/forms/LanguageBoxes';
import { memo } from '../../ui/memo';
import { IMAGE_CHOICES, TIMES } from '../../ui/wording/filter-choices';
import { tagsIn } from '../../ui/wording/place-names';
import { BangOffers } from './BangOffers';
import { DateRange } from './DateRange';
import { type Choice, FilterSelect, keepFocusOn } from './FilterSelect';
import { showsAllFilters } from './FiltersButton';
import { LensSelect } from './LensSelect';
import { LanguageSelect, RegionSelect } from './PlaceSelects';
import { SafeSelect } from './SafeSelect';
import { SeveralLanguages } from './SeveralLanguages';
import './Filters.css';

interface Props {
  params: SearchParams;
  planned?: Planned;
  sort: SortOrder;
  onSort: (order: SortOrder) => void;
  onSearch: (params: SearchParams) => void;
}

const DATED_TYPES = ['news', 'videos', 'discussions', 'papers'];

const translated = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]): Choice => [value, t(label)]);

/** Its lists have a hundred choices, which no engine's answer changes. */
export const Filters = memo(({ params, planned, sort, onSort, onSearch }: Props) => {
  const [custom, setCustom] = useState(params.time === 'custom' || (!params.time && Boolean(params.from)));
  const [isTicking, setTicking] = useState(false);
  const usual = usualFilters(general.value);
  const type = planned?.type ?? params.type ?? 'web';
  // One that the address names is still shown, so that it can be taken off.
  const isOwnData = type === OWN_TYPE && !params.lang && !params.region && !params.safe;
  const change = (changes: Partial<SearchParams>) => onSearch({ ...params, ...changes });
  const unlessAny = (value: string) => (value === 'any' ? undefined : value);
  const only = params.engines?.map((id) => planned?.engineNames[id] ?? id).join(', ');

  function changeTime(time: string) {
    setCustom(time === 'custom');
    if (time !== 'custom') change({ time: unlessAny(time) as TimeFilter, from: undefined, to: undefined });
  }

  function changeLanguages(tags?: string[]) {
    keepFocusOn(t('Language'));
    setTicking(false);
    const list = tags?.join();
    if (list !== undefined) change({ lang: list === usual.defaultLanguage ? undefined : list || 'any' });
  }

  return (
    <div class="filters" data-open={showsAllFilters.value || undefined}>
      {/* A filter that is set back to its default must not vanish with the focus on it. */}
      <div class="filters-row" onChangeCapture={() => (showsAllFilters.value = true)}>
        {!isOwnData && (
          <>
            <LanguageSelect
              params={isTicking ? { ...params, lang: SEVERAL } : params}
              usual={usual}
              onChange={change}
              onSeveral={() => setTicking(true)}
            />
            <RegionSelect params={params} usual={usual} onChange={change} />
          </>
        )}
        <FilterSelect
          label={t('Time')}
          value={custom ? 'custom' : (params.time ?? 'any')}
          choices={translated(TIMES)}
          onChange={changeTime}
        />
        {!planned?.local && <LensSelect params={params} planned={planned} onChange={change} />}
        {type === 'images' &&
          Object.entries(IMAGE_CHOICES).map(([name, { label, choices }]) => (
            <FilterSelect
              key={name}
              label={t(label)}
              value={params[name as keyof ImageFilters] ?? 'any'}
              choices={translated(choices)}
              onChange={(value) => change({ [name]: unlessAny(value) })}
            />
          ))}
        {DATED_TYPES.includes(type) && (
          <FilterSelect
            label={t('Sort')}
            value={sort}
            choices={[
              ['rank', t('Best first')],
              ['date', t('Newest first')],
            ]}
            onChange={(order) => onSort(order as SortOrder)}
          />
        )}
        {!isOwnData && <SafeSelect params={params} usual={usual.defaultSafe} onChange={change} />}
        {only && (
          <button
            type="button"
            class="filters-only"
            title={t('Search with your usual engines')}
            onClick={() => change({ engines: undefined, type: type === 'web' ? undefined : type })}
          >
            {t('Only {engines}', { engines: only })}
            <X size={14} />
          </button>
        )}
      </div>
      {planned && <BangOffers planned={planned} typed={params.q} onChange={change} />}
      {isTicking && <SeveralLanguages tags={tagsIn(params.lang ?? usual.defaultLanguage)} onDone={changeLanguages} />}
      {custom && <DateRange range={params} onApply={(range) => change({ time: 'custom', ...range })} />}
    </div>
  );
});
