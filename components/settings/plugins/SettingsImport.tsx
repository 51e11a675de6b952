import { useState } from 'preact/hooks';
import { importDegoogFile } from '../../../client/options/plugins';
import { t } from '../../../locales/translate';
import { FileButton } from '../../ui/forms/FileButton';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';

async function importFile(file: File): Promise<string> {
  const { applied, skipped, leftOut } = await importDegoogFile(file);
  return [
    applied.length > 0
      ? t('Settings imported for: {names}.', { names: applied.join(', ') })
      : t('Nothing was imported.'),
    leftOut.length > 0 ? t('Left out: {settings}.', { settings: leftOut.join('; ') }) : '',
    skipped.length > 0 ? t('No plugin here matches: {ids}.', { ids: skipped.join(', ') }) : '',
  ].join(' ');
}

export function SettingsImport() {
  const [report, setReport] = useState('');
  const { attempt, problem } = useAttempt();
  const pick = ([file]: [File, ...File[]]) => attempt(async () => setReport(await importFile(file)));
  return (
    <section class="plugin-group">
      <h2>{t('Coming from Degoog')}</h2>
      <p class="faint">{t('Add your plugins first, then bring their settings and keys from plugin-settings.json.')}</p>
      <div class="option-line">
        <FileButton label={t('Import Degoog settings')} accept=".json" onPick={pick} />
      </div>
      <Problem text={problem} />
      {report && !problem && (
        <p class="notice" role="status">
          {report}
        </p>
      )}
    </section>
  );
}
