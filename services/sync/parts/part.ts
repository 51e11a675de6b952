import type { Phrase } from '../../../contract/phrase';
import type { Store } from '../../../settings/storage/store';
import type { Transaction } from '../../../settings/storage/transaction';
import type { Entries } from '../merge';

/** One kind of thing that is synced, and how it is turned into entries that mean the same on every device. */
export interface Part {
  /** Names its section, and so is part of the format. */
  name: string;
  title: Phrase;
  store: Store<unknown>;
  /** Too large or too private for the browser's own sync. */
  isWebdavOnly?: boolean;
  /** Its entries can name added sites, whose ids are each device's own. */
  refersToSites?: boolean;
  /** Which of its entries travel only with the secrets. Left out: none. */
  isSecret?(key: string, value: unknown): boolean;
  /** How the options name an entry that stays here because its address holds a key. */
  nameOf?(key: string, value: unknown): string;
  read(transaction: Transaction): Promise<Entries>;
  /** Makes the device hold these entries. It leaves as it is what this version of Sheaf cannot take. */
  write(wanted: Entries, transaction: Transaction): Promise<void>;
  /** Gives a thing that was made here the key of its like among `theirs`, unless `isShared` says that others know it. */
  adopt?(theirs: Entries, isShared: (key: string) => boolean, transaction: Transaction): Promise<void>;
}

/** This data as the store would keep it, or nothing if it would refuse it. */
export function opened<Data>(store: Store<Data>, data: unknown): Data | undefined {
  try {
    return store.open({ version: store.version, data });
  } catch {
    return undefined;
  }
}

/** As it will be after travelling as JSON. */
export const defined = <Value extends object>(value: Value) =>
  Object.fromEntries(Object.entries(value).filter(([, field]) => field !== undefined)) as Value;
