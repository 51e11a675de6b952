import { ArrowDown, ArrowUp, Ban, Eye, Pin, Undo2 } from 'lucide-preact';
import type { Session } from '../../../client/search/session';
import { applySiteRule, type SiteAction } from '../../../client/search/site-rule';
import type { Row } from '../../../contract/search';
import { later, t } from '../../../locales/translate';
import { webUrl } from '../../../urls/hosts';
import { hostName } from '../../../urls/site-name';
import { Problem } from '../../ui/forms/Problem';
import { useAttempt } from '../../ui/forms/use-attempt';
import './RuleActions.css';

interface Props {
  row: Row;
  session: Session;
  onApplied: (notice: { text: string; undo: () => Promise<void> }) => void;
}

const ACTIONS = [
  { action: 'pin', Icon: Pin, label: later('Pin {host}'), done: later('{host} is pinned.') },
  { action: 'raise', Icon: ArrowUp, label: later('Raise {host}'), done: later('{host} is raised.') },
  { action: 'lower', Icon: ArrowDown, label: later('Lower {host}'), done: later('{host} is lowered.') },
  { action: 'block', Icon: Ban, label: later('Block {host}'), done: later('{host} is blocked.') },
] as const;
const ALLOW = {
  action: 'allow',
  Icon: Eye,
  label: later('Always show {host}'),
  done: later('Lists no longer apply to {host}.'),
} as const;
const REMOVE = {
  action: undefined,
  Icon: Undo2,
  label: later('Remove the rule for {host}'),
  done: later('The rule for {host} is removed.'),
};

export function RuleActions({ row, session, onApplied }: Props) {
  const { attempt, problem } = useAttempt();
  const { rule } = row;
  const site = hostName(row.targetHost ?? webUrl(row.originalUrl ?? row.url)?.hostname ?? '');
  if (!site) return null;

  const ruledHost = rule && !rule.list && rule.action !== 'operator' ? rule.pattern : undefined;
  // A rule for the host with its www is nearer, so a rule for the host without would change nothing.
  const host = ruledHost === site ? site : site.replace(/^www\.(?=.+\.)/, '');
  const offers = [
    ...ACTIONS.filter(({ action }) => action !== rule?.action).map((offer) => ({ ...offer, host })),
    ...(rule?.list ? [{ ...ALLOW, host }] : []),
    ...(ruledHost ? [{ ...REMOVE, host: ruledHost }] : []),
  ];

  async function apply({ action, host, done }: { action?: SiteAction; host: string; done: string }) {
    onApplied({ text: t(done, { host }), undo: await applySiteRule(session, host, action) });
  }

  return (
    <>
      {offers.map((offer) => (
        <button key={offer.label} type="button" class="rule-action" onClick={() => attempt(() => apply(offer))}>
          <offer.Icon size={16} aria-hidden="true" />
          <span class="one-line">{t(offer.label, { host: offer.host })}</span>
        </button>
      ))}
      <Problem text={problem} />
    </>
  );
}
