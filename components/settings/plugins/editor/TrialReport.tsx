import { wordingOf } from '../../../../contract/phrase';
import type { Trial } from '../../../../contract/plugin';
import { t } from '../../../../locales/translate';
import { ActionLine } from '../../../ui/forms/ActionLine';

export function TrialReport({ trial, onAllow }: { trial: Trial; onAllow(hosts: string[]): void }) {
  const { rows, requests, problem, ms } = trial;
  const remedy = problem?.remedy?.kind === 'allow' ? problem.remedy : undefined;
  const requestLines = requests.map(({ method, url, status, error }) => `${method} ${url} ${status ?? error ?? ''}`);
  return (
    <div class="plugin-trial">
      {problem && (
        <ActionLine
          class="notice error"
          role="alert"
          action={t('Allow access')}
          onClick={remedy && (() => onAllow(remedy.hosts))}
        >
          {t(wordingOf(problem))}
        </ActionLine>
      )}
      {!problem && <h3 aria-live="polite">{t('Rows: {count}, in {ms} ms', { count: rows.length, ms })}</h3>}
      {rows.length > 0 && (
        <ol>
          {rows.map(({ url, title, snippet }) => (
            <li key={`${url} ${title}`}>
              <strong dir="auto">{title}</strong> <code>{url}</code>
              <p class="faint">{snippet}</p>
            </li>
          ))}
        </ol>
      )}
      <h3>{t('Requests')}</h3>
      <pre>{requestLines.join('\n') || t('None')}</pre>
      <h3>{t('Console')}</h3>
      <pre>{trial.console.join('\n') || t('None')}</pre>
    </div>
  );
}
