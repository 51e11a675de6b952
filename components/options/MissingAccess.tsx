import { later, t } from '../../locales/translate';
import type { Access } from '../../settings/permissions';
import { askFor, useAccessMissing } from './use-access';
import './Group.css';

const SOURCE_NAMES = { bookmarks: later('your bookmarks'), history: later('your history'), tabs: later('your tabs') };

/** Shows only while the browser withholds some of `access`. */
export function MissingAccess({ access }: { access: Access }) {
  if (!useAccessMissing(access)) return null;
  const hosts = access.hosts.map((host) => (host === '*' ? t('all sites') : host));
  const what = [...new Set(hosts), ...(access.sources ?? []).map((source) => t(SOURCE_NAMES[source]))].join(', ');
  return (
    <div>
      <p class="notice option-line">
        <span class="grow">{t('Needs the browser’s permission for {what}.', { what })}</span>
        <button type="button" class="button small" onClick={() => askFor(access)}>
          {t('Allow')}
        </button>
      </p>
    </div>
  );
}
