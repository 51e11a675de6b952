import { LIMITS } from '../../contract/limits';
import { PhraseError, phrase } from '../../contract/phrase';
import type { ImportedRules } from '../../messages/site-rules';
import { parseList } from '../../search/site-rules/parse-list';
import { buildIndex } from '../../search/site-rules/rule-index';
import { type RuleList, ruleListsStore } from '../../settings/rule-lists';
import { siteRulesStore } from '../../settings/site-rules';
import { awaitingSubscription } from '../subscriptions';
import { readUblacklistBackup } from './ublacklist-backup';

const MOST_PROBLEMS_KEPT = 1000;

export function checkRuleLimit(own: number, lists: readonly RuleList[]): void {
  if (lists.reduce((sum, { count }) => sum + count, own) <= LIMITS.siteRules) return;
  const most = LIMITS.siteRules.toLocaleString('en');
  throw new PhraseError(
    phrase('That would pass the limit of {limit} site rules, so nothing was changed.', { limit: most }),
  );
}

/** A list's text in the form that is stored. Throws if none of it can be used. */
export function compileList(text: string, fallbackName: string) {
  if (/^\s*<(!doctype|html|head|body|\?xml)/i.test(text)) throw new Error('This is a web page, not a list of rules.');
  const { name = fallbackName, rules, problems } = parseList(text, LIMITS.siteRules);
  if (rules.length === 0) {
    const lines = problems
      .slice(0, 5)
      .map(({ line, reason, phrase: wording }) =>
        phrase('Line {line}: {problem}', { line, problem: wording ?? phrase(reason) }),
      );
    const opening = phrase('The list has no rule that Sheaf can use.');
    throw new PhraseError(lines.reduce((earlier, later) => phrase('{earlier} {later}', { earlier, later }), opening));
  }
  return {
    name,
    index: buildIndex(rules),
    count: rules.length,
    problems: problems.slice(0, MOST_PROBLEMS_KEPT),
    problemCount: problems.length,
    updatedAt: Date.now(),
  };
}

/** Refuses a change that would pass the limit. */
export async function changeLists(change: (lists: RuleList[]) => RuleList[]): Promise<void> {
  const { own } = await siteRulesStore.get();
  await ruleListsStore.update((all) => {
    const lists = change(all.lists);
    checkRuleLimit(own.length, lists);
    return { ...all, lists };
  });
}

/** Adds the addresses that are not subscribed to yet. None is fetched until the user allows its host. */
function withSubscriptions(lists: RuleList[], wanted: { name: string; url: URL; off: boolean }[]): RuleList[] {
  const known = new Set(lists.map(({ subscription }) => subscription?.url));
  const added = wanted.flatMap(({ name, url, off }) => {
    if (known.has(url.href)) return [];
    known.add(url.href);
    const empty = { index: buildIndex([]), count: 0, problems: [], problemCount: 0, updatedAt: 0 };
    return { ...empty, id: crypto.randomUUID(), name, off, subscription: awaitingSubscription(url) };
  });
  return [...lists, ...added];
}

/**
 * Takes a list of rules, or uBlacklist's backup. A file never replaces a list, even one of its name. A list with the same
 * rules is switched on in its place.
 */
export async function importList(fileName: string, text: string): Promise<ImportedRules> {
  const { rules = text, subscriptions = [] } = readUblacklistBackup(text) ?? {};
  const hasNoRules = subscriptions.length > 0 && parseList(rules, 1).rules.length === 0;
  const list = hasNoRules ? undefined : { ...compileList(rules, fileName), id: crypto.randomUUID(), off: false };
  const isSame = ({ index, subscription }: RuleList) =>
    !subscription && index.sites === list?.index.sites && index.patterns === list.index.patterns;
  let [isNew, subscribed] = [true, 0];
  await changeLists((earlier) => {
    const lists = withSubscriptions(earlier, subscriptions);
    subscribed = lists.length - earlier.length;
    isNew = list !== undefined && !lists.some(isSame);
    return list && isNew ? [...lists, list] : lists.map((other) => (isSame(other) ? { ...other, off: false } : other));
  });
  return { count: list?.count ?? 0, isNew, ...(subscribed > 0 && { subscribed }) };
}
