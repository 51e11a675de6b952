import type { Field } from './fields';
import type { Remedy } from './outcome';
import type { Phrase } from './phrase';
import type { StatusItem as GivenItem } from './plugin-api';
import type { Result } from './result';

export const PLUGIN_KINDS = [
  'degoog-engine',
  'transport',
  'autocomplete',
  'command',
  'slot',
  'snow-engine',
  'status-hook',
] as const;
export type PluginKind = (typeof PLUGIN_KINDS)[number];

/** Where a plugin came from, if not from a file that the user picked or wrote. */
export type PluginOrigin =
  { kind: 'store'; store: string; path: string; version: string } | { kind: 'folder'; path: string; stamp?: string };

/** A plugin as its author wrote it. */
export interface PluginPackage {
  /** The file or folder name, without an extension. */
  name: string;
  /** Text by path, with pictures, fonts and sounds in Base64. The entry is `<name>.js` or `index.js`, or either with another script extension. */
  files: Record<string, string>;
  /** Names the entry where the rule above would pick another file, or none. */
  entry?: string;
  /** The key of the installed plugin that the editor made it from. */
  edits?: string;
  origin?: PluginOrigin;
  /** Its lasting identity, which a backup carries to other devices. */
  uid?: string;
  /** The name that it came with, where another plugin already had that. */
  fileName?: string;
  /** The user changed it since it came from its store. */
  edited?: boolean;
  /** It is installed switched off. */
  off?: boolean;
  /** It asks for all sites, but the user approves them one by one. */
  oneByOne?: boolean;
  /** The approved schemes of links that open another program, such as `zotero`. */
  schemes?: string[];
}

/** One engine, transport, suggestion provider, command, slot or hook that a plugin supplies. */
export interface PluginPart {
  kind: PluginKind;
  id: string;
  name: string;
  description?: string;
  settings: Field[];
  /** `enable: false`: it hides whatever has its id. */
  masks?: boolean;
  types?: string[];
  bang?: string;
  transport?: string;
  timeoutMs?: number;
  available?: boolean;
  refreshMs?: number;
  /** Its types, time limit or availability follow from its settings. */
  dependsOnSettings?: boolean;
  /** A command's bangs, and the phrases that may stand for them. */
  triggers?: string[];
  phrases?: string[];
  /** A slot that would rather not be above the rows. */
  place?: 'beside';
  wantsResults?: boolean;
}

/** All that is known of an installed plugin without running it or reading its files. */
export interface PluginRecord extends Omit<PluginPackage, 'files' | 'entry' | 'edits'> {
  /** Its kind and name. Only another version of the same plugin is given the same key. */
  key: string;
  parts: PluginPart[];
  /** The hosts that it asks for. */
  wanted: string[];
  /** The hosts that the user approved. */
  hosts: string[];
  /** The schemes that its source names, or that its rows have had. */
  wantedSchemes?: string[];
  /** Differs after every install, so that a running older version is noticed. */
  revision: string;
  /** A digest of the settings with which `parts` was last read. */
  describedWith?: string;
  /** The hosts that each engine that it overrides was allowed before, to be put back when it is removed. */
  hostsBefore?: Record<string, string[]>;
  /** The version that it replaced is kept, for Undo. `lostEdits`: the user had changed that one. */
  replaced?: { at: number; lostEdits?: boolean };
}

/** One file, ready to run. One that cannot be compiled fails only if it is imported. */
export type CompiledModule = { code: string; imports: string[]; awaits?: boolean } | { error: string };

export interface PluginProgram {
  name: string;
  entry: string;
  modules: Record<string, CompiledModule>;
  /** Its files as written, for it to read. They are stored beside the program, and join it as it starts. */
  files?: Record<string, string>;
}

export interface PluginContent {
  files: Record<string, string>;
  program: PluginProgram;
}

/** A plugin that loads, and awaits the user's decision. Plain data. */
export interface Candidate {
  record: PluginRecord;
  content: PluginContent;
  /** The names of the engines and status items that it takes the place of, and of those that it hides. */
  overrides: string[];
  hides: string[];
  replaces?: PluginRecord;
  /** The name of the other plugin that has its file's name, so that it was given a name of its own. */
  namesake?: string;
  /** The ids that it would have had under its file's name, in the order of its parts. */
  formerIds?: string[];
  /** It replaces a version that the user edited, and is not itself an edit of that. */
  losesEdits?: boolean;
  /** Hosts that are new to its saved secrets, which it will therefore not be given. */
  withholdsFrom?: string[];
}

export type Inspection = { name: string; candidate: Candidate } | { name: string; error: string; phrase?: Phrase };

/** The last thing that went wrong while a plugin ran. */
export interface PluginProblem {
  message: string;
  phrase?: Phrase;
  remedy?: Remedy;
}

/** A command or a slot, with what it is to be asked. */
export interface PluginAnswerer {
  key: string;
  /** The name of its file or folder. */
  plugin: string;
  id: string;
  name: string;
  query: string;
  /** `alone`: in the place of a search. */
  place?: 'beside' | 'alone';
  wantsResults?: boolean;
}

export interface Trial {
  rows: Result[];
  requests: { method: string; url: string; status?: number; error?: string }[];
  console: string[];
  problem?: PluginProblem;
  ms: number;
}

export interface TrialRequest {
  plugin: PluginPackage;
  query: string;
  /** Hosts that the user allowed for the trial. */
  hosts: string[];
  statusContext: unknown;
}

/** A hook's item, with what the hook may leave out filled in. */
export type StatusItem = GivenItem & Required<Pick<GivenItem, 'id' | 'priority'>>;

/** The status line's own items, which a hook can replace or hide by using the id. */
export const BUILT_IN_STATUS_IDS = ['builtin.engine-health', 'builtin.timing', 'builtin.filters'] as const;

/** The id under which the hosts allowed to a plugin's hooks are stored. */
export const hookOwnerId = ({ name }: Pick<PluginRecord, 'name'>) => `hook-${name}`;

export const OFFICIAL_STORE = 'https://github.com/degoog-org/official-extensions';

/** What Degoog puts before the folder name of everything that it installs from this store. */
export function storeSlug(store: string): string {
  return new URL(store).pathname
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');
}
