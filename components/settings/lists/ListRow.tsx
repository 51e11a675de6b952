import { RefreshCw } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { requestAccess } from '../../../client/access';
import type { KeptList } from '../../../client/options/lists';
import { checkedWording } from '../../../contract/phrase';
import { t } from '../../../locales/translate';
import { ActionLine } from '../../ui/forms/ActionLine';
import { Problem } from '../../ui/forms/Problem';
import { RemovableRow } from '../../ui/forms/RemovableRow';
import { Switch } from '../../ui/forms/Switch';
import { useAttempt } from '../../ui/forms/use-attempt';
import { timeText } from '../../ui/wording/time-text';

interface Props {
  list: KeptList;
  /** The attribute that carries its name. */
  mark: string;
  size: string;
  afterFailure: string;
  onSwitch: (on: boolean) => Promise<unknown>;
  onRefresh: (allow: string[]) => Promise<unknown>;
  onRemove: () => Promise<unknown>;
  tools?: ComponentChildren;
  children: ComponentChildren;
}

function summary(size: string, updatedAt: number): string {
  if (!updatedAt) return t('Not fetched yet');
  return `${size} · ${timeText(updatedAt)}`;
}

/** An imported file or a subscription, of rules or of bangs. */
export function ListRow(props: Props) {
  const { list, mark, size, afterFailure, onSwitch, onRefresh, onRemove, tools, children } = props;
  const { name, off, subscription } = list;
  const { attempt, problem, busy } = useAttempt();
  const { hosts = [], wanted = [], error } = subscription ?? {};

  async function refresh(allow: string[] = []) {
    const granted = await requestAccess({ hosts: [...hosts, ...allow] });
    await onRefresh(granted ? allow : []);
  }

  const allow = wanted.length > 0 ? () => attempt(() => refresh(wanted)) : undefined;
  return (
    <div class="option-stack" {...{ [mark]: name }} aria-busy={busy}>
      <RemovableRow name={name} onRemove={onRemove}>
        <div class="grow">
          {name}
          <p class="faint">{busy ? t('Reading…') : summary(size, list.updatedAt)}</p>
          {subscription && <p class="faint">{subscription.url}</p>}
        </div>
        {subscription && (
          <button
            type="button"
            class="icon-button"
            aria-label={t('Refresh {name}', { name })}
            title={t('Refresh')}
            onClick={() => attempt(() => refresh())}
          >
            <RefreshCw size={16} aria-hidden="true" />
          </button>
        )}
        {tools}
        <Switch label={name} on={!off} onChange={(on) => attempt(() => onSwitch(on))} />
      </RemovableRow>
      {error && (
        <ActionLine class="notice error" role="alert" action={t('Allow')} onClick={allow}>
          {t(checkedWording(error, list.subscription?.phrase))} {list.count > 0 && afterFailure}
        </ActionLine>
      )}
      <Problem text={problem} />
      {children}
    </div>
  );
}
