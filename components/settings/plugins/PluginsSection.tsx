import { useState } from 'preact/hooks';
import { engineChoices } from '../../../client/engines';
import { openDraft } from '../../../client/options/plugin-drafts';
import type { Picked } from '../../../client/options/plugins';
import { readPicked, usePluginProblems } from '../../../client/options/plugins';
import { plugins } from '../../../client/plugins';
import type { PluginRecord } from '../../../contract/plugin';
import { t } from '../../../locales/translate';
import { FileButton } from '../../ui/forms/FileButton';
import { lazyView } from '../../ui/lazy-view';
import { PluginCard } from './PluginCard';
import { ReviewPanel } from './ReviewPanel';
import { SettingsImport } from './SettingsImport';
import './plugin-cards.css';

const Editor = lazyView(async () => (await import('./editor/Editor')).Editor);
// Mozilla allows no code to be fetched, so that build leaves the stores out.
const Stores = import.meta.env.FIREFOX ? undefined : lazyView(async () => (await import('./stores/Stores')).Stores);

interface Review {
  id: number;
  plugins: Promise<Picked[]>;
  from?: Element | null;
  onInstalled?(record: PluginRecord): void;
}

export function PluginsSection() {
  const installed = plugins.value?.installed;
  const choices = engineChoices.value;
  const problems = usePluginProblems();
  const [review, setReview] = useState<Review>();
  const [editing, setEditing] = useState(openDraft);
  const [done, setDone] = useState('');

  function startReview(plugins: Promise<Picked[]>, onInstalled?: Review['onInstalled']): void {
    setDone('');
    const from = document.activeElement?.closest('[data-store-item]');
    setReview({ id: (review?.id ?? 0) + 1, plugins, from, onInstalled });
  }

  function noteInstalled(records: PluginRecord[]): void {
    for (const record of records) review?.onInstalled?.(record);
    setDone(t('Added: {names}', { names: records.map(({ name }) => name).join(', ') }));
  }

  function endReview(): void {
    setReview(undefined);
    // Back to the place in the store, once the review has left the page.
    requestAnimationFrame(() => review?.from?.scrollIntoView({ block: 'center' }));
  }

  const edited = installed?.find(({ key }) => key === editing?.key);
  const pick = (files: File[]) => startReview(readPicked(files));
  return (
    <div class="plugins">
      <section class="plugin-group">
        <p class="faint">
          {t(
            'Plugins for Degoog and Snow CLI run here unchanged, each in a sandbox that reaches only the hosts you approve.',
          )}
        </p>
        <div class="option-line">
          <FileButton label={t('Add plugin files')} accept=".js,.mjs,.cjs,.ts,.zip,.json" multiple onPick={pick} />
          <FileButton label={t('Add plugin folder')} folder onPick={pick} />
          <button type="button" class="button" onClick={() => setEditing({})}>
            {t('Write a plugin')}
          </button>
        </div>
        {done && (
          <p class="notice" role="status">
            {done}
          </p>
        )}
      </section>
      {review && (
        <ReviewPanel key={review.id} plugins={review.plugins} onInstalled={noteInstalled} onClose={endReview} />
      )}
      {editing && (!editing.key || edited) && (
        <Editor
          key={edited?.revision}
          record={edited}
          onReview={(plugin, onInstalled) => startReview(Promise.resolve([plugin]), onInstalled)}
          onClose={() => setEditing(undefined)}
        />
      )}
      {installed && choices && (
        <section class="plugin-group">
          <h2>{t('Your plugins')}</h2>
          {installed.length === 0 && <p class="faint">{t('None yet.')}</p>}
          <ul class="plugin-list">
            {installed.map((record) => (
              <PluginCard
                key={record.key}
                record={record}
                choices={choices}
                problem={problems[record.key]}
                onEdit={() => setEditing({ key: record.key })}
              />
            ))}
          </ul>
        </section>
      )}
      {installed && choices && <SettingsImport />}
      {Stores && installed && choices && <Stores installed={installed} onReview={startReview} />}
    </div>
  );
}
