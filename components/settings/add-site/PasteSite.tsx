import { useState } from 'preact/hooks';
import { askForHosts } from '../../../client/access';
import { pickedText } from '../../../client/options/picked-file';
import { guessSite } from '../../../client/options/sites';
import { hostsOf, type SiteGuess } from '../../../contract/custom-site';
import { LIMITS } from '../../../contract/limits';
import { t } from '../../../locales/translate';
import { typedUrl } from '../../../urls/site-name';
import { useAttempt } from '../../ui/forms/use-attempt';
import { DialogFoot } from './DialogFoot';
import { SiteField } from './SiteField';

export function PasteSite({
  onGuessed,
  onCancel,
}: {
  onGuessed: (guesses: SiteGuess[]) => void;
  onCancel: () => void;
}) {
  const [pasted, setPasted] = useState('');
  const { attempt, busy, problem } = useAttempt();

  async function readPasted() {
    await askForHosts(hostsOf({ address: typedUrl(pasted)?.href ?? '', moreHosts: [] }));
    onGuessed(await guessSite(pasted));
  }

  async function readFile(input: HTMLInputElement) {
    const file = input.files?.[0];
    // Lets the same file be chosen again once it is mended.
    input.value = '';
    if (!file) return;
    if (file.size === 0) throw new Error(t('The file is empty.'));
    onGuessed(await guessSite(await pickedText(file, LIMITS.responseBytes)));
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!busy) void attempt(readPasted);
      }}
    >
      <SiteField
        label={t('Address of a search')}
        hint={t(
          'Search for something on the site, then paste the address of its results. An OpenSearch description, or its address, works too.',
        )}
        placeholder="https://example.org/search?q=sea+otter"
        value={pasted}
        onChange={setPasted}
      />
      <div class="site-field">
        <label for="site-description-file">{t('Or an OpenSearch file')}</label>
        <input
          id="site-description-file"
          type="file"
          accept=".xml,.osdx,.txt"
          onChange={({ currentTarget }) => attempt(() => readFile(currentTarget))}
        />
      </div>
      <DialogFoot problem={problem} onCancel={onCancel}>
        <button type="submit" class="button primary" disabled={!pasted.trim()}>
          {busy ? t('Reading…') : t('Continue')}
        </button>
      </DialogFoot>
    </form>
  );
}
