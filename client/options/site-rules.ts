import { t } from '../../locales/translate';
import { pasteSiteRules, setSiteRule } from '../../messages/site-rules';
import type { SiteAction } from '../../settings/site-rules';
import { rewriteTarget, siteRulesStore } from '../../settings/site-rules';
import { typedHost } from '../../urls/site-name';
import { storeSignal } from '../stores';
import { undoableChange, undoableRemoval, withUndo } from './undo';

export { SITE_ACTIONS, type SiteAction, type SiteRules } from '../../settings/site-rules';

export const siteRules = storeSignal(siteRulesStore);

export function neededHost(entry: string): string {
  const host = typedHost(entry);
  if (!host) throw new Error(t('“{entry}” is not a host name such as example.org or *.example.org.', { entry }));
  return host;
}

/** With no `to`, removes it. */
function setRewrite(from: string, to?: string) {
  return siteRulesStore.update((rules) => ({
    ...rules,
    rewrites: [...rules.rewrites.filter((other) => other.from !== from), ...(to ? [{ from, to }] : [])],
  }));
}

export function addRewrite(typedFrom: string, entry: string): Promise<unknown> {
  const to = rewriteTarget(entry);
  if (!to) throw new Error(t('“{entry}” is not a host or an http(s) address.', { entry }));
  const from = neededHost(typedFrom);
  const save = () => setRewrite(from, to);
  return siteRules.value?.rewrites.some((other) => other.from === from)
    ? undoableChange(from, [siteRulesStore], save)
    : save();
}

export const removeRewrite = (from: string, to: string) =>
  undoableRemoval(`${from} → ${to}`, [siteRulesStore], () => setRewrite(from));

export function setRule(host: string, action: SiteAction): Promise<unknown> {
  const save = () => setSiteRule({ host, action });
  return siteRules.value?.own.some((rule) => rule.host === host)
    ? undoableChange(host, [siteRulesStore], save)
    : save();
}

export const removeRule = (host: string) => undoableRemoval(host, [siteRulesStore], () => setSiteRule({ host }));

export const pasteRules = (text: string, action: SiteAction) =>
  withUndo(t('The pasted sites have their rules.'), [siteRulesStore], () => pasteSiteRules({ text, action }));
