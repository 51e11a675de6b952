import { type Phrase, phrase } from '../../../contract/phrase';
import { bangListsStore } from '../../../settings/bang-lists';
import { digest } from '../../../settings/digest';
import { type KeptList, type RuleList, ruleListsStore } from '../../../settings/rule-lists';
import type { Store } from '../../../settings/storage/store';
import { webUrl } from '../../../urls/hosts';
import { reindexed } from '../../backup';
import { awaitingSubscription } from '../../subscriptions';
import { holdsKey } from '../holds-key';
import type { Part } from './part';
import { recordList } from './record-part';

type List = KeptList & { index: string | RuleList['index'] };

/** Only the address travels. It arrives with no host allowed, and so is not fetched before its review. */
function subscriptions(store: Store<unknown>, name: string, title: Phrase, emptyIndex: List['index']): Part {
  // A list of rules names itself at each refresh, which is no edit of the user's.
  const isNamedByUser = store === bangListsStore;
  const list = recordList<List>(store, 'lists', () => ({
    keyOf: ({ subscription }) => subscription?.url,
    travelling: ({ name, off }) => (isNamedByUser ? { name, off } : { off }),
    arrived(url, { off, name }, own) {
      if (own) return { ...own, off, name: name ?? own.name };
      const address = webUrl(url);
      const subscription = address && awaitingSubscription(address);
      return { id: crypto.randomUUID(), name: name ?? address?.hostname, off, index: emptyIndex, subscription };
    },
  }));
  return { ...list, name, title, isSecret: holdsKey, nameOf: (url) => webUrl(url)?.hostname ?? '' };
}

/** An imported file never changes, so it is known by its content. */
function files(store: Store<unknown>, name: string, title: Phrase, checked: (list: List) => List): Part {
  const list = recordList<List>(store, 'lists', () => ({
    keyOf({ subscription, index }) {
      if (subscription) return undefined;
      const text = typeof index === 'string' ? index : `${index.sites} ${index.patterns}`;
      return `${text.length} ${digest(text)}`;
    },
    travelling: ({ name, off, index, count }) => ({ name, off, index, count }),
    arrived: (_, { name, off, index, count }, own) =>
      own
        ? { ...own, name, off }
        : checked({ id: crypto.randomUUID(), name, off, index, count, updatedAt: Date.now() } as List),
  }));
  return { ...list, name, title, isWebdavOnly: true };
}

export const listParts = [
  subscriptions(ruleListsStore, 'rule-subscriptions', phrase('Lists of rules'), { sites: '', patterns: '' }),
  subscriptions(bangListsStore, 'bang-subscriptions', phrase('Lists of bangs'), ''),
  files(ruleListsStore, 'rule-files', phrase('Lists of rules'), (list) => reindexed(list as RuleList)),
  files(bangListsStore, 'bang-files', phrase('Lists of bangs'), (list) => list),
];
