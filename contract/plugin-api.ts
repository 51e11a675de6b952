// What plugins export and are given. The sandbox implements these types, and the build bundles them, with those that they
// take from the other files here, into dist/sheaf-plugin.d.ts.
import type { CardItem, EntityCard, ListCard } from './card';
import type { TimeFilter } from './engine';
import type { Field, FieldValues } from './fields';
import type { Rating, Result, Sitelink } from './result';

export type { TimeFilter };

type Awaitable<Value> = Value | Promise<Value>;

export type Settings = Partial<FieldValues>;

export interface SettingField extends Omit<Field, 'default' | 'itemSchema'> {
  default?: Field['default'] | number | boolean;
  /** For `list`: the fields of one row. */
  itemSchema?: SettingField[];
}

export interface Configurable {
  name: string;
  settingsSchema?: SettingField[];
  configure?(settings: Settings): Awaitable<void>;
  /** Set by Sheaf. Looks a key up in the plugin's `locales/<tag>.json`. */
  t?(key: string, values?: Record<string, unknown> | unknown[], locale?: string): string;
}

export interface PluginResult
  extends Pick<Result, 'title' | 'url' | 'source' | 'thumbnail' | 'imageUrl' | 'duration' | 'price'> {
  snippet?: string;
  /** `best` is 5 unless it is given. */
  rating?: Pick<Rating, 'value'> & Partial<Rating>;
}

/** A page that a card leads to. Its texts are plain, and markup in them is shown as it is written. */
export interface PluginCardItem
  extends Omit<PluginResult, 'imageUrl' | 'price'>,
    Pick<CardItem, 'published' | 'adult' | 'address' | 'telephone' | 'coordinates'> {
  facts?: string[];
}

export type PluginCard =
  | { kind: ListCard['kind']; items: PluginCardItem[] }
  | (PluginCardItem & { kind: 'entity'; links?: Sitelink[] } & Partial<Pick<EntityCard, 'description' | 'details'>>);

/** Sends any header, and exposes `Set-Cookie`, `Location` and `url`. */
export type PluginFetch = (url: string | URL, init?: RequestInit) => Promise<Response>;

export type FailureStatus =
  'blocked' | 'rate_limited' | 'captcha' | 'interstitial' | 'parse_error' | 'timeout' | 'network';

export interface EngineContext {
  fetch: PluginFetch;
  signal: AbortSignal;
  lang?: string;
  region?: string;
  /** The language of Sheaf's own texts. */
  locale: string;
  dateFrom?: string;
  dateTo?: string;
  searchType: string;
  imageFilter?: { size?: string; layout?: string; color?: string; nsfw?: string };
  buildAcceptLanguage(): string;
  userAgent(): string;
  /** Throws unless `response.ok`. */
  sentinel(response: Response, name?: string): void;
  /** Returns an error for the engine to throw. */
  engineError(status: FailureStatus, message: string, options?: { httpStatus?: number; engine?: string }): Error;
  /** Takes a cheerio selection. */
  extractImageUrl(element: unknown, baseUrl?: string, selectors?: string[]): string;
  signProxyUrl(url: string): string;
  pagination(report: { total: number }): void;
  carry(values: Record<string, string>): void;
  carried?: Record<string, string>;
  emit(results: PluginResult[]): void;
  /** Adds a card to the first page of a web search. */
  card(card: PluginCard): void;
  resolveRedirect(url: string): Promise<string | null>;
}

/** Its module may also export `type`, `description` and `outgoingHosts`. */
export interface DegoogEngine extends Configurable {
  bangShortcut?: string;
  executeSearch(query: string, page: number, timeFilter: TimeFilter, context: EngineContext): Awaitable<PluginResult[]>;
}

export interface PluginCache {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown, ttlMs?: number): Promise<void>;
  delete(key: string): Promise<void>;
  clear(): Promise<void>;
}

export interface TransportContext {
  fetch: PluginFetch;
  engineId: string;
  proxyUrl?: string;
  useCache(namespace: string, ttlMs: number): PluginCache;
}

export interface DegoogTransport extends Configurable {
  displayName?: string;
  description?: string;
  timeoutMs?: number;
  available(): Awaitable<boolean>;
  fetch(url: string, options: RequestInit, context: TransportContext): Promise<Response>;
}

export interface DegoogAutocomplete extends Configurable {
  getSuggestions(
    query: string,
    context: Pick<TransportContext, 'fetch' | 'useCache'> & { lang: string; userAgent(): string },
  ): Awaitable<(string | { text: string })[]>;
}

/** What `init` is given, once after each start. */
export interface StartContext extends Pick<TransportContext, 'fetch' | 'useCache'> {
  /** The folder's name. */
  id: string;
  dir: string;
  /** The text of `template.html`. */
  template: string;
  readFile(name: string): Promise<string>;
  /** Where the frame finds the plugin's routes. */
  apiBase: string;
  routeUrl(path: string): string;
  signProxyUrl(url: string): string;
}

export type AnswerContext = Pick<StartContext, 'fetch' | 'useCache' | 'signProxyUrl'> &
  Pick<EngineContext, 'signal' | 'locale' | 'searchType'>;

/** Blank `html` shows nothing. The title is plain text. */
export interface PluginAnswer {
  html: string;
  title?: string;
  totalPages?: number;
}

interface Answering extends Configurable {
  description?: string;
  init?(context: StartContext): Awaitable<void>;
}

export interface DegoogCommand extends Answering {
  /** Its bang, without the `!`. */
  trigger: string;
  aliases?: string[];
  naturalLanguagePhrases?: string[];
  execute(args: string, context: AnswerContext & { page: number }): Awaitable<PluginAnswer>;
}

/** A row, as Degoog gives it to a slot. */
export interface SlotResult extends Pick<Result, 'title' | 'url' | 'snippet'> {
  source: string;
  sources: string[];
  score: number;
}

/** Exported as `slot`. */
export interface DegoogSlot extends Answering {
  position: 'above-results' | 'at-a-glance' | 'below-results' | 'above-sidebar' | 'below-sidebar' | 'knowledge-panel';
  /** Without it, there are no `results`. */
  waitForResults?: boolean;
  trigger(query: string): Awaitable<boolean>;
  execute(query: string, context: AnswerContext & { results?: SlotResult[] }): Awaitable<PluginAnswer>;
}

/** Exported as `tab`. */
export interface DegoogTab extends Answering {
  executeSearch(
    query: string,
    page: number,
    context: AnswerContext,
  ): Awaitable<{ results: PluginResult[]; totalPages?: number }>;
}

/** Exported in a list, as `routes`. */
export interface PluginRoute {
  method: 'get' | 'post' | 'put' | 'delete' | 'patch';
  path: string;
  handler(request: Request): Awaitable<Response>;
}

export interface SnowPage {
  goto(
    url: string,
    options?: { waitUntil?: string; timeout?: number },
  ): Promise<{ status(): number; ok(): boolean; url(): string }>;
  waitForSelector(selector: string, options?: { timeout?: number }): Promise<unknown>;
  evaluate<Values extends unknown[], Value>(
    work: (...values: Values) => Value,
    ...values: Values
  ): Promise<Awaited<Value>>;
  $eval<Values extends unknown[], Value>(
    selector: string,
    work: (element: Element, ...values: Values) => Value,
    ...values: Values
  ): Promise<Awaited<Value>>;
  $$eval<Values extends unknown[], Value>(
    selector: string,
    work: (elements: Element[], ...values: Values) => Value,
    ...values: Values
  ): Promise<Awaited<Value>>;
  setUserAgent(agent: string): Promise<void>;
  content(): Promise<string>;
  title(): Promise<string>;
  url(): string;
  type(selector: string, text: string): Promise<void>;
  click(selector: string): Promise<void>;
}

export interface SnowEngine {
  id: string;
  name: string;
  /** `false` hides the engine with this id. */
  enable?: boolean;
  search(page: SnowPage, query: string, maxResults: number): Awaitable<PluginResult[]>;
}

export interface StatusItem {
  id?: string;
  text: string;
  detailedText?: string;
  color?: string;
  gradient?: string[];
  /** The lowest comes first. */
  priority?: number;
}

export interface SearchFacts {
  query: string;
  type: string;
  busy: boolean;
  /** The rows came from the cache. */
  restored: boolean;
  results: number;
  /** The time of the slowest engine. */
  ms: number;
  engines: { id: string; name: string; outcome: string; count: number; ms?: number }[];
  filters: Record<string, string>;
}

export interface StatusContext {
  cwd: string;
  platform: 'linux' | 'darwin' | 'win32';
  language: 'en' | 'zh' | 'zh-TW';
  simpleMode: boolean;
  labels: { gitBranch: string };
  /** Snow's other branches are there too, with neutral values. */
  system: { search: SearchFacts; [branch: string]: unknown };
}

export interface StatusLineHook {
  id: string;
  enable?: boolean;
  /** 5000 if left out, and at least 1000. */
  refreshIntervalMs?: number;
  getItems(context: StatusContext): Awaitable<StatusItem | StatusItem[] | null | undefined>;
}
