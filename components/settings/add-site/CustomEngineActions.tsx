import { useState } from 'preact/hooks';
import { addedSites, removeSite, withSiteUndo } from '../../../client/options/sites';
import { t } from '../../../locales/translate';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import { lazyView } from '../../ui/lazy-view';
import { singleClick } from '../../ui/single-click';

const SiteDialog = lazyView(async () => (await import('./SiteDialog')).SiteDialog);

export function CustomEngineActions({ engineId }: { engineId: string }) {
  const site = addedSites.value?.sites.find(({ id }) => id === engineId);
  const [isEditing, setEditing] = useState(false);
  const { attempt, problem } = useAttempt();
  if (!site) return null;
  const remove = () => withSiteUndo(t('Removed {name}.', { name: site.name }), () => removeSite(engineId));

  return (
    <div class="option-line">
      <button type="button" class="button small" onClick={() => setEditing(true)}>
        {t('Edit site')}
      </button>
      <button type="button" class="button small danger" onClick={singleClick(() => attempt(remove))}>
        {t('Remove site')}
      </button>
      <Problem text={problem} />
      {isEditing && <SiteDialog saved={site} onClose={() => setEditing(false)} />}
    </div>
  );
}
