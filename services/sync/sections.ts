import type { SyncRoute } from '../../contract/sync';
import { readItem } from '../../settings/storage/stored-items';
import type { Transaction } from '../../settings/storage/transaction';
import type { SyncSettings } from '../../settings/sync';
import { ledgerText, parseLedger } from './format';
import type { Ledger } from './merge';
import { PARTS, type Part } from './parts';

/** What travels as one copy: a part's plain entries, or its secret ones. A copy always holds its whole section. */
export interface Section {
  name: string;
  part: Part;
  isSecret: boolean;
}

export const ALL_SECTIONS: readonly Section[] = PARTS.flatMap((part) => [
  { name: part.name, part, isSecret: false },
  ...(part.isSecret ? [{ name: `${part.name}-secret`, part, isSecret: true }] : []),
]);

export function sectionsOf(route: SyncRoute, { webdav }: SyncSettings): Section[] {
  return ALL_SECTIONS.filter(({ part, isSecret }) =>
    route === 'browser' ? !isSecret && !part.isWebdavOnly : !isSecret || webdav?.withSecrets,
  );
}

const ledgerKey = ({ name }: Section) => `sync-ledger:${name}`;

export const loadLedger = async (section: Section) => parseLedger((await readItem(ledgerKey(section))).value);

/** With no ledger, forgets the section's. */
export function putLedger(section: Section, ledger: Ledger | undefined, { put }: Transaction): void {
  put(ledgerKey(section), ledger && ledgerText(ledger));
}
