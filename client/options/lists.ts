import { LIMITS } from '../../contract/limits';
import { t } from '../../locales/translate';
import { importBangs, subscribeToBangs } from '../../messages/bangs';
import { getRulesText, importRules, refreshRules, subscribeToRules } from '../../messages/site-rules';
import { requestAccess } from '../../permissions/access';
import { bangListsStore, changeBangLists } from '../../settings/bang-lists';
import type { KeptList } from '../../settings/rule-lists';
import { changeList, removeList, ruleListsStore } from '../../settings/rule-lists';
import type { Storable } from '../../settings/storage/transaction';
import { webUrl } from '../../urls/hosts';
import { download } from '../download';
import { storeSignal } from '../stores';
import { pickedText } from './picked-file';
import type { PublicList } from './public-lists';
import { undoableRemoval, withUndo } from './undo';

export { refreshBangs } from '../../messages/bangs';
export { refreshRules } from '../../messages/site-rules';
export { type BangList, changeBangList } from '../../settings/bang-lists';
export { changeList, type KeptList, type RuleList } from '../../settings/rule-lists';

export const bangLists = storeSignal(bangListsStore, bangListsStore.defaults);

export const ruleLists = storeSignal(ruleListsStore);

/** Call it before any `await` in a click's handler. */
async function askForListHost(url: string): Promise<void> {
  const host = webUrl(url)?.hostname;
  if (!host) throw new Error(t('The address must start with http:// or https://.'));
  if (!(await requestAccess({ hosts: [host] })))
    throw new Error(t('Needs the browser’s permission for {what}.', { what: host }));
}

export const addRuleSubscription = (url: string) => askForListHost(url).then(() => subscribeToRules({ url }));

export const subscriptionTo = ({ url }: PublicList) =>
  ruleLists.value?.lists.find(({ subscription }) => subscription?.url === url);

/** These files carry no name, and their addresses make poor ones. */
async function subscribeToPublicList({ url, name }: PublicList): Promise<void> {
  await subscribeToRules({ url });
  const added = (await ruleListsStore.get()).lists.find(({ subscription }) => subscription?.url === url);
  if (added) await changeList(added.id, () => ({ name }));
}

/** One that is unticked is only switched off, so that nothing is lost. Call it before any `await` in a click's handler. */
export async function choosePublicList(offer: PublicList, on: boolean): Promise<void> {
  const list = subscriptionTo(offer);
  if (on) await askForListHost(offer.url);
  if (!list) return on ? subscribeToPublicList(offer) : undefined;
  await changeList(list.id, () => ({ off: !on }));
  if (on && list.subscription?.error) await refreshRules({ id: list.id, allow: [new URL(offer.url).hostname] });
}

export const addBangSubscription = (url: string, name: string) =>
  askForListHost(url).then(() => subscribeToBangs({ url, name }));

async function importFile<Report>(
  file: File,
  store: Storable<unknown>,
  send: (list: { name: string; text: string }) => Promise<Report>,
) {
  // A larger one could never be part of a backup.
  const text = await pickedText(file, LIMITS.backupBytes);
  return withUndo(t('The list is in use.'), [store], () => send({ name: file.name, text }));
}

export const importRuleFile = (file: File) => importFile(file, ruleListsStore, importRules);

export const importBangFile = (file: File) => importFile(file, bangListsStore, importBangs);

export const removeRuleList = ({ id, name }: KeptList) => undoableRemoval(name, [ruleListsStore], () => removeList(id));

export const removeBangList = ({ id, name }: KeptList) =>
  undoableRemoval(name, [bangListsStore], () => changeBangLists((lists) => lists.filter((other) => other.id !== id)));

export async function downloadRuleList({ id, name }: KeptList): Promise<void> {
  download(`${name.replace(/\.txt$/, '')}.txt`, await getRulesText({ id }), 'text/plain');
}
