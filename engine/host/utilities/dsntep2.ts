import type { SqlValue } from 'sql.js';
import { PRINT_FORMAT, Report } from '../../kit/report.ts';
import { RETURN_CODE, type Step } from '../application.ts';
import type { Database, SqlResult } from '../database.ts';
import { causeOf, DataError } from '../failures.ts';
import { splitStatements } from './sql-script.ts';

const ROW_LIMIT = 1_000_000;
/** Beyond these digits, SQLite's arithmetic on decimals shows binary noise. */
const EXACT_DIGITS = 15;
const TEXT_LINE = /\S.{0,119}(?= |$)|\S{120}/g;

/** The decimals declared for the columns of the tables and views in a statement, so that 1262.00 does not print as 1262. */
function declaredScales(db: Database, sql: string): Map<string, number> {
  const words = [...new Set(sql.toUpperCase().match(/\w+/g))].join("', '");
  const { rows } = db.execute(
    `SELECT c.name, c.type FROM sqlite_schema t, pragma_table_info(t.name) c
     WHERE t.type IN ('table', 'view') AND upper(t.name) IN ('${words}') AND c.type LIKE 'DEC%,%'`,
    ROW_LIMIT,
  );
  return new Map(rows.map(([name, type]) => [String(name), Number(/(\d+) *\)/.exec(String(type))?.[1] ?? 0)]));
}

function cellText(value: SqlValue | undefined, scale = 0): string {
  if (value === null || value === undefined) return '?';
  if (typeof value === 'string') return value;
  if (typeof value !== 'number') return Buffer.from(value).toString('hex').toUpperCase();
  const exact = Number.isInteger(value) ? value : Number(value.toPrecision(EXACT_DIGITS));
  return Number(exact.toFixed(scale)) === exact ? exact.toFixed(scale) : String(exact);
}

function printRows(report: Report, { columns, rows }: SqlResult, scales: ReadonlyMap<string, number>): void {
  const texts = rows.map((row) => columns.map((name, index) => cellText(row[index], scales.get(name))));
  report.table(
    columns.map((heading, index) => {
      const width = texts.reduce((widest, row) => Math.max(widest, row[index]?.length ?? 0), heading.length);
      const numeric = rows.some((row) => typeof row[index] === 'number');
      return numeric ? { heading, width: width + 1, scale: 0 } : { heading, width };
    }),
  );
  for (const row of texts) report.row(row);
  report.table([]);
  report.gap();
  report.line(`SUCCESSFUL RETRIEVAL OF ${rows.length} ROW(S)`);
}

function runStatement(db: Database, report: Report, sql: string): void {
  const verb = /^\w*/.exec(sql)?.[0].toUpperCase() ?? '';
  if (['BEGIN', 'END', 'ATTACH', 'PRAGMA', 'VACUUM'].includes(verb)) throw new DataError(`${verb} IS NOT DB2 SQL`);
  if ((verb === 'COMMIT' || verb === 'ROLLBACK') && /^\w+( WORK)?$/i.test(sql)) {
    db.syncpoint(verb);
    report.line(`${verb} SUCCESSFUL`);
    return;
  }
  const result = db.execute(sql, ROW_LIMIT);
  if (result.columns.length > 0) printRows(report, result, declaredScales(db, sql));
  else if (/^(INSERT|UPDATE|DELETE)$/.test(verb)) report.line(`SUCCESSFUL ${verb} OF ${result.rowsChanged} ROW(S)`);
  else report.line(`${verb} SUCCESSFUL`);
}

/** Runs the SQL in SYSIN and lists it on SYSPRINT. A statement that fails changes nothing, and the rest still run. */
export function dsntep2({ db, files, today }: Step): number {
  const statements = splitStatements(files.records('SYSIN').map(({ text }) => text));
  if (statements.length === 0) throw new DataError('SYSIN HOLDS NO SQL STATEMENT');
  const heading = { id: 'DSNTEP2', organisation: 'REFERENCE HOST', title: 'SQL LISTING', runDate: today };
  const report = new Report(files.output('SYSPRINT', PRINT_FORMAT), heading, []);
  let returnCode: number = RETURN_CODE.ok;
  for (const sql of statements) {
    report.gap();
    report.line('***INPUT STATEMENT:');
    for (const line of `${sql};`.match(TEXT_LINE) ?? []) report.line(`  ${line}`);
    try {
      runStatement(db, report, sql);
    } catch (error) {
      report.line(`SQL ERROR: ${causeOf(error)}`);
      returnCode = RETURN_CODE.error;
    }
  }
  return returnCode;
}
