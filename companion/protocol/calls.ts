import type { AnswerText } from '../../contract/answer';
import type { Sourced } from '../../contract/card';
import type { Correction } from '../../contract/engine';
import type { Phrase } from '../../contract/phrase';
import type { EngineStatus, FailureReport, Row, SearchParams } from '../../contract/search';

/** Raise it with any change to these calls. Programs with different versions refuse to work together. */
export const PROTOCOL_VERSION = 3;

export const HOST_NAME = 'invalid.sheaf.companion';
/** Windows keeps hosts in the registry, for all profiles at once, so the headless profile's has a name of its own. */
export const HEADLESS_HOST_NAME = 'invalid.sheaf.headless';
/** The `version_name` in the manifest of the headless profile's copy of the extension. */
export const HEADLESS_MARK = 'headless';

export interface CallerSearch {
  params: SearchParams;
  count: number;
  caller: 'terminal' | 'mcp';
  /** From 1. A later page has the best rows that no earlier one had. */
  page?: number;
  /** Answer by then with the rows so far. Engines that have not ended stay `pending`. */
  withinMs?: number;
  withAnswers?: boolean;
  /** Leaves out even the personal engines that the user has shared with callers. */
  withoutPersonal?: boolean;
  /** Refuses engines that are switched off, for a request that a web page may have caused. */
  onlyEnabled?: boolean;
  /** By their ids, the engines that count as on or as off for this search alone. */
  switched?: Record<string, boolean>;
}

export interface CallerAnswer {
  query: string;
  rows: Row[];
  engines: EngineStatus[];
  page: number;
  hasMore: boolean;
  type: string;
  /** Those that were applied, as typed. */
  bangs?: string[];
  /** A search of the user's own data. */
  local?: boolean;
  answers?: AnswerText[];
  /** With the first page. Their facts are in English. */
  cards?: Sourced[];
  correction?: Correction;
  related?: string[];
  /** The ids of the engines that would have joined as reserves, had the user allowed them. */
  reserveOffers?: string[];
}

export interface OfferedEngine {
  id: string;
  name: string;
  types: readonly string[];
  bang?: string;
  /** It runs without being named. */
  enabled: boolean;
  /** It uses the user's own data or cookies. */
  personal?: boolean;
}

export interface CallerOffer {
  /** Those that a caller may use, and that lack no key or permission. */
  engines: OfferedEngine[];
  /** All that use the user's own data or cookies, whether or not a caller may use them. */
  personal?: OfferedEngine[];
}

export interface CheckPlan {
  /** The ids of each provider's engines. */
  groups: string[][];
  /** The ids of those that use the user's own data or cookies, and are left alone. */
  personal: string[];
}

export interface CheckRequest {
  id: string;
  query?: string;
  withReport: boolean;
}

export interface EngineCheck extends Pick<FailureReport, 'query' | 'outcome' | 'message' | 'ms'> {
  id: string;
  name: string;
  /** For an engine with only one route: its transport. */
  route: string;
  count: number;
  report?: FailureReport;
}

export interface CurlRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  bodyBase64?: string;
  /** With its login, if it has one. */
  proxyUrl?: string;
}

export interface CurlResponse {
  status: number;
  headers: [name: string, value: string][];
  bodyBase64: string;
}

/** What Sheaf can take over from Snow CLI's `proxy-config.json`. */
export interface SnowChoices {
  engine?: string;
  proxy?: string;
}

export interface MachineReport {
  /** curl's version, if there is a curl. */
  curl?: string;
  folders: string[];
  snow?: SnowChoices | { error: string };
}

export interface FolderPlugin {
  name: string;
  path: string;
  /** Changes whenever one of its files does. */
  stamp: string;
  /** A loose file that another imports, which need not be a plugin itself. */
  isImported?: boolean;
}

export interface FolderListing {
  plugins: FolderPlugin[];
  /** Folders that could not be read. What was installed from them stays. */
  unreadable: { path: string; error: string }[];
}

export interface FolderPluginStatus {
  name: string;
  path: string;
  /** It loads, but does nothing until the user has approved it. */
  isWaiting?: boolean;
  ids: string[];
  /** Set if it has a slot, which sees every query. */
  slot?: { wantsResults?: boolean };
  approved: string[];
  awaiting: string[];
  error?: string;
  phrase?: Phrase;
}

export interface ExtensionReport {
  /** Added by the host, which has checked that the extension has the same one. */
  protocolVersion?: number;
  allowsSearches: boolean;
  allowsReading: boolean;
  /** Some are marked for all engines. */
  hasProxies: boolean;
  /** At least one engine has a proxy. */
  usesProxies: boolean;
}

export interface ProxyUse {
  profileId: string;
  usesProxies: boolean;
}

export interface ReadingRoute {
  /** With its login, if it has one. */
  proxyUrl?: string;
}

export interface EngineSetup extends Pick<OfferedEngine, 'id' | 'name' | 'types' | 'enabled'> {
  reserve?: boolean;
  /** A secret's value is never given. */
  settings: { key: string; label: string; isSecret: boolean; isMissing: boolean; isSet: boolean; value?: string }[];
}

export interface EngineChange {
  id: string;
  enabled?: boolean;
  reserve?: boolean;
  values?: Record<string, string>;
}

export type RuleChange = { action: string; sites: string[] } | { fileName: string; text: string };

export interface RuleListing {
  own: { host: string; action: string }[];
  rewrites: { from: string; to: string }[];
  lists: { name: string; count: number; off: boolean; problemCount: number }[];
}

export type ImportRequest =
  { action: 'merge' | 'replace' | 'preview'; file: string; withPlugins: boolean } | { action: 'undo' };

export type ExtensionCalls = {
  report(argument: null): ExtensionReport;
  search(request: CallerSearch): CallerAnswer;
  /** The suggestion provider's queries for this text. */
  suggest(text: string): string[];
  offer(argument: null): CallerOffer;
  readingRoute(argument: null): ReadingRoute;
  /** For the engines with these ids, or with none for those that are on. */
  planChecks(ids: string[]): CheckPlan;
  check(request: CheckRequest): EngineCheck;
  foldersChanged(argument: null): null;
  /** This and those below are for the headless profile, which has no options page to do them in. */
  folderPlugins(argument: null): FolderPluginStatus[];
  /** Resolves to every host that it may now contact. */
  approve(request: { name: string; hosts: string[] }): string[];
  /** Resolves to what was done, in sentences. */
  takeOverSnow(choices: SnowChoices): string[];
  /** Replaces the list, if one is given. Resolves to the addresses without their logins. */
  proxies(addresses: string[] | null): string[];
  /** One wrong change refuses them all. Resolves to every engine. */
  setUpEngines(changes: EngineChange[]): EngineSetup[];
  rules(change: RuleChange | null): RuleListing;
  /** Resolves to what was done, in sentences. */
  importBackup(request: ImportRequest): string[];
};

export type HostCalls = {
  /** Resolves to the host's protocol version. Callers are let in only after this. */
  hello(version: number): number;
  machine(argument: null): MachineReport;
  curl(request: CurlRequest): CurlResponse;
  noteProxyUse(use: ProxyUse): null;
  watchFolders(on: boolean): null;
  listFolders(argument: null): FolderListing;
  readPlugin(path: string): { files: Record<string, string>; entry?: string };
};

export type NoCalls = Record<never, never>;
