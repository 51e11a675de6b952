import type { Candidate } from '../../contract/plugin';
import type { StoredItems } from '../../messages/backup';
import { dataIn } from '../../settings/backup-file';
import { bangsStore } from '../../settings/bangs';
import { choicesStore } from '../../settings/engine-choices';
import { secretsStore } from '../../settings/field-values';
import { generalStore } from '../../settings/general';
import { proxiesStore } from '../../settings/proxies';
import type { Store } from '../../settings/storage/store';

/**
 * A backup's stores, with the ids that its plugins have here. One whose name belongs to another plugin is given a new
 * name, and what the backup holds for it must go with it, and not to that other.
 */
export function followPlugins(stores: StoredItems, candidates: readonly Candidate[]): StoredItems {
  const moves = new Map(
    candidates.flatMap(({ record, formerIds = [] }) => formerIds.map((id, at) => [id, record.parts[at]?.id ?? id])),
  );
  if (moves.size === 0) return stores;
  const moved = (id: string) => moves.get(id) ?? id;
  const byId = <Value>(all: Record<string, Value>) =>
    Object.fromEntries(Object.entries(all).map(([id, value]) => [moved(id), value]));

  const items = { ...stores };
  function change<Data>(store: Store<Data>, rewrite: (data: Data) => Data): void {
    const data = dataIn({ stores }, store);
    if (data) items[store.key] = { version: store.version, data: rewrite(data) };
  }
  change(choicesStore, byId);
  change(secretsStore, byId);
  change(proxiesStore, (all) => ({ ...all, overrides: byId(all.overrides) }));
  change(generalStore, (all) => ({ ...all, suggester: moved(all.suggester), popupEngine: moved(all.popupEngine) }));
  change(bangsStore, (all) => ({
    ...all,
    groups: all.groups.map((group) => ({ ...group, engines: group.engines.map(moved) })),
    lenses: all.lenses?.map((lens) => ({ ...lens, engines: lens.engines?.map(moved) })),
  }));
  return items;
}
