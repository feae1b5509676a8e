import { RETURN_CODE, type Step } from '../../host/application.ts';
import { type Row, type Table, valueText } from '../../host/tables.ts';
import { openReport } from '../reports.ts';
import { PPPDOS, PPPGTN, PPPTCI } from '../tables/ctl.ts';

const TABLES: readonly Table[] = [PPPDOS, PPPGTN, PPPTCI];
const FORMAT = { recfm: 'FB', lrecl: 224 };
const STAMP_OFFSET = 210;
const TYPE_WIDTH = 8;
const COUNT_WIDTH = 9;
const REPORT = {
  id: 'PPP8551',
  title: 'CONTROL TABLE INTERFACE TOTALS',
  columns: [
    { heading: 'TABLE', width: 8 },
    { heading: 'RECORDS', width: 12, scale: 0 },
  ],
};

function recordOf({ name, columns }: Table, row: Row): string {
  const fields = Object.entries(columns).map(([field, column]) => {
    const text = valueText(column, row[field]);
    return column.scale === undefined ? text.padEnd(column.width) : text.padStart(column.width);
  });
  return [name.padEnd(TYPE_WIDTH), ...fields].join(' ');
}

/** Writes the control tables that the corporate personnel system uses, between a header and a trailer. */
export function ppp855(step: Step): number {
  const write = step.files.output('BCSCTL', FORMAT);
  const report = openReport(step, REPORT);
  write(`${'HEADER'.padEnd(TYPE_WIDTH)} BCSCTL`.padEnd(STAMP_OFFSET) + (step.today + step.time).replace(/\D/g, ''));
  let total = 0;
  for (const table of TABLES) {
    const rows = step.db.rows(table);
    for (const row of rows) write(recordOf(table, row));
    report.row([table.name, BigInt(rows.length)]);
    total += rows.length;
  }
  write(`${'TRAILER'.padEnd(TYPE_WIDTH)} ${String(total).padStart(COUNT_WIDTH, '0')}`);
  report.figures([['TOTAL TABLE RECORDS', total]]);
  step.log(`TABLE RECORDS WRITTEN ${total}`);
  return RETURN_CODE.ok;
}
