import * as v from 'valibot';
import { LIMITS } from '../../contract/limits';
import { PhraseError, phrase, type Wording } from '../../contract/phrase';
import { fileText } from '../../decoding/file-text';
import { writtenJson } from '../../decoding/written-json';
import type { PickedFile } from '../files/group-files';
import { whyNotRun } from './why-not-run';

const GROUPS = ['engines', 'transports', 'autocomplete', 'plugins', 'themes', 'shortcuts', 'favicon'];

export interface StoreItem {
  store: string;
  group: string;
  path: string;
  name: string;
  description: string;
  version: string;
  dependencies: string[];
  /** With paths from the store's root. */
  files: PickedFile[];
  screenshots: PickedFile[];
  /** Why Sheaf does not run it. */
  whyNot?: Wording;
}

export interface StoreListing {
  name: string;
  description: string;
  items: StoreItem[];
}

const text = (otherwise = '') => v.fallback(v.string(), otherwise);
const entrySchema = v.object({
  path: v.string(),
  name: text(),
  description: text(),
  type: text(),
  version: text('0.0.0'),
  dependencies: v.fallback(v.array(v.string()), []),
});
const manifestSchema = v.looseObject({ name: text(), description: text() });

async function readManifest(files: PickedFile[]) {
  const file = files.find(({ path, size }) => path === 'package.json' && size <= LIMITS.pluginBytes);
  if (!file) throw new PhraseError(phrase('This repository is not a Degoog store: it has no package.json.'));
  try {
    return v.parse(manifestSchema, writtenJson(fileText(await file.read())));
  } catch {
    throw new PhraseError(phrase('The store’s package.json is not valid JSON.'));
  }
}

/** `archived` has everything inside one top folder, as both forges make it. */
export async function readListing(store: string, archived: PickedFile[]): Promise<StoreListing> {
  const all = archived.map((file) => ({ ...file, path: file.path.replace(/^[^/]*\//, '') }));
  const manifest = await readManifest(all);
  const items = GROUPS.flatMap((group) =>
    [manifest[group]].flat().flatMap((given) => {
      const entry = v.safeParse(entrySchema, given);
      if (!entry.success) return [];
      const path = entry.output.path.replace(/^\.?\/|(?<!\/)\/+$/g, '');
      const files = all.filter((file) => file.path.startsWith(`${path}/`));
      const screenshots = files
        .filter((file) => /^\/screenshots\/[^/]+\.(png|jpe?g|gif|webp)$/i.test(file.path.slice(path.length)))
        .filter((file) => file.size <= LIMITS.responseBytes)
        .sort((a, b) => a.path.localeCompare(b.path));
      const name = entry.output.name || (path.split('/').at(-1) ?? path);
      return files.length > 0 ? { ...entry.output, store, group, path, name, files, screenshots } : [];
    }),
  );
  if (items.length === 0)
    throw new PhraseError(phrase('This repository is not a Degoog store: its package.json lists no extension.'));
  const judged = items.map(async (item) => ({ ...item, whyNot: await whyNotRun(item, item.files) }));
  return { name: manifest.name, description: manifest.description, items: await Promise.all(judged) };
}
