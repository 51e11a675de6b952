import type { AppliedRule, FilteredRows, Row } from '../../contract/search';
import { webUrl } from '../../urls/hosts';
import { domainsOf } from '../../urls/site-name';
import type { ListRule, Target } from './rule';

const STEPS_PER_ROW = 150_000;
const MOST_REMEMBERED = 2000;

export interface Rules {
  own: readonly { host: string; action: 'block' | 'lower' | 'raise' | 'pin' | 'allow' }[];
  /** `to` is a host, or an address that takes the place of the link's origin. */
  rewrites: readonly { from: string; to: string }[];
  /** The first list with a rule for a row decides it. */
  lists: readonly { name: string; match(target: Target): ListRule | undefined }[];
}

function targetOf({ url, targetHost, title, snippet, engines }: Row): Target {
  const link = targetHost === undefined ? webUrl(url) : undefined;
  const host = (targetHost?.toLowerCase() ?? link?.hostname ?? '').replace(/\.$/, '');
  const scheme = link?.protocol.slice(0, -1) ?? (host && 'https');
  return {
    url: link?.href ?? (host && `https://${host}/`),
    scheme,
    host,
    path: link ? link.pathname + link.search : '',
    port: link?.port || (scheme === 'http' ? '80' : '443'),
    title,
    description: snippet ?? '',
    engines,
    budget: { steps: STEPS_PER_ROW },
  };
}

function nearest<Value>(byHost: Map<string, Value>, host: string): Value | undefined {
  return byHost.get(domainsOf(host).find((domain) => byHost.has(domain)) ?? '');
}

/** All after the origin is kept byte for byte. */
function rewritten(row: Row, host: string, to: string | undefined): Row {
  if (!to || row.targetHost !== undefined) return row;
  const url = row.url.replace(/^(https?:\/\/)[^/?#]*/i, (_, scheme) => (to.includes('://') ? to : scheme + to));
  const newHost = webUrl(url)?.hostname;
  return newHost && newHost !== host ? { ...row, url, originalUrl: row.url } : row;
}

/** Raising and lowering move a row a long way, but leave the engines' ranking a say. */
function placeOf({ rule }: Row, index: number, count: number): number {
  if (rule?.action === 'pin') return index - count - 2;
  if (rule?.action === 'raise') return index / 3 - 1.5;
  return rule?.action === 'lower' ? index * 3 + 20.5 : index;
}

/** Applies the rules to a ranked list. The user's own rule for the nearest domain wins over every list. */
export function createRuleFilter({ own, rewrites, lists }: Rules): (ranked: Row[]) => FilteredRows {
  if (own.length + rewrites.length + lists.length === 0) return (rows) => ({ rows, hidden: [] });
  const ownByHost = new Map(own.map((rule) => [rule.host, rule]));
  const rewriteByHost = new Map(rewrites.map(({ from, to }) => [from, to]));
  // The rules are applied again after each engine's answer.
  const verdicts = new Map<string, { host: string; rule?: AppliedRule }>();

  function ruleFor(target: Target): AppliedRule | undefined {
    const mine = nearest(ownByHost, target.host);
    if (mine) return mine.action === 'allow' ? undefined : { action: mine.action, pattern: mine.host };
    for (const { name, match } of lists) {
      const rule = match(target);
      if (rule) return rule.action === 'allow' ? undefined : { action: rule.action, pattern: rule.text, list: name };
    }
    return undefined;
  }

  function judge(row: Row): Row {
    const key = [row.url, row.targetHost, row.title, row.snippet, row.engines].join('\n');
    let verdict = verdicts.get(key);
    if (!verdict) {
      const target = targetOf(row);
      verdict = { host: target.host, rule: ruleFor(target) };
      verdicts.set(key, verdict);
    }
    const { host, rule } = verdict;
    return rewritten(rule ? { ...row, rule } : row, host, nearest(rewriteByHost, host));
  }

  return (ranked) => {
    if (verdicts.size > MOST_REMEMBERED) verdicts.clear();
    const judged = ranked.map(judge);
    const hidden = judged.filter(({ rule }) => rule?.action === 'block');
    const shown = judged.filter(({ rule }) => rule?.action !== 'block');
    const placed = shown.map((row, index) => ({ row, place: placeOf(row, index, shown.length) }));
    return { rows: placed.sort((a, b) => a.place - b.place).map(({ row }) => row), hidden };
  };
}
