import { bangListsStore } from './bang-lists';
import { bangsStore } from './bangs';
import { customSitesStore } from './custom-sites';
import { choicesStore } from './engine-choices';
import { secretsStore } from './field-values';
import { generalStore } from './general';
import { pluginStoresStore } from './plugin-stores';
import { proxiesStore, proxyLoginsStore } from './proxies';
import { ruleListsStore } from './rule-lists';
import { siteRulesStore } from './site-rules';
import type { Store } from './storage/store';

/** Every store is in one of these three, which a test makes sure of. */
export const PLAIN_STORES = [
  generalStore,
  choicesStore,
  bangsStore,
  bangListsStore,
  siteRulesStore,
  ruleListsStore,
  customSitesStore,
  pluginStoresStore,
  proxiesStore,
] as const;

/** In a backup only on request. */
export const SECRET_STORES = [secretsStore, proxyLoginsStore] as const;

export const BACKED_UP: readonly Store<unknown>[] = [...PLAIN_STORES, ...SECRET_STORES];

/** Never written to a backup, and never taken from one. By key, with the reason. */
export const LEFT_OUT: Record<string, string> = {
  plugins: 'Plugins are backed up as their files, and are reviewed again.',
  companion: 'Consent is given on each machine.',
  'default-search': 'It is about this browser alone.',
  'folder-approvals': 'Consent is given on each machine.',
  imports: 'The way back from an import belongs to the profile that made it.',
  'secret-hosts': 'A file must not decide where a secret that is already here may go.',
  sync: 'A file must not decide where this device sends its settings.',
  'sync-login': 'It opens the user’s server and every synced secret, so it is typed on each device.',
  'sync-status': 'It is about this browser alone.',
  memory: 'Consent is given on each machine.',
  collections: 'They are part of memory, which a backup holds only on request.',
  recent: 'Searches are not settings.',
  learned: 'What clicks have taught never leaves this browser.',
  rests: 'It describes this network at this moment.',
  health: 'It describes this network at this moment.',
};
