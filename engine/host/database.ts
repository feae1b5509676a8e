import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { InitSqlJsStatic, Database as Sqlite, SqlValue, Statement } from 'sql.js';
import { remembered } from '../kit/remembered.ts';
import { causeOf, DataError } from './failures.ts';
import { readIfPresent, writeAtomically } from './files.ts';
import { BATCH_ROWS, TableAccess } from './table-access.ts';
import { createStatement, keyText, type Row, type Table, valueText } from './tables.ts';

// An import would first parse all of it for the names that it exports.
const initSqlJs: InitSqlJsStatic = createRequire(import.meta.url)('sql.js');

/** The database's file is itself in memory, so journals, locks and a small cache would only copy it about. */
const SETTINGS = `PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF; PRAGMA locking_mode = EXCLUSIVE;
  PRAGMA temp_store = MEMORY; PRAGMA cache_size = -65536`;

export interface SqlResult {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly SqlValue[])[];
  readonly rowsChanged: number;
}

function whereClause(match: object): string {
  const tests = Object.keys(match).map((name) => `${name} = ?`);
  return tests.length === 0 ? '' : ` WHERE ${tests.join(' AND ')}`;
}

function bindings({ columns }: Table, match: Partial<Row>): string[] {
  return Object.entries(match).map(([name, value]) => valueText(columns[name], value));
}

/** Every application's tables, held in memory and written out whole by `save`. */
export class Database {
  private readonly prepared = new Map<string, Statement>();
  private readonly access = new Map<Table, TableAccess>();
  /** Whether each table is still just as it was created. A user's SQL may have changed it. */
  private readonly unaltered = new Map<Table, boolean>();
  /** Rows that cannot be refused, waiting for a full batch. Whatever else uses SQLite writes them first. */
  private readonly waiting = new Map<TableAccess, SqlValue[][]>();
  private checking = true;
  private readonly sqlite: Sqlite;
  private readonly path: string;
  private savedVersion: string;

  private constructor(sqlite: Sqlite, path: string) {
    this.sqlite = sqlite;
    this.path = path;
    this.savedVersion = this.version();
  }

  static async open(folder: string, tables: readonly Table[]): Promise<Database> {
    const path = join(folder, 'tables.sqlite');
    const stored = readIfPresent(path);
    const sqlite = new (await initSqlJs()).Database(stored);
    try {
      sqlite.run(SETTINGS);
      if (stored === undefined) sqlite.exec(`BEGIN;${tables.map(createStatement).join(';')};COMMIT`);
      return new Database(sqlite, path);
    } catch (cause) {
      sqlite.close();
      throw new Error(`${path} cannot be opened: ${causeOf(cause)}. Start a new run.`, { cause });
    }
  }

  /** The rows whose columns equal `match`, in key order. */
  rows<R extends Row>(table: Table<R>, match: NoInfer<Partial<R>> = {}): R[] {
    const answer = (sql: string): unknown => this.answer(sql, bindings(table, match));
    return this.accessTo(table).rows(match, whereClause(match), answer) as R[];
  }

  find<R extends Row>(table: Table<R>, match: NoInfer<Partial<R>>): R | undefined {
    return this.rows(table, match)[0];
  }

  /** Adds the row, or updates the one with its key, where columns that DDL added keep their values. */
  put<R extends Row>(table: Table<R>, row: NoInfer<R>): void {
    const access = this.accessTo(table);
    const bound = access.bind(row);
    if (access.surelyHolds(bound) && this.isUnaltered(table)) {
      if (remembered(this.waiting, access, () => []).push(bound) === BATCH_ROWS) this.writeWaiting(access);
      return;
    }
    this.settle();
    try {
      this.checkConstraints(true);
      this.statement(access.upsert).run(bound);
      if (this.isUnaltered(table)) access.accepted(bound);
    } catch (error) {
      throw new DataError(`TABLE ${table.name} CANNOT HOLD ROW ${keyText(table, row)}: ${causeOf(error)}`);
    }
  }

  remove<R extends Row>(table: Table<R>, match: NoInfer<Partial<R>> = {}): void {
    this.settle();
    this.statement(`DELETE FROM ${table.name}${whereClause(match)}`).run(bindings(table, match));
  }

  /**
   * Fills the table from a join, whose rows must equal `match`. A column not in `sources` comes from its namesake.
   * Each source must be of its column's type, since the values are not checked again.
   */
  copy<R extends Row>(
    table: Table<R>,
    join: string,
    match: NoInfer<Partial<R>>,
    sources: NoInfer<{ readonly [Name in keyof R]?: string }> = {},
  ): void {
    const names = Object.keys(table.columns);
    const select = `SELECT ${names.map((name) => sources[name] ?? name)} FROM ${join}${whereClause(match)}`;
    this.remove(table, match);
    this.checkConstraints(!this.isUnaltered(table));
    this.statement(`INSERT INTO ${table.name} (${names}) ${select}`).run(bindings(table, match));
  }

  /** Runs one statement of a user's own. */
  execute(sql: string, rowLimit: number): SqlResult {
    this.settle();
    this.checkConstraints(true);
    this.unaltered.clear();
    const statement = this.sqlite.prepare(sql);
    try {
      const rows: SqlValue[][] = [];
      while (statement.step()) {
        if (rows.push(statement.get()) > rowLimit) throw new DataError(`THE RESULT HAS MORE THAN ${rowLimit} ROWS`);
      }
      return { columns: statement.getColumnNames(), rows, rowsChanged: this.sqlite.getRowsModified() };
    } finally {
      statement.free();
    }
  }

  /** Keeps what `work` changed only if it returns. */
  unitOfWork<T>(work: () => T): T {
    this.settle();
    this.sqlite.run('BEGIN');
    try {
      const result = work();
      this.settle();
      this.sqlite.run('COMMIT');
      return result;
    } catch (error) {
      this.waiting.clear();
      // SQLite may have rolled back already; the savepoint makes sure that there is a transaction to end.
      this.sqlite.run('SAVEPOINT failed; ROLLBACK');
      throw error;
    }
  }

  /** Ends the current unit of work and starts the next. */
  syncpoint(verb: 'COMMIT' | 'ROLLBACK'): void {
    this.settle();
    this.sqlite.run(`${verb}; BEGIN`);
  }

  save(): void {
    this.settle();
    if (this.version() === this.savedVersion) return;
    // Exporting frees every prepared statement, and need not keep the connection's settings.
    this.checkConstraints(true);
    this.prepared.clear();
    writeAtomically(this.path, this.sqlite.export());
    this.sqlite.run(SETTINGS);
    this.savedVersion = this.version();
  }

  close(): void {
    this.sqlite.close();
  }

  private settle(): void {
    for (const access of this.waiting.keys()) this.writeWaiting(access);
  }

  private writeWaiting(access: TableAccess): void {
    const rows = this.waiting.get(access) ?? [];
    this.waiting.delete(access);
    this.checkConstraints(false);
    if (rows.length === BATCH_ROWS) this.statement(access.batchUpsert).run(([] as SqlValue[]).concat(...rows));
    else for (const row of rows) this.statement(access.upsert).run(row);
  }

  private version(): string {
    return String(this.sqlite.exec('SELECT total_changes(), schema_version FROM pragma_schema_version')[0]?.values);
  }

  /** SQLite's checks take half the time of an insert, so they are left off for rows that are known to pass them. */
  private checkConstraints(wanted: boolean): void {
    if (wanted !== this.checking) this.sqlite.run(`PRAGMA ignore_check_constraints = ${!wanted}`);
    this.checking = wanted;
  }

  private isUnaltered(table: Table): boolean {
    return remembered(this.unaltered, table, () => {
      const definitions = 'SELECT group_concat(sql) FROM sqlite_schema WHERE tbl_name = ? COLLATE NOCASE';
      return this.answer(definitions, [table.name]) === createStatement(table);
    });
  }

  private accessTo(table: Table): TableAccess {
    return remembered(this.access, table, () => new TableAccess(table));
  }

  /** The value of a query with one row and one column. */
  private answer(sql: string, values: string[]): SqlValue | undefined {
    this.settle();
    const query = this.statement(sql);
    try {
      return query.get(values)[0];
    } finally {
      query.reset();
    }
  }

  private statement(sql: string): Statement {
    return remembered(this.prepared, sql, () => this.sqlite.prepare(sql));
  }
}
