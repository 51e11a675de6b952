import { useState } from 'preact/hooks';
import { general, saveGeneral } from '../../../client/general';
import { AS_BROWSER, usualFilters } from '../../../client/usual-filters';
import { placeOfBrowser } from '../../../contract/place';
import { t } from '../../../locales/translate';
import { ChoiceRow } from '../../ui/forms/ChoiceRow';
import { LanguageBoxes, SEVERAL } from '../../ui/forms/LanguageBoxes';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { LANGUAGES } from '../../ui/wording/filter-choices';
import { languageNames, regionChoices, regionName, tagsIn } from '../../ui/wording/place-names';
import { GeneralField } from './GeneralField';

function aboutDefault(setting: string, browsers: string): string {
  if (setting !== AS_BROWSER || !browsers) return t('For searches where you choose none.');
  return t('For searches where you choose none. Now: {names}.', { names: browsers });
}

function SearchLanguages() {
  const { searchLanguage } = general.value;
  const { attempt, problem } = useAttempt();
  // Ahead of the store, so that quick ticks all count. Set once the boxes are in use.
  const [ticked, setTicked] = useState<string[]>();
  const { defaultLanguage } = usualFilters(general.value);
  const isSeveral = ticked !== undefined || searchLanguage.includes(',');
  const value = isSeveral ? SEVERAL : searchLanguage;
  const usual = { [AS_BROWSER]: t('Same as the browser'), '': t('Any language'), [SEVERAL]: t('Several languages…') };
  const known: Record<string, string> = { ...usual, ...LANGUAGES };
  const options = { ...known, [value]: known[value] ?? languageNames(value) };

  async function choose(choice: string) {
    await saveGeneral({ searchLanguage: choice === SEVERAL ? defaultLanguage : choice });
    setTicked(choice === SEVERAL ? tagsIn(defaultLanguage) : undefined);
  }

  async function tick(tags: string[]) {
    setTicked(tags);
    if (!(await attempt(() => saveGeneral({ searchLanguage: tags.join() })))) setTicked(tagsIn(defaultLanguage));
  }

  return (
    <>
      <ChoiceRow
        label={t('Search language')}
        hint={aboutDefault(searchLanguage, languageNames(defaultLanguage))}
        choices={new Map(Object.entries(options))}
        value={value}
        onChange={choose}
      />
      {isSeveral && (
        <div>
          <LanguageBoxes chosen={ticked ?? tagsIn(defaultLanguage)} onChange={tick} />
          <Problem text={problem} />
        </div>
      )}
    </>
  );
}

export function PlaceSettings() {
  const { searchRegion } = general.value;
  const { region } = placeOfBrowser(navigator.languages);
  return (
    <>
      <SearchLanguages />
      <GeneralField
        name="searchRegion"
        label={t('Region')}
        description={aboutDefault(searchRegion, region ? regionName(region) : '')}
        options={{
          [AS_BROWSER]: t('Same as the browser'),
          '': t('Any region'),
          ...Object.fromEntries(regionChoices()),
        }}
      />
      <GeneralField
        name="safeSearch"
        label={t('Safe search')}
        description={t('For all engines, over their own settings. One that has none says so.')}
        options={{ '': t('Each engine’s own'), off: t('Off'), moderate: t('Moderate'), strict: t('Strict') }}
      />
    </>
  );
}
