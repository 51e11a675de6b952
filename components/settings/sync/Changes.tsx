import { engineName } from '../../../client/catalogue';
import { type Change, changeWording } from '../../../contract/import-change';
import { t } from '../../../locales/translate';

export function Changes({ changes }: { changes: readonly Change[] }) {
  if (changes.length === 0) return null;
  return (
    <ul class="sync-changes">
      {changes.map((change) => (
        <li key={`${change.what.key} ${change.how}`}>{t(changeWording(change, engineName))}</li>
      ))}
    </ul>
  );
}
