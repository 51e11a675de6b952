import { useState } from 'preact/hooks';
import { engineName } from '../../../client/catalogue';
import { isOwnClaim, removeBang } from '../../../client/options/own-bangs';
import type { EngineInfo } from '../../../contract/engine';
import { allLenses, type Lens } from '../../../contract/lens';
import { t } from '../../../locales/translate';
import { Group } from '../../ui/forms/Group';
import { RemovableRow } from '../../ui/forms/RemovableRow';
import { LANGUAGES, TIMES } from '../../ui/wording/filter-choices';
import { lensName } from '../../ui/wording/lens-names';
import { BangClashes } from './BangClashes';
import { LensForm } from './LensForm';

interface Props {
  own?: readonly Lens[];
  engines: readonly EngineInfo[];
}

function summary({ keep = [], leaveOut = [], engines = [], filetype, time, lang }: Lens): string {
  const parts = [
    keep.join(', '),
    leaveOut.map((site) => `-${site}`).join(', '),
    engines.map(engineName).join(', '),
    filetype && `filetype:${filetype}`,
    time && t(Object(TIMES)[time] ?? time),
    lang && (Object(LANGUAGES)[lang] ?? lang),
  ];
  return parts.filter(Boolean).join(' · ');
}

export function Lenses({ own = [], engines }: Props) {
  // `null` is a new one.
  const [edited, edit] = useState<Lens | null>();

  function row(lens: Lens) {
    const name = lensName(lens);
    const content = (
      <>
        <div class="grow">
          <code class="badge">!{lens.bang}</code> {name}
          <p class="faint">{summary(lens)}</p>
          <BangClashes isMine={isOwnClaim(lens)} />
        </div>
        <button type="button" class="button small" aria-label={t('Change {name}', { name })} onClick={() => edit(lens)}>
          {t('Change')}
        </button>
      </>
    );
    return own.includes(lens) ? (
      <RemovableRow key={lens.bang} name={name} onRemove={() => removeBang('lenses', lens)}>
        {content}
      </RemovableRow>
    ) : (
      <div key={lens.bang} class="option-line">
        {content}
      </div>
    );
  }

  return (
    <Group title={t('Lenses')} about={t('A lens narrows a search. Choose one above the results, or by its bang.')}>
      {allLenses(own).map(row)}
      {edited === undefined ? (
        <div class="option-line">
          <button type="button" class="button" onClick={() => edit(null)}>
            {t('New lens')}
          </button>
        </div>
      ) : (
        <LensForm key={edited?.bang} lens={edited ?? undefined} engines={engines} onDone={() => edit(undefined)} />
      )}
    </Group>
  );
}
