import type { PluginRecord } from '../../../contract/plugin';
import { t } from '../../../locales/translate';
import { ActionLine } from '../../ui/forms/ActionLine';
import { singleClick } from '../../ui/single-click';

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

/** The way back from an update or an edit. It shows for a week, or for as long as it holds the user's own edits. */
export function ReplacedVersion({ record: { replaced }, onUndo }: { record: PluginRecord; onUndo(): void }) {
  if (!replaced || (!replaced.lostEdits && Date.now() - replaced.at > WEEK_MS)) return null;
  return (
    <ActionLine class={replaced.lostEdits ? 'notice' : 'faint'} action={t('Undo')} onClick={singleClick(onUndo)}>
      {replaced.lostEdits
        ? t('This version replaced one that you edited.')
        : t('This version replaced an earlier one.')}
    </ActionLine>
  );
}
