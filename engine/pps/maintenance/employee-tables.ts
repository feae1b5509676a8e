/** Reaches an employee's rows in every table. The catalog is asked, so that no subject's table can be left out. */
import type { Database } from '../../host/database.ts';

type Match = Readonly<Record<string, string>>;

const COLUMNS = "SELECT t.name FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table'";

function quotedName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

function quotedText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

function where(match: Match): string {
  const tests = Object.entries(match).map(([column, value]) => `${column} = ${quotedText(value)}`);
  return `WHERE ${tests.join(' AND ')}`;
}

function tableNames(db: Database, sql: string): string[] {
  return db.execute(sql, Infinity).rows.map(([name]) => String(name));
}

export function tablesHolding(db: Database, EMPLOYEE_ID: string): string[] {
  return tableNames(db, `${COLUMNS} AND c.name = 'EMPLOYEE_ID' ORDER BY t.name`).filter(
    (name) => db.execute(`SELECT 1 FROM ${quotedName(name)} ${where({ EMPLOYEE_ID })} LIMIT 1`, 1).rows.length > 0,
  );
}

/** Gives the number of rows changed. */
export function changeId(db: Database, table: string, EMPLOYEE_ID: string, newId: string): number {
  const update = `UPDATE ${quotedName(table)} SET EMPLOYEE_ID = ${quotedText(newId)}`;
  return db.execute(`${update} ${where({ EMPLOYEE_ID })}`, 0).rowsChanged;
}

/** Gives the number of rows deleted. */
export function deleteRows(db: Database, table: string, match: Match): number {
  return db.execute(`DELETE FROM ${quotedName(table)} ${where(match)}`, 0).rowsChanged;
}

/** Deletes an appointment or a distribution from every table keyed by it. Pay records, which only mention it, stay. */
export function deleteEverywhere(db: Database, key: Match): void {
  const names = Object.keys(key).map(quotedText);
  const keyed = `${COLUMNS} AND c.pk > 0 AND c.name IN (${names}) GROUP BY t.name HAVING count(*) = ${names.length}`;
  for (const table of tableNames(db, keyed)) deleteRows(db, table, key);
}
