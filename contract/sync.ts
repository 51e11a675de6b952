import type { Change } from './import-change';
import type { Phrase } from './phrase';
import type { PluginPackage } from './plugin';

/** The two ways by which devices exchange their copies. Both can be on at once. */
export type SyncRoute = 'webdav' | 'browser';

export interface WebdavAccount {
  address: string;
  user: string;
  password: string;
  passphrase: string;
  withSecrets: boolean;
}

export type Joining = { route: 'browser' } | { route: 'webdav'; account: WebdavAccount };

/** A change from another device that would let Sheaf contact a new address. */
export interface Waiting {
  /** Names this very change, so that accepting it does not accept a later one. */
  token: string;
  /** An engine's id, or the name of a site or a list. */
  name: string;
  addresses: string[];
  hosts: string[];
  /** A plugin's transport, or curl, that would carry the engine's requests. */
  transport?: string;
  /** The engine has a key or a login on this device. */
  hasSecret?: boolean;
}

export interface JoinPreview {
  changes: Change[];
  waiting: Waiting[];
  /** How many things were removed here while sync was off. They will be removed on the other devices too. */
  removals: number;
  notices: Phrase[];
}

/** A plugin as it travels. What the user approved for it stays on each device. */
export type SyncedPlugin = Pick<PluginPackage, 'name' | 'files' | 'entry' | 'origin' | 'edited' | 'off'>;
