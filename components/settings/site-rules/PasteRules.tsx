import { useState } from 'preact/hooks';
import { pasteRules, type SiteAction } from '../../../client/options/site-rules';
import { t } from '../../../locales/translate';
import { AddForm } from '../../ui/forms/AddForm';
import { ActionSelect } from './ActionSelect';
import { importedText } from './ImportRules';

const MOST_NAMED = 5;

export function PasteRules() {
  const [isOpen, setOpen] = useState(false);
  const [action, setAction] = useState<SiteAction>('block');
  const [outcome, setOutcome] = useState('');

  async function save(text: string): Promise<void> {
    const { count, skipped } = await pasteRules(text, action);
    const lines = [...new Set(skipped)].slice(0, MOST_NAMED).join(' · ');
    const rules = importedText(count);
    setOutcome(
      lines ? `${rules} ${t('Lines with no site ({count}): {lines}', { count: skipped.length, lines })}` : rules,
    );
    setOpen(false);
  }

  return (
    <div class="option-stack">
      <div class="option-line">
        <button type="button" class="button small" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {t('Paste many')}
        </button>
        <span class="faint grow" aria-live="polite">
          {outcome || t('For example, what you raised or blocked in Kagi.')}
        </span>
      </div>
      {isOpen && (
        <AddForm label={t('Paste many')} submit={t('Add all')} onSubmit={(entered) => save(entered('sites'))}>
          <label class="wide">
            {t('Pasted list')}
            <textarea class="input" name="sites" rows={6} placeholder={'example.org\nexample.net'} required />
          </label>
          <ActionSelect label={t('Rule for all of them')} value={action} onChange={setAction} />
        </AddForm>
      )}
    </div>
  );
}
