import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { askForHosts, hasAccess } from '../../../client/access';
import { freeBang, register } from '../../../client/options/own-bangs';
import type { SitePreview } from '../../../client/options/sites';
import { previewSite, saveSite, withSiteUndo } from '../../../client/options/sites';
import { type CustomSite, hostsOf, NO_PARTS, type SiteGuess } from '../../../contract/custom-site';
import { KNOWN_TYPES } from '../../../contract/engine';
import { t } from '../../../locales/translate';
import { Checkbox } from '../../ui/forms/Checkbox';
import { useAttempt } from '../../ui/forms/use-attempt';
import { orderedTypes, typeName } from '../../ui/wording/type-names';
import { DialogFoot } from './DialogFoot';
import { PreviewRows } from './PreviewRows';
import { SiteField } from './SiteField';
import { SiteReading } from './SiteReading';

interface Props {
  saved?: CustomSite;
  guesses: SiteGuess[];
  onDone: () => void;
}

const BLANK: CustomSite = {
  id: '',
  name: '',
  type: 'web',
  bang: '',
  address: '',
  moreHosts: [],
  render: false,
  reading: 'auto',
  parts: NO_PARTS,
};

const searchOf = ({ address = '', form, space, encoding }: Partial<SiteGuess> = {}) => ({
  address,
  form,
  space,
  encoding,
});
const keyOf = ({ address, encoding }: Partial<SiteGuess>) => (encoding ? `${address} ${encoding}` : `${address}`);

export function SiteEditor({ saved, guesses, onDone }: Props) {
  const [site, setSite] = useState(saved ?? { ...BLANK, ...searchOf(guesses[0]), name: guesses[0]?.name ?? '' });
  const [query, setQuery] = useState(guesses[0]?.query ?? '');
  const [useCookies, setUseCookies] = useState(false);
  const [joins, setJoins] = useState(false);
  const bang = site.bang.trim().replace(/^[!！]/, '');
  const givenBang = freeBang(register.value, site.name);
  const [preview, setPreview] = useState<SitePreview>();
  const trying = useAttempt();
  const saving = useAttempt();
  const form = useRef<HTMLFormElement>(null);
  const change = (changes: Partial<CustomSite>) => setSite((current) => ({ ...current, ...changes }));
  const types = orderedTypes([...KNOWN_TYPES.filter((type) => type !== 'mine'), site.type]);

  async function showRows(tried: CustomSite) {
    setPreview(undefined);
    const found = await previewSite({ site: tried, useCookies, query });
    if (found.needsRendering) change({ render: true });
    setPreview(found);
  }

  const tryOut = (tried: CustomSite) =>
    trying.attempt(async () => {
      if (!query.trim()) throw new Error(t('Type something to search for.'));
      await askForHosts(hostsOf(tried));
      change({ moreHosts: tried.moreHosts });
      await showRows(tried);
    });

  async function save() {
    await askForHosts(hostsOf(site));
    const store = () => saveSite({ site: { ...site, bang }, useCookies, joins });
    await (saved ? withSiteUndo(t('Changed {name}.', { name: saved.name }), store) : store());
    onDone();
  }

  function chooseGuess(key: string) {
    const guess = guesses.find((one) => keyOf(one) === key);
    change(searchOf(guess));
    setQuery(guess?.query || query);
    setPreview(undefined);
  }

  useLayoutEffect(() => {
    form.current?.querySelector('input')?.focus();
    if (query) void trying.attempt(async () => (await hasAccess({ hosts: hostsOf(site) })) && showRows(site));
  }, []);

  return (
    <form
      ref={form}
      data-unsaved={site !== saved || undefined}
      onSubmit={(event) => {
        event.preventDefault();
        if (!trying.busy) void tryOut(site);
      }}
    >
      <div class="site-fields">
        <SiteField label={t('Name')} value={site.name} onChange={(name) => change({ name })} />
        <SiteField
          label={t('Type')}
          value={site.type}
          choices={types.map((type) => [type, typeName(type)])}
          onChange={(type) => change({ type })}
        />
        <SiteField
          label={t('Bang')}
          value={site.bang}
          placeholder={saved || joins ? t('Optional') : givenBang}
          onChange={(typed) => change({ bang: typed })}
        />
      </div>
      {!saved && (
        <div class="site-field">
          <Checkbox class="checkbox" checked={joins} onChange={setJoins}>
            {t('Include it in every search under {tab}', { tab: typeName(site.type) })}
          </Checkbox>
          <small class="faint">
            {joins
              ? t('{host} will see each of those queries.', { host: hostsOf(site)[0] ?? site.name })
              : t('It is asked only when you type !{bang}.', { bang: bang || givenBang })}
          </small>
        </div>
      )}
      {guesses.length > 1 && (
        <SiteField
          label={t('Where the query goes')}
          value={keyOf(site)}
          choices={guesses.map((guess) => [
            keyOf(guess),
            [guess.query, guess.encoding, guess.address].filter(Boolean).join(' · '),
          ])}
          onChange={chooseGuess}
        />
      )}
      <SiteReading site={site} onChange={change} cookies={saved ? undefined : [useCookies, setUseCookies]} />
      <div class="site-try">
        <SiteField label={t('Try a query')} value={query} onChange={setQuery} />
        <button type="submit" class="button">
          {t('Preview')}
        </button>
      </div>
      <PreviewRows
        preview={preview}
        busy={trying.busy}
        problem={trying.problem}
        onAllow={(hosts) => tryOut({ ...site, moreHosts: [...new Set([...site.moreHosts, ...hosts])] })}
      />
      <DialogFoot problem={saving.problem} onCancel={onDone}>
        <button type="button" class="button primary" onClick={() => saving.busy || saving.attempt(save)}>
          {t('Save')}
        </button>
      </DialogFoot>
    </form>
  );
}
