import { RETURN_CODE, type Step } from '../../host/application.ts';
import type { RowOf } from '../../host/tables.ts';
import { longDate } from '../../kit/dates.ts';
import { CENTS, sum } from '../../kit/decimal.ts';
import { ChangeRegister } from '../maintenance/change-register.ts';
import { changesBy } from '../maintenance/employee-record.ts';
import { retainDues } from '../maintenance/retained-dues.ts';
import { amountColumn, ID_COLUMN, openReport } from '../reports.ts';
import { PPPDUE } from '../tables/dues.ts';
import { PPPPER } from '../tables/edb.ts';
import { PPPSPD } from '../tables/separations.ts';

const COLUMNS = [
  ID_COLUMN,
  { heading: 'GTN', width: 3 },
  amountColumn('AMOUNT'),
  { heading: 'RETAINED THROUGH', width: 16 },
];

function listDues(step: Step, id: string, title: string, rows: readonly RowOf<typeof PPPDUE>[]): void {
  const report = openReport(step, { id, title, columns: COLUMNS });
  for (const row of rows) report.row([row.EMPLOYEE_ID, row.GTN_NUMBER, row.GTN_AMOUNT, longDate(row.RETAINED_THROUGH)]);
  report.figures([
    ['TOTAL ROWS LISTED', rows.length],
    ['TOTAL DUES LISTED', sum(rows.map((row) => row.GTN_AMOUNT)), CENTS],
    ['TOTAL ROWS NOW ON PPPDUE', step.db.rows(PPPDUE).length],
  ]);
}

/** The one-time move of the dues that separated employees still have among their deductions. */
export function convertDues(step: Step): number {
  const { db, today } = step;
  const register = new ChangeRegister(step);
  for (const { EMPLOYEE_ID: id } of db.rows(PPPPER, { EMP_STATUS: 'S' })) {
    const from = db.find(PPPSPD, { EMPLOYEE_ID: id })?.SEPARATION_DATE ?? today;
    register.list(
      id,
      changesBy(db, id, () => retainDues(db, id, from)),
    );
  }
  register.finish();
  listDues(step, 'OT13521', 'RETAINED UNION DUES AFTER CONVERSION', db.rows(PPPDUE));
  return RETURN_CODE.ok;
}

/** Purges the dues whose time has run out. */
export function ppp122(step: Step): number {
  const expired = step.db.rows(PPPDUE).filter((row) => row.RETAINED_THROUGH < step.today);
  for (const row of expired) step.db.remove(PPPDUE, row);
  listDues(step, 'PPP1221', 'RETAINED UNION DUES PURGED', expired);
  return RETURN_CODE.ok;
}
