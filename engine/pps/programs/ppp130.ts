import { RETURN_CODE, type Step } from '../../host/application.ts';
import { longDate } from '../../kit/dates.ts';
import { separate } from '../edits/personnel.ts';
import { ChangeRegister } from '../maintenance/change-register.ts';
import { changesBy } from '../maintenance/employee-record.ts';
import { ID_COLUMN, NAME_COLUMN, openReport } from '../reports.ts';
import { PPPPER } from '../tables/edb.ts';
import { PPPSPD } from '../tables/separations.ts';

const REPORT = {
  id: 'PPP1001',
  title: 'MONTHLY PERIODIC MAINTENANCE',
  columns: [ID_COLUMN, NAME_COLUMN, { heading: 'SEPARATION', width: 10 }, { heading: 'RESULT', width: 9 }],
};

/** Monthly maintenance: carries out the pending separations whose date has come. */
export function ppp130(step: Step): number {
  const { db, today } = step;
  const report = openReport(step, REPORT);
  const register = new ChangeRegister(step);
  for (const { EMPLOYEE_ID: id, SEPARATION_DATE: date } of db.rows(PPPSPD)) {
    const employee = db.find(PPPPER, { EMPLOYEE_ID: id, EMP_STATUS: 'A' });
    if (employee === undefined) continue;
    const due = date <= today;
    if (due)
      register.list(
        id,
        changesBy(db, id, () => separate(db, employee, date)),
      );
    report.row([id, employee.EMP_NAME, longDate(date), due ? 'SEPARATED' : 'PENDING']);
  }
  report.figures([['TOTAL EMPLOYEES ACTIVE', db.rows(PPPPER, { EMP_STATUS: 'A' }).length]]);
  register.finish();
  return RETURN_CODE.ok;
}
