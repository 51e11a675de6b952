import { engineName } from '../../../client/catalogue';
import type { ImportMode, ImportPreview } from '../../../client/options/backup';
import { changeWording } from '../../../contract/import-change';
import { later, t } from '../../../locales/translate';
import './ImportChoice.css';

const MODES = [
  {
    mode: 'merge',
    label: later('Merge'),
    about: later('Keeps what you have and adds what the file has. Of two versions of one thing, the later stays.'),
  },
  {
    mode: 'replace',
    label: later('Replace'),
    about: later(
      'Takes the file’s settings, rules and bangs in place of yours. Your other sites, plugins and keys stay.',
    ),
  },
] as const;

interface Props {
  preview: ImportPreview;
  onChoose: (mode: ImportMode) => void;
}

/** The two ways to import a backup, each with what it would change. */
export function ImportChoice({ preview, onChoose }: Props) {
  return (
    <div class="import-choice">
      {MODES.map(({ mode, label, about }) => {
        const { changes, refusal } = preview[mode];
        return (
          <div key={mode} data-mode={mode}>
            <button
              type="button"
              class={mode === 'merge' ? 'button primary' : 'button'}
              disabled={Boolean(refusal)}
              aria-describedby={`import-${mode}`}
              onClick={() => onChoose(mode)}
            >
              {t(label)}
            </button>
            <p id={`import-${mode}`} class="faint">
              {t(about)}
            </p>
            {refusal && <p class="notice error">{t(refusal)}</p>}
            <ul>
              {!refusal && changes.length === 0 && <li>{t('Nothing would change.')}</li>}
              {changes.map((change) => (
                <li key={`${change.what.key} ${change.how}`} class={change.how}>
                  {t(changeWording(change, engineName))}
                </li>
              ))}
            </ul>
          </div>
        );
      })}
    </div>
  );
}
