import { useLayoutEffect, useRef } from 'preact/hooks';
import { saveLens } from '../../../client/options/own-bangs';
import type { EngineInfo } from '../../../contract/engine';
import type { Lens } from '../../../contract/lens';
import { t } from '../../../locales/translate';
import { AddForm, type Entered } from '../../ui/forms/AddForm';
import { LabelledInput } from '../../ui/forms/LabelledInput';
import { LANGUAGES, TIMES } from '../../ui/wording/filter-choices';
import { askForTicked, EngineBoxes } from './EngineBoxes';

interface Props {
  /** The one to change. */
  lens?: Lens;
  engines: readonly EngineInfo[];
  onDone: () => void;
}

export function LensForm({ lens, engines, onDone }: Props) {
  const first = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => first.current?.focus(), []);

  async function save(entered: Entered, all: FormData) {
    await saveLens(entered, askForTicked(all, engines), lens?.bang);
    onDone();
  }

  const field = (name: string, label: string, value = '', placeholder = '', isWide = false) => (
    <LabelledInput label={label} wide={isWide} name={name} defaultValue={value} placeholder={placeholder} />
  );
  const menu = (name: 'time' | 'lang', label: string, choices: [string, string][]) => (
    <label>
      {label}
      <select class="input" name={name}>
        {choices.map(([value, text]) => (
          <option key={value} value={value === 'any' ? '' : value} selected={value === lens?.[name]}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
  const offered = engines.filter(({ types, source }) => !source && !['images', 'videos'].includes(types[0] ?? ''));
  const times = Object.entries(TIMES).filter(([time]) => time !== 'custom');

  return (
    <AddForm label={t('Lens')} submit={t('Save lens')} onSubmit={save}>
      <label>
        {t('Name')}
        <input ref={first} class="input" name="name" defaultValue={lens?.name} required />
      </label>
      {field('bang', t('Bang'), lens?.bang, t('Optional'))}
      {field('keep', t('Sites to keep'), lens?.keep?.join(', '), 'example.org, *.edu', true)}
      {field('leaveOut', t('Sites to leave out'), lens?.leaveOut?.join(', '), 'example.com/shop', true)}
      {field('filetype', t('File type'), lens?.filetype, 'pdf')}
      {menu(
        'time',
        t('Time'),
        times.map(([value, label]) => [value, t(label)]),
      )}
      {menu('lang', t('Language'), [['any', t('Any language')], ...Object.entries(LANGUAGES)])}
      <EngineBoxes legend={t('Engines, if not your usual ones')} engines={offered} ticked={lens?.engines} />
      <button type="button" class="button quiet" onClick={onDone}>
        {t('Cancel')}
      </button>
    </AddForm>
  );
}
