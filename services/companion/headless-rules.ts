import type { RuleChange, RuleListing } from '../../companion/protocol/calls';
import { removeList, ruleListsStore } from '../../settings/rule-lists';
import { SITE_ACTIONS, siteRulesStore } from '../../settings/site-rules';
import { typedHost } from '../../urls/site-name';
import { importList, setRule } from '../rules';

async function remove(names: string[]): Promise<void> {
  const [{ own }, { lists }] = await Promise.all([siteRulesStore.get(), ruleListsStore.get()]);
  const found = names.map((name) => {
    const named = lists.filter((list) => list.name === name);
    const rule = own.find(({ host }) => host === typedHost(name));
    if (!rule && named.length === 0) throw new Error(`There is no rule or list for "${name}". Nothing was changed.`);
    return { named, rule };
  });
  for (const { named, rule } of found) {
    if (rule) await setRule(rule.host, undefined);
    else for (const { id } of named) await removeList(id);
  }
}

async function add(word: string, sites: string[]): Promise<void> {
  const action = SITE_ACTIONS.find((known) => known === word);
  if (!action) throw new Error(`"${word}" is not an action. Use one of: ${SITE_ACTIONS.join(', ')}, remove, import.`);
  const hosts = sites.map((site) => {
    const host = typedHost(site);
    if (!host) throw new Error(`"${site}" is not a site. Write one as example.org. Nothing was changed.`);
    return host;
  });
  for (const host of hosts) await setRule(host, action);
}

export async function changeRules(change: RuleChange | null): Promise<RuleListing> {
  if (change && 'text' in change) await importList(change.fileName, change.text);
  else if (change?.action === 'remove') await remove(change.sites);
  else if (change) await add(change.action, change.sites);
  const [{ own, rewrites }, { lists }] = await Promise.all([siteRulesStore.get(), ruleListsStore.get()]);
  return {
    own,
    rewrites,
    lists: lists.map(({ name, count, off, problemCount }) => ({ name, count, off, problemCount })),
  };
}
