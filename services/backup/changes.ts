import type { Change } from '../../contract/import-change';
import { type Phrase, phrase } from '../../contract/phrase';
import { bangListsStore } from '../../settings/bang-lists';
import { bangsStore } from '../../settings/bangs';
import { customSitesStore } from '../../settings/custom-sites';
import { choicesStore } from '../../settings/engine-choices';
import { secretsStore } from '../../settings/field-values';
import { generalStore } from '../../settings/general';
import { collectionsStore } from '../../settings/memory-collections';
import { pluginStoresStore } from '../../settings/plugin-stores';
import { pluginsStore } from '../../settings/plugins';
import { proxiesStore, proxyLoginsStore } from '../../settings/proxies';
import { type AnyRecord, type RecordLists, recordKindsOf } from '../../settings/records/record-store';
import { isSameRecord, recordId } from '../../settings/records/records';
import { isSameData } from '../../settings/records/same-data';
import { ruleListsStore } from '../../settings/rule-lists';
import { siteRulesStore } from '../../settings/site-rules';
import type { Store } from '../../settings/storage/store';
import type { Edit } from './draft';

const MOST_NAMES = 5;

/** One thing in a store. Without a name, it is only counted. */
type KeyedThing = [id: string, thing: { value: unknown; name?: string }];

interface Category {
  what: Phrase;
  store: object;
  entriesOf(data: never): KeyedThing[];
  areIds?: boolean;
  /** For values that can differ with no change of the user's. */
  isSame?(a: never, b: never): boolean;
}

function category<Data>(what: Phrase, store: Store<Data>, entriesOf: (data: Data) => KeyedThing[]): Category {
  return { what, store, entriesOf };
}

function records<Data>(what: Phrase, store: Store<Data>, field: keyof Data & string, nameField: string): Category {
  const kinds = recordKindsOf(store).filter(([name]) => name === field);
  const nameOf = (item: AnyRecord) => `${nameField === 'bang' ? '!' : ''}${item[nameField]}`;
  const entriesOf = (data: Data) =>
    kinds.flatMap(([, kind]) =>
      ((data as RecordLists)[field] ?? []).map(
        (item): KeyedThing => [recordId(kind, item), { value: item, name: nameOf(item) }],
      ),
    );
  const isSame = (a: AnyRecord, b: AnyRecord) => kinds.every(([, kind]) => isSameRecord(kind, a, b));
  return { ...category(what, store, entriesOf), isSame };
}

const counted = (all: object) => Object.entries(all).map(([id, value]): KeyedThing => [id, { value }]);
const named = (all: object) => Object.entries(all).map(([id, value]): KeyedThing => [id, { value, name: id }]);

const CATEGORIES: Category[] = [
  records(phrase('Site rules'), siteRulesStore, 'own', 'host'),
  records(phrase('Rewrites'), siteRulesStore, 'rewrites', 'from'),
  records(phrase('Lists of rules'), ruleListsStore, 'lists', 'name'),
  records(phrase('Bangs'), bangsStore, 'redirects', 'bang'),
  records(phrase('Groups'), bangsStore, 'groups', 'name'),
  records(phrase('Lenses'), bangsStore, 'lenses', 'name'),
  records(phrase('Lists of bangs'), bangListsStore, 'lists', 'name'),
  records(phrase('Added sites'), customSitesStore, 'sites', 'name'),
  records(phrase('Plugins'), pluginsStore, 'installed', 'name'),
  records(phrase('Collections'), collectionsStore, 'saved', 'title'),
  category(phrase('Plugin stores'), pluginStoresStore, ({ addresses }) =>
    addresses.map((name) => [name, { value: name, name }]),
  ),
  { ...category(phrase('Engine settings'), choicesStore, named), areIds: true },
  { ...category(phrase('Keys'), secretsStore, named), areIds: true },
  category(phrase('Proxies'), proxiesStore, ({ list }) =>
    list.map((value) => [`${value.id} ${value.address}`, { value, name: value.address }]),
  ),
  { ...category(phrase('Engines’ own proxies'), proxiesStore, ({ overrides }) => named(overrides)), areIds: true },
  category(phrase('Proxy logins'), proxyLoginsStore, counted),
  category(phrase('General settings'), generalStore, (all) =>
    Object.entries(all).map(([id, value]) => [id, { value, name: id.replace(/[A-Z]/g, ' $&').toLowerCase() }]),
  ),
];

/** What these edits do, by kind of thing. It holds no value, and so no secret. */
export function changesOf(edits: readonly Edit[]): Change[] {
  return CATEGORIES.flatMap(({ what, store, entriesOf, areIds, isSame = isSameData }) => {
    const edit = edits.find((one) => one.store === store);
    if (!edit) return [];
    const [before, after] = [new Map(entriesOf(edit.before as never)), new Map(entriesOf(edit.after as never))];
    const found: Record<Change['how'], KeyedThing[]> = {
      added: [...after].filter(([id]) => !before.has(id)),
      changed: [...after].filter(
        ([id, { value }]) => before.has(id) && !isSame(value as never, before.get(id)?.value as never),
      ),
      removed: [...before].filter(([id]) => !after.has(id)),
    };
    return (['added', 'changed', 'removed'] as const).flatMap((how) => {
      const names = found[how].slice(0, MOST_NAMES).flatMap(([, { name }]) => name ?? []);
      return found[how].length > 0 ? { what, how, count: found[how].length, names, areIds } : [];
    });
  });
}
