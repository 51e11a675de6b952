import type { PluginPackage, PluginRecord, Trial } from '../../contract/plugin';
import { errorText } from '../../locales/translate';
import { tryPlugin } from '../../messages/plugins';
import { readContent } from '../../settings/plugins';
import { general } from '../general';
import { hookContext } from '../hook-context';

export { isBinary } from '../../plugins/files/assets';
export { isSameData } from '../../settings/records/same-data';

// Changes that were not installed, by the key of the plugin that they change, or none for a new plugin. They are kept in
// `localStorage`, whose writes are done at once, so that the last keystroke before a reload is kept too.

export interface Draft {
  plugin: PluginPackage;
  /** The revision of the installed plugin that it was made from. */
  revision?: string;
}

const LAST_CHANGED = 'plugin-draft-open';
const itemKey = (key = '') => `plugin-draft:${key}`;

/** Those that did not fit in storage. Leaving the page then asks first. */
const unstored = new Map<string, Draft>();
addEventListener('beforeunload', (event) => unstored.size > 0 && event.preventDefault());

export function readDraft(key?: string): Draft | undefined {
  return unstored.get(itemKey(key)) ?? JSON.parse(localStorage.getItem(itemKey(key)) ?? 'null') ?? undefined;
}

export function keepDraft(key: string | undefined, draft: Draft): void {
  try {
    localStorage.setItem(itemKey(key), JSON.stringify(draft));
    localStorage.setItem(LAST_CHANGED, key ?? '');
    unstored.delete(itemKey(key));
  } catch {
    unstored.set(itemKey(key), draft);
  }
}

export function dropDraft(key?: string): void {
  unstored.delete(itemKey(key));
  localStorage.removeItem(itemKey(key));
}

/** Names the draft that was changed last, so that the editor opens on it again. */
export function openDraft(): { key?: string } | undefined {
  const key = localStorage.getItem(LAST_CHANGED) || undefined;
  return readDraft(key) && { key };
}

export async function installedPackage(record: PluginRecord): Promise<PluginPackage> {
  const { files, program } = await readContent(record);
  return { name: record.name, origin: record.origin, entry: program.entry, files, edits: record.key };
}

export const failedTrial = (error: unknown): Trial => ({
  rows: [],
  requests: [],
  console: [],
  ms: 0,
  problem: { message: errorText(error) },
});

/** Runs a draft in the sandbox, with access to `hosts` alone. */
export function tryDraft(plugin: PluginPackage, query: string, hosts: string[]): Promise<Trial> {
  return tryPlugin({ plugin, query, hosts, statusContext: hookContext(general.value) }).catch(failedTrial);
}
