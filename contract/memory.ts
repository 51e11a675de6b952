/** The id of the engine that searches what Sheaf remembers. */
export const MEMORY_ENGINE = 'memory';

export const asksMemory = ({ engines }: { engines: { id: string }[] }) =>
  engines.some(({ id }) => id === MEMORY_ENGINE);

/** Longer text is cut. That is about 35,000 words. */
export const MOST_KEPT_CHARACTERS = 200_000;

/** One opening of a page. */
export interface Visit {
  /** Milliseconds since 1970. */
  at: number;
  /** The search that led to it. Empty for "Remember this page". */
  query: string;
}

/** All that is kept of one page. A memory file has one of these on each line. */
export interface KeptPage {
  url: string;
  title: string;
  snippet: string;
  visits: Visit[];
  text?: string;
  /** When the text was read. */
  textAt?: number;
  /** The user asked for this page, so the cap never takes its text. */
  saved?: boolean;
}

/** A kept page with its latest visit. */
export interface Remembered extends Visit {
  id: number;
  url: string;
  title: string;
  hasText: boolean;
}

export interface Recalled extends Remembered {
  /** The passage that matches best. */
  snippet: string;
  /** It matches well enough to be shown to someone who did not ask for memory. */
  fitsWell: boolean;
}

export interface MemoryQuery {
  query: string;
  /** The page was opened between these times, in milliseconds since 1970. */
  from?: number;
  to?: number;
}

/** A row's link. A hidden one is known by its host and title. */
export interface RowLink {
  url: string;
  title: string;
  targetHost?: string;
}

export type Forgetting =
  /** With `openedSince`, a page that was last opened before then stays. */
  | { kind: 'pages'; urls: string[]; openedSince?: number }
  | { kind: 'site'; host: string }
  | { kind: 'since'; time: number }
  | { kind: 'everything' };

export interface MemorySize {
  pages: number;
  texts: number;
  bytes: number;
}

/** What the database does. It runs in a Web Worker of its own. */
export interface MemoryCalls {
  /** Merges each page with what is kept of it already. */
  keep(pages: KeptPage[]): void;
  search(query: MemoryQuery): Recalled[];
  lookUp(rows: RowLink[]): (Remembered | null)[];
  read(id: number): KeptPage | null;
  /** So many visits, the latest first. */
  trail(most: number): Remembered[];
  /** The next few pages after that id. There are none at the end. */
  list(after: number): { pages: KeptPage[]; last: number };
  /** The pages that would lose something, as they are now. Nothing if they are too many to hold. */
  affectedBy(what: Forgetting): KeptPage[] | null;
  forget(what: Forgetting): void;
  /** Drops the oldest text until the database fits, but none of a saved page or of these addresses. */
  trim(limit: { bytes: number; spared: string[] }): void;
  size(nothing: null): MemorySize;
  rebuildIndex(nothing: null): void;
}

export type MemoryRequest = {
  [Name in keyof MemoryCalls]: { name: Name; argument: Parameters<MemoryCalls[Name]>[0] };
}[keyof MemoryCalls];

export type AskMemory = <Name extends keyof MemoryCalls>(
  name: Name,
  argument: Parameters<MemoryCalls[Name]>[0],
) => Promise<ReturnType<MemoryCalls[Name]>>;
