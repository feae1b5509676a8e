import { join } from 'node:path';
import initSqlJs, { type Database as Sqlite, type SqlValue, type Statement } from 'sql.js';
import { causeOf, DataError } from './failures.ts';
import { readIfPresent, writeAtomically } from './files.ts';
import { type Column, createStatement, keyText, type Row, type Table, type Value, valueText } from './tables.ts';

export interface SqlResult {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly SqlValue[])[];
  readonly rowsChanged: number;
}

function storedValue({ scale }: Column, stored: SqlValue | undefined): Value {
  return scale === undefined ? String(stored) : BigInt(Number(stored).toFixed(scale).replace('.', ''));
}

function whereClause(match: object): string {
  const tests = Object.keys(match).map((name) => `${name} = ?`);
  return tests.length === 0 ? '' : ` WHERE ${tests.join(' AND ')}`;
}

function bindings({ columns }: Table, values: Partial<Row>, names: readonly string[] = Object.keys(values)): string[] {
  return names.map((name) => valueText(columns[name], values[name]));
}

/** Every application's tables, held in memory and written out whole by `save`. */
export class Database {
  private readonly prepared = new Map<string, Statement>();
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
      if (stored === undefined) sqlite.exec(`BEGIN;${tables.map(createStatement).join(';')};COMMIT`);
      return new Database(sqlite, path);
    } catch (cause) {
      sqlite.close();
      throw new Error(`${path} cannot be opened: ${causeOf(cause)}. Start a new run.`, { cause });
    }
  }

  /** The rows whose columns equal `match`, in key order. */
  rows<R extends Row>(table: Table<R>, match: NoInfer<Partial<R>> = {}): R[] {
    const columns = Object.entries<Column>(table.columns);
    const names = columns.map(([name]) => name);
    const query = this.statement(`SELECT ${names} FROM ${table.name}${whereClause(match)} ORDER BY ${table.key}`);
    query.bind(bindings(table, match));
    const rows: R[] = [];
    while (query.step()) {
      const stored = query.get();
      const row: Record<string, Value> = {};
      columns.forEach(([name, column], index) => {
        row[name] = storedValue(column, stored[index]);
      });
      rows.push(row as R);
    }
    return rows;
  }

  find<R extends Row>(table: Table<R>, match: NoInfer<Partial<R>>): R | undefined {
    return this.rows(table, match)[0];
  }

  /** Adds the row, or replaces the one with its key. */
  put<R extends Row>(table: Table<R>, row: NoInfer<R>): void {
    const names = Object.keys(table.columns);
    const sql = `INSERT OR REPLACE INTO ${table.name} (${names}) VALUES (${names.map(() => '?')})`;
    try {
      this.statement(sql).run(bindings(table, row, names));
    } catch (error) {
      throw new DataError(`TABLE ${table.name} CANNOT HOLD ROW ${keyText(table, row)}: ${causeOf(error)}`);
    }
  }

  remove<R extends Row>(table: Table<R>, match: NoInfer<Partial<R>> = {}): void {
    this.statement(`DELETE FROM ${table.name}${whereClause(match)}`).run(bindings(table, match));
  }

  /** Fills the table from a join, whose rows must equal `match`. A column not in `sources` comes from its namesake. */
  copy<R extends Row>(
    table: Table<R>,
    join: string,
    match: NoInfer<Partial<R>>,
    sources: NoInfer<{ readonly [Name in keyof R]?: string }> = {},
  ): void {
    const names = Object.keys(table.columns);
    const select = `SELECT ${names.map((name) => sources[name] ?? name)} FROM ${join}${whereClause(match)}`;
    this.remove(table, match);
    this.statement(`INSERT INTO ${table.name} (${names}) ${select}`).run(bindings(table, match));
  }

  /** Runs one statement of a user's own. */
  execute(sql: string, rowLimit: number): SqlResult {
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
    this.sqlite.run('BEGIN');
    try {
      const result = work();
      this.sqlite.run('COMMIT');
      return result;
    } catch (error) {
      // SQLite may have rolled back already; the savepoint makes sure that there is a transaction to end.
      this.sqlite.run('SAVEPOINT failed; ROLLBACK');
      throw error;
    }
  }

  /** Ends the current unit of work and starts the next. */
  syncpoint(verb: 'COMMIT' | 'ROLLBACK'): void {
    this.sqlite.run(`${verb}; BEGIN`);
  }

  save(): void {
    if (this.version() === this.savedVersion) return;
    // Exporting frees every prepared statement.
    this.prepared.clear();
    writeAtomically(this.path, this.sqlite.export());
    this.savedVersion = this.version();
  }

  close(): void {
    this.sqlite.close();
  }

  private version(): string {
    return String(this.sqlite.exec('SELECT total_changes(), schema_version FROM pragma_schema_version')[0]?.values);
  }

  private statement(sql: string): Statement {
    const statement = this.prepared.get(sql) ?? this.sqlite.prepare(sql);
    this.prepared.set(sql, statement);
    return statement;
  }
}
