import type { Database, PreparedStatement, SqlValue } from '@sqlite.org/sqlite-wasm';
import type { KeptPage, Remembered, Visit } from '../contract/memory';
import { fold, piecesOf, tokensOf } from './terms';

export type { Database };

/** Raising it makes every profile build its index anew. */
const INDEX_VERSION = 1;

// With `secure_delete`, SQLite writes zeros over what is deleted. With `auto_vacuum`, the file then shrinks.
// A smaller cache would slow Firefox, where each read of the file waits for another thread.
// The journal is a write-ahead log, because the pooled OPFS file system always reports a lock, and SQLite then never
// rolls back the ordinary journal that a crash has left.
const TABLES = `
  PRAGMA locking_mode = EXCLUSIVE;
  PRAGMA auto_vacuum = FULL;
  PRAGMA secure_delete = ON;
  PRAGMA journal_mode = WAL;
  PRAGMA journal_size_limit = 0;
  PRAGMA foreign_keys = ON;
  PRAGMA cache_size = -8000;
  CREATE TABLE IF NOT EXISTS pages (
    id INTEGER PRIMARY KEY AUTOINCREMENT, key TEXT NOT NULL UNIQUE, url TEXT NOT NULL, host TEXT NOT NULL,
    title TEXT NOT NULL, snippet TEXT NOT NULL, saved INTEGER NOT NULL, textAt INTEGER, textLength INTEGER NOT NULL
  );
  CREATE INDEX IF NOT EXISTS pagesByHost ON pages (host, url);
  CREATE INDEX IF NOT EXISTS pagesByTextAt ON pages (textAt);
  CREATE TABLE IF NOT EXISTS texts (page INTEGER PRIMARY KEY REFERENCES pages ON DELETE CASCADE, text TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS visits (
    page INTEGER NOT NULL REFERENCES pages ON DELETE CASCADE, at INTEGER NOT NULL, query TEXT NOT NULL,
    PRIMARY KEY (page, at)
  ) WITHOUT ROWID;
  CREATE INDEX IF NOT EXISTS visitsByTime ON visits (at);`;

// `words` knows where each word stands, for phrases. `pieces` knows only which pages have a piece. Neither holds a copy
// of the text. Without `secure-delete`, a forgotten page's words would stay in them until some later merge.
const INDEX = `
  DROP TABLE IF EXISTS words;
  DROP TABLE IF EXISTS pieces;
  CREATE VIRTUAL TABLE words USING fts5 (title, body, content = '', tokenize = 'ascii');
  CREATE VIRTUAL TABLE pieces USING fts5 (
    body, content = '', detail = none, columnsize = 0, tokenize = "ascii tokenchars '_'"
  );
  INSERT INTO words (words, rank) VALUES ('secure-delete', 1);
  INSERT INTO pieces (pieces, rank) VALUES ('secure-delete', 1);
  PRAGMA user_version = ${INDEX_VERSION};`;

/** Compiling a statement takes longer than running most of these. Closing a database ends its statements. */
const compiled = new WeakMap<Database, Map<string, { statement: PreparedStatement; columns: string[] }>>();

function compile(db: Database, sql: string) {
  const statement = db.prepare(sql);
  return { statement, columns: statement.columnCount > 0 ? statement.getColumnNames() : [] };
}

export function rowsOf<Row>(db: Database, sql: string, ...values: SqlValue[]): Row[] {
  const statements = compiled.get(db) ?? new Map<string, ReturnType<typeof compile>>();
  const { statement, columns } = statements.get(sql) ?? compile(db, sql);
  compiled.set(db, statements.set(sql, { statement, columns }));
  const rows: Row[] = [];
  try {
    if (values.length > 0) statement.bind(values);
    while (statement.step()) rows.push(Object.fromEntries(columns.map((name, at) => [name, statement.get(at)])) as Row);
  } catch (error) {
    statements.delete(sql);
    statement.finalize();
    throw error;
  }
  statement.reset(true);
  return rows;
}

/** The ids that a query selects as `id`. They come as one value, as each row that leaves WebAssembly is slow. */
export function idsOf(db: Database, sql: string, ...values: SqlValue[]): number[] {
  const [all] = rowsOf<{ ids: string }>(db, `SELECT json_group_array(id) AS ids FROM (${sql})`, ...values);
  return JSON.parse(all?.ids ?? '[]');
}

export const run = (db: Database, sql: string, ...values: SqlValue[]) => void rowsOf(db, sql, ...values);

/** The library's own would hide a full disk behind its failure to roll back what SQLite has rolled back already. */
export function inTransaction(db: Database, work: () => void): void {
  db.exec('BEGIN');
  try {
    work();
    db.exec('COMMIT');
  } catch (error) {
    try {
      db.exec('ROLLBACK');
    } catch {
      // There was nothing left to roll back.
    }
    throw error;
  }
}

export function readPage(db: Database, id: number): KeptPage | undefined {
  type Stored = Pick<KeptPage, 'url' | 'title' | 'snippet'> & { saved: number; text: string | null; textAt: number };
  const columns = 'url, title, snippet, saved, text, textAt';
  const [stored] = rowsOf<Stored>(db, `SELECT ${columns} FROM pages LEFT JOIN texts ON page = id WHERE id = ?`, id);
  if (!stored) return undefined;
  const { saved, text, textAt, ...row } = stored;
  const visits = rowsOf<Visit>(db, 'SELECT at, query FROM visits WHERE page = ? ORDER BY at', id);
  return { ...row, visits, ...(text && { text, textAt }), ...(saved ? { saved: true } : {}) };
}

/** A page whose text is still in UTF-8. */
export interface UndecodedPage extends Pick<KeptPage, 'url' | 'title' | 'snippet' | 'visits'> {
  bytes: Uint8Array<ArrayBuffer> | null;
  textLength: number;
}

export function readUndecoded(db: Database, id: number): UndecodedPage | undefined {
  // The rest comes as one value, as each text that leaves WebAssembly makes garbage that stays for long.
  const sql = `SELECT CAST(text AS BLOB) AS bytes, json_object(
      'url', url, 'title', title, 'snippet', snippet, 'textLength', textLength,
      'visits', (SELECT json_group_array(json_object('at', at, 'query', query) ORDER BY at) FROM visits WHERE page = id)
    ) AS rest FROM pages LEFT JOIN texts ON page = id WHERE id = ?`;
  const [row] = rowsOf<{ bytes: Uint8Array | null; rest: string }>(db, sql, id);
  return row && { ...JSON.parse(row.rest), bytes: row.bytes };
}

export function summaryOf(id: number, { url, title, textLength, visits }: UndecodedPage): Remembered {
  return { id, url, title, hasText: textLength > 0, at: 0, query: '', ...visits.at(-1) };
}

/** A page is also found by its address, and by the searches that led to it. */
export function labelsOf({ url, visits }: Pick<KeptPage, 'url' | 'visits'>): string {
  const { hostname, pathname } = new URL(url);
  return [hostname, pathname.replace(/%../g, ' '), ...new Set(visits.map(({ query }) => query))].join(' ');
}

function termsOf(page: KeptPage) {
  const [title, body] = [fold(page.title), fold([page.snippet, page.text, labelsOf(page)].join('\n'))];
  return { words: [tokensOf(title), tokensOf(body)], pieces: piecesOf(title + body).join(' ') };
}

export function addToIndex(db: Database, id: number, page: KeptPage): void {
  const { words, pieces } = termsOf(page);
  run(db, 'INSERT INTO words (rowid, title, body) VALUES (?, ?, ?)', id, ...words);
  run(db, 'INSERT INTO pieces (rowid, body) VALUES (?, ?)', id, pieces);
}

export function removeFromIndex(db: Database, id: number, page: KeptPage): void {
  const { words, pieces } = termsOf(page);
  run(db, "INSERT INTO words (words, rowid, title, body) VALUES ('delete', ?, ?, ?)", id, ...words);
  run(db, "INSERT INTO pieces (pieces, rowid, body) VALUES ('delete', ?, ?)", id, pieces);
}

/** Overwriting one page's terms in place takes about as long as writing the whole index anew does for this many pages. */
const PAGES_PER_REMOVAL = 300;

/** A transaction that takes `count` pages out of the index, by the quicker of two ways that leave no trace. */
export function whileRemoving(db: Database, count: number, work: () => void): void {
  const isBulk = count * PAGES_PER_REMOVAL > Number(db.selectValue('SELECT count(*) FROM pages'));
  const tell = (command: string, value = 'NULL') => {
    for (const table of ['words', 'pieces'])
      db.exec(`INSERT INTO ${table} (${table}, rank) VALUES ('${command}', ${value})`);
  };
  inTransaction(db, () => {
    if (isBulk) tell('secure-delete', '0');
    work();
    if (!isBulk) return;
    tell('optimize');
    tell('secure-delete', '1');
  });
}

/** The index holds nothing that the pages do not, so it can always be made again. */
export function rebuildIndex(db: Database): void {
  inTransaction(db, () => {
    db.exec(INDEX);
    for (const id of idsOf(db, 'SELECT id FROM pages ORDER BY id')) {
      const page = readPage(db, id);
      if (page) addToIndex(db, id, page);
    }
  });
}

/** The log holds earlier states of the file, and with them what has been forgotten since. */
export const emptyLog = (db: Database) => void db.exec('PRAGMA wal_checkpoint(TRUNCATE)');

export function prepare(db: Database): void {
  db.exec(TABLES);
  if (db.selectValue('PRAGMA user_version') !== INDEX_VERSION) rebuildIndex(db);
  emptyLog(db);
}
