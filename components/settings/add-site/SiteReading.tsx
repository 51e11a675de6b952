import { type CustomSite, READINGS, type RowParts } from '../../../contract/custom-site';
import { later, t } from '../../../locales/translate';
import { Checkbox } from '../../ui/forms/Checkbox';
import { SiteField } from './SiteField';

interface Props {
  site: CustomSite;
  onChange: (changes: Partial<CustomSite>) => void;
  cookies?: [isOn: boolean, set: (isOn: boolean) => void];
}

const READING_NAMES = {
  auto: later('Automatically'),
  selectors: later('By CSS selectors'),
  paths: later('By JSON paths'),
};

const ENCODINGS = `gbk gb18030 big5 shift_jis euc-jp iso-2022-jp euc-kr koi8-r iso-8859-2 windows-874 windows-1250
  windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257`.split(/\s+/);

const PARTS: { part: keyof RowParts; label: string; selectors: string; paths: string }[] = [
  { part: 'rows', label: later('Rows'), selectors: 'li.result', paths: 'data.items' },
  { part: 'link', label: later('Link'), selectors: 'a', paths: '/item/{id}' },
  { part: 'title', label: later('Title'), selectors: 'h3', paths: 'title' },
  { part: 'snippet', label: later('Snippet'), selectors: 'p', paths: 'summary' },
  { part: 'picture', label: later('Picture'), selectors: 'img', paths: 'images[0].url' },
];

/** How the site is asked and read, for when the guesses are not enough. */
export function SiteReading({ site, onChange, cookies }: Props) {
  const { reading, parts } = site;
  return (
    <details>
      <summary>{t('Set by hand')}</summary>
      <div class="site-reading">
        <SiteField
          label={t('Address')}
          hint={t('%s stands for the query, {page} for the page’s number and {offset} for the rows so far.')}
          isCode
          value={site.address}
          onChange={(address) => onChange({ address })}
        />
        {site.form !== undefined && (
          <SiteField label={t('Form to post')} isCode value={site.form} onChange={(form) => onChange({ form })} />
        )}
        <SiteField
          label={t('Encoding of the query')}
          value={site.encoding ?? ''}
          choices={[...new Set(['', ...ENCODINGS, site.encoding ?? ''])].map((name) => [name, name || 'UTF-8'])}
          onChange={(name) => onChange({ encoding: name || undefined })}
        />
        <SiteField
          label={t('Read the rows')}
          hint={reading === 'auto' ? undefined : t('The parts are looked for within each row. Blank ones are guessed.')}
          value={reading}
          choices={READINGS.map((one) => [one, t(READING_NAMES[one])])}
          onChange={(chosen) => onChange({ reading: READINGS.find((one) => one === chosen) })}
        />
        {reading !== 'auto' && (
          <div class="site-fields">
            {PARTS.map(({ part, label, ...examples }) => (
              <SiteField
                key={part}
                label={t(label)}
                isCode
                placeholder={examples[reading]}
                value={parts[part]}
                onChange={(value) => onChange({ parts: { ...parts, [part]: value } })}
              />
            ))}
          </div>
        )}
        <Checkbox class="checkbox" checked={site.render} onChange={(render) => onChange({ render })}>
          {t('Render the page, for a site whose scripts draw the results')}
        </Checkbox>
        {cookies && (
          <Checkbox class="checkbox" checked={cookies[0]} onChange={cookies[1]}>
            {t('Use my cookies, for a site that needs a login. It can then tell who is searching.')}
          </Checkbox>
        )}
      </div>
    </details>
  );
}
