import { t } from '../../../locales/translate';

interface Props {
  /** A fact with no value is left out. */
  facts: [label: string, value: string | undefined][];
  hosts: readonly string[];
}

export function PluginFacts({ facts, hosts }: Props) {
  return (
    <dl class="plugin-facts">
      {facts
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      <div>
        <dt>{t('Contacts')}</dt>
        <dd class="plugin-hosts">
          {hosts.length === 0 && t('No site')}
          {hosts.map((host) => (
            <span key={host}>
              <code>{host === '*' ? t('All sites') : host}</code>{' '}
            </span>
          ))}
        </dd>
      </div>
    </dl>
  );
}
