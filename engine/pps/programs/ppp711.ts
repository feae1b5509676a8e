import { RETURN_CODE, type Step } from '../../host/application.ts';
import { CENTS, divideHalfUp, one, RATE, sum } from '../../kit/decimal.ts';
import { DATE_FIELD, digitsField, signedField, textField, type ValuesOf } from '../../kit/records.ts';
import { parameter } from '../edits/fields.ts';
import { writeRecordFile } from '../record-files.ts';
import { amountColumn, openReport } from '../reports.ts';
import { PPPTCI } from '../tables/ctl.ts';
import { appointmentNumberOf, type Employee, PPPAPP, PPPDIS, PPPPCM, PPPPER } from '../tables/edb.ts';
import { PPPUCR } from '../tables/retirement.ts';

const EMPLOYEE = {
  EMPLOYEE_ID: digitsField(9),
  NAME: textField(26),
  STATUS: textField(1),
  DEPARTMENT: digitsField(6),
  HIRE_DATE: DATE_FIELD,
  TITLE: textField(4),
  UNIT: textField(2),
  PLAN: textField(1),
  FTE: signedField(6),
  ANNUAL_PAY: signedField(11),
  YTD_GROSS: signedField(11),
};
type CorporateEmployee = ValuesOf<typeof EMPLOYEE>;

const MONTHS_A_YEAR = 12n * one(CENTS);
const REPORT = {
  id: 'PPP7111',
  title: 'CORPORATE PERSONNEL FILE TOTALS',
  columns: [
    { heading: 'UNIT', width: 4 },
    { heading: 'EMPLOYEES', width: 10, scale: 0 },
    { heading: 'FTE', width: 12, scale: RATE },
    amountColumn('ANNUAL PAY', 18),
    amountColumn('YTD GROSS', 18),
  ],
};

function corporateRecord({ db, today }: Step, employee: Employee, hoursAYear: bigint): CorporateEmployee {
  const { EMPLOYEE_ID } = employee;
  const current = db
    .rows(PPPDIS, { EMPLOYEE_ID })
    .filter(({ PAY_BEGIN_DATE, PAY_END_DATE }) => PAY_BEGIN_DATE <= today && today <= PAY_END_DATE)
    .flatMap((row) =>
      db
        .rows(PPPAPP, { EMPLOYEE_ID, APPT_NUM: appointmentNumberOf(row.DIST_NUM) })
        .map((appointment) => ({ ...appointment, ...row })),
    );
  const TITLE =
    current.toSorted((first, second) => Number(second.DIST_PERCENT - first.DIST_PERCENT))[0]?.TITLE_CODE ?? '';
  const yearly = current.map(
    (row) => row.DIST_PAYRATE * row.DIST_PERCENT * (row.RATE_CODE === 'H' ? hoursAYear : MONTHS_A_YEAR),
  );
  return {
    EMPLOYEE_ID,
    NAME: employee.EMP_NAME,
    STATUS: employee.EMP_STATUS,
    DEPARTMENT: employee.HOME_DEPT,
    HIRE_DATE: employee.HIRE_DATE,
    TITLE,
    UNIT: db.find(PPPTCI, { TCI_TITLE_CODE: TITLE })?.TCI_UNIT_CODE ?? '',
    PLAN: db.find(PPPUCR, { EMPLOYEE_ID })?.PLAN_CODE ?? '',
    FTE: sum(current.map((row) => row.DIST_PERCENT)),
    ANNUAL_PAY: divideHalfUp(sum(yearly), one(RATE + RATE)),
    YTD_GROSS: db.find(PPPPCM, { EMPLOYEE_ID })?.YTD_TOTAL_GROSS ?? 0n,
  };
}

/** Writes the corporate personnel file: everyone who is active, or has been paid this year. */
export function ppp711(step: Step): number {
  const hoursAYear = parameter(step.db, 'ANNUAL HOURS');
  const all = step.db.rows(PPPPER).map((employee) => corporateRecord(step, employee, hoursAYear));
  const sent = all.filter(({ STATUS, YTD_GROSS }) => STATUS !== 'S' || YTD_GROSS !== 0n);
  writeRecordFile(step, 'FCPEMPL', EMPLOYEE, sent);

  const report = openReport(step, REPORT);
  for (const unit of [...new Set(sent.map(({ UNIT }) => UNIT))].sort()) {
    const staff = sent.filter(({ UNIT }) => UNIT === unit);
    const totals = (['FTE', 'ANNUAL_PAY', 'YTD_GROSS'] as const).map((name) => sum(staff.map((each) => each[name])));
    report.row([unit || 'NONE', BigInt(staff.length), ...totals]);
  }
  report.figures([
    ['TOTAL EMPLOYEES READ', all.length],
    ['TOTAL SEPARATED AND UNPAID', all.length - sent.length],
    ['TOTAL RECORDS WRITTEN', sent.length],
    ['TOTAL YTD GROSS', sum(sent.map((each) => each.YTD_GROSS)), CENTS],
  ]);
  return RETURN_CODE.ok;
}
