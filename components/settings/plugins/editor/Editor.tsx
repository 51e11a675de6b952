import { useEffect, useRef, useState } from 'preact/hooks';
import { requestAccess } from '../../../../client/access';
import {
  dropDraft,
  failedTrial,
  installedPackage,
  isBinary,
  isSameData,
  keepDraft,
  readDraft,
  tryDraft,
} from '../../../../client/options/plugin-drafts';
import { fromTemplate } from '../../../../client/options/plugin-templates';
import type { PluginPackage, PluginRecord, Trial } from '../../../../contract/plugin';
import { t } from '../../../../locales/translate';
import { ActionLine } from '../../../ui/forms/ActionLine';
import { LabelledInput } from '../../../ui/forms/LabelledInput';
import { CodeField } from './CodeField';
import { TemplatePicker } from './TemplatePicker';
import { TrialReport } from './TrialReport';
import './Editor.css';

interface Props {
  /** The installed plugin to change. Without one, a new plugin is written. */
  record?: PluginRecord;
  onReview(plugin: PluginPackage, onInstalled: (record: PluginRecord) => void): void;
  onClose(): void;
}

export function Editor({ record, onReview, onClose }: Props) {
  const [draft, setDraft] = useState<PluginPackage>();
  const [shown, setShown] = useState({ path: '', load: 0 });
  const [query, setQuery] = useState('');
  const [trial, setTrial] = useState<Trial | 'running'>();
  /** Changes that were made to another version than the installed one. */
  const [outdated, setOutdated] = useState<PluginPackage>();
  const allowed = useRef<string[]>([]);

  const draftKey = record?.key;
  const panel = useRef<HTMLElement>(null);

  function load(plugin: PluginPackage): void {
    setDraft(plugin);
    setShown(({ load }) => ({ path: plugin.entry ?? '', load: load + 1 }));
    setTrial(undefined);
  }

  useEffect(() => {
    panel.current?.focus();
    const kept = readDraft(draftKey);
    if (kept && kept.revision === record?.revision) return load(kept.plugin);
    if (!record) return load(fromTemplate('degoog-engine'));
    installedPackage(record).then(
      (plugin) => {
        load(plugin);
        if (kept && isSameData(kept.plugin.files, plugin.files)) dropDraft(draftKey);
        else if (kept) setOutdated({ ...plugin, entry: kept.plugin.entry, files: kept.plugin.files });
      },
      (error) => setTrial(failedTrial(error)),
    );
  }, []);

  function unlessEdited(action: () => void): void {
    if (readDraft(draftKey) && !confirm(t('Discard the changes that you have not installed?'))) return;
    dropDraft(draftKey);
    action();
  }

  function change(plugin: PluginPackage): void {
    keepDraft(draftKey, { plugin, revision: record?.revision });
    setDraft(plugin);
    setOutdated(undefined);
  }

  function reopen(plugin: PluginPackage): void {
    load(plugin);
    change(plugin);
  }

  function review(plugin: PluginPackage): void {
    onReview(plugin, ({ name, key }) => {
      // What was typed during the review is not installed yet.
      if (isSameData(readDraft(draftKey)?.plugin.files, plugin.files)) dropDraft(draftKey);
      // From here on, a new plugin's editor changes the plugin that it made.
      if (!record) setDraft((now) => (now?.name === plugin.name ? { ...now, name, edits: key } : now));
    });
  }

  async function run(): Promise<void> {
    if (!draft) return;
    setTrial('running');
    setTrial(await tryDraft(draft, query, allowed.current));
  }

  async function allow(hosts: string[]): Promise<void> {
    if (!(await requestAccess({ hosts }))) return;
    allowed.current.push(...hosts);
    await run();
  }

  function edit(text: string): void {
    if (draft) change({ ...draft, files: { ...draft.files, [shown.path]: text } });
  }

  const message = trial === 'running' ? '' : (trial?.problem?.message ?? '');
  const [, faultPath, faultLine] = /\(([^()]+):(\d+)\)$/.exec(message) ?? [];
  const paths = Object.keys(draft?.files ?? {}).filter((path) => !isBinary(path));
  return (
    <section class="card plugin-panel plugin-editor" aria-label={t('Editor')} tabIndex={-1} ref={panel}>
      <h2>{record ? t('Edit {name}', { name: record.name }) : t('New plugin')}</h2>
      {outdated && (
        <ActionLine action={t('Open them')} onClick={() => reopen(outdated)}>
          {t('This is the installed code. You have changes to an earlier version that you did not install.')}
        </ActionLine>
      )}
      <div class="option-line">
        {!record && <TemplatePicker onPick={(plugin) => unlessEdited(() => load(plugin))} />}
        {!record && draft && (
          <LabelledInput
            label={t('Name')}
            value={draft.name}
            onInput={(event) => change({ ...draft, name: event.currentTarget.value, edits: undefined })}
          />
        )}
        {paths.length > 1 && (
          <label>
            {t('File')}
            <select
              class="input"
              value={shown.path}
              onChange={(event) => setShown({ ...shown, path: event.currentTarget.value })}
            >
              {paths.map((path) => (
                <option key={path}>{path}</option>
              ))}
            </select>
          </label>
        )}
      </div>
      {draft && (
        <CodeField
          key={`${shown.load} ${shown.path}`}
          initial={draft.files[shown.path] ?? ''}
          fault={faultPath === shown.path ? { line: Number(faultLine), message } : undefined}
          onChange={edit}
        />
      )}
      <form
        class="option-line"
        onSubmit={(event) => {
          event.preventDefault();
          void run();
        }}
      >
        <input
          class="input grow"
          aria-label={t('Query')}
          placeholder={t('A query, or an address for a connection')}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <button type="submit" class="button" disabled={trial === 'running'}>
          {t('Try a query')}
        </button>
        <button
          type="button"
          class="button primary"
          disabled={!draft?.name.trim()}
          onClick={() => draft && review(draft)}
        >
          {t('Review and save')}
        </button>
        <button type="button" class="button quiet" onClick={() => unlessEdited(onClose)}>
          {t('Close editor')}
        </button>
      </form>
      {trial && trial !== 'running' && <TrialReport trial={trial} onAllow={allow} />}
    </section>
  );
}
