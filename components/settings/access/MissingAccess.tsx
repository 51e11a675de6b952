import type { Access } from '../../../client/access';
import { askFor, useMissingAccess } from '../../../client/access';
import { later, t } from '../../../locales/translate';
import { ActionLine } from '../../ui/forms/ActionLine';
import { hostNames } from '../../ui/wording/host-text';
import '../../ui/forms/Group.css';

const SOURCE_NAMES = { bookmarks: later('your bookmarks'), history: later('your history'), tabs: later('your tabs') };

/** Shows only while the browser withholds some of `access`. */
export function MissingAccess({ access }: { access: Access }) {
  const missing = useMissingAccess(access);
  if (!missing) return null;
  const what = hostNames([...missing.hosts, ...(missing.sources ?? []).map((source) => t(SOURCE_NAMES[source]))]);
  return (
    <div>
      <ActionLine action={t('Allow')} onClick={() => askFor(missing)}>
        {t('Needs the browser’s permission for {what}.', { what })}
      </ActionLine>
    </div>
  );
}
