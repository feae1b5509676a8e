/** Unloads any table to fixed records, and loads such records into an empty one. */
import { placeOf } from '../../host/allocation.ts';
import { RETURN_CODE, type Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { keyText, type Table } from '../../host/tables.ts';
import { CARD_WIDTH } from '../../kit/cards.ts';
import { readRecordFile, writeRecordFile } from '../record-files.ts';
import { catalogedTable, layoutOf, logControlTotals } from './unloaded-table.ts';

/** The $$LOAD member, which says where each column lies in the record. */
function loadStatement(table: Table): string[] {
  let end = 0;
  const fields = Object.entries(layoutOf(table)).map(([name, { width }]) => {
    const scale = table.columns[name]?.scale;
    const start = end + 1;
    end += width;
    return `  ${name} POSITION(${start}:${end}) ${scale === undefined ? 'CHAR' : `DECIMAL SCALE ${scale}`}`;
  });
  return [`LOAD DATA INTO TABLE ${table.name}`, ...fields];
}

function wordsOf(lines: readonly string[]): string {
  return lines.join(' ').trim().replace(/\s+/g, ' ').toUpperCase();
}

export function unload(step: Step): number {
  const name = step.parm.get('TABLE');
  if (!name) throw new DataError("NAME THE TABLE TO UNLOAD, AS IN PARM='TABLE=PPPDIS'");
  const table = catalogedTable(step.db, name);
  const rows = step.db.rows(table);
  writeRecordFile(step, 'SYSREC', layoutOf(table), rows);
  const punch = step.files.output('SYSPUNCH', { recfm: 'FB', lrecl: CARD_WIDTH });
  for (const line of loadStatement(table)) punch(line);
  logControlTotals(step, table, rows);
  return RETURN_CODE.ok;
}

function tableToLoad({ db, files }: Step): Table {
  const statement = wordsOf(files.records('SYSIN').map(({ text }) => text));
  const name = /^LOAD DATA INTO TABLE (\w+)/.exec(statement)?.[1];
  if (name === undefined) throw new DataError('SYSIN MUST HOLD THE LOAD STATEMENT THAT PPUNLOAD WROTE TO SYSPUNCH');
  const table = catalogedTable(db, name);
  if (statement !== wordsOf(loadStatement(table))) {
    throw new DataError(`THE LOAD STATEMENT DOES NOT FIT ${name} AS IT NOW STANDS. UNLOAD THE TABLE FOR A NEW ONE`);
  }
  if (db.rows(table).length > 0) throw new DataError(`TABLE ${name} ALREADY HOLDS ROWS. EMPTY IT, OR SKIP THIS LOAD`);
  return table;
}

export function reload(step: Step): number {
  const table = tableToLoad(step);
  const seen = new Map<string, number>();
  for (const record of readRecordFile(step, 'SYSREC', layoutOf(table))) {
    const key = keyText(table, record.values);
    if (seen.has(key)) throw new DataError(`${placeOf(record)}: KEY ${key} IS ALREADY IN RECORD ${seen.get(key)}`);
    seen.set(key, record.number);
    step.db.put(table, record.values);
  }
  logControlTotals(step, table, step.db.rows(table));
  return RETURN_CODE.ok;
}
