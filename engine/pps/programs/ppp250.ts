import { RETURN_CODE, type Step } from '../../host/application.ts';
import { recordLines } from '../maintenance/employee-record.ts';
import { ID_COLUMN, openReport } from '../reports.ts';
import { PPPPER } from '../tables/edb.ts';

const REPORT = {
  id: 'PPP2501',
  title: 'EDB RECORD DISPLAY',
  columns: [ID_COLUMN, { heading: 'SEGMENT', width: 8 }, { heading: 'VALUES', width: 90 }],
};

/** Prints every employee's record. */
export function ppp250(step: Step): number {
  const report = openReport(step, REPORT);
  const employees = step.db.rows(PPPPER);
  for (const { EMPLOYEE_ID: id } of employees) for (const line of recordLines(step.db, id)) report.row([id, ...line]);
  report.figures([['TOTAL EMPLOYEES PRINTED', employees.length]]);
  return RETURN_CODE.ok;
}
