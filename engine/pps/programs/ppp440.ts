import { RETURN_CODE, type Step } from '../../host/application.ts';
import { CENTS, sum } from '../../kit/decimal.ts';
import { periodEnding } from '../../kit/report.ts';
import { byEmployee, cycleOf, keyOf } from '../compute/cycle.ts';
import { amountColumn, ID_COLUMN, NAME_COLUMN, openReport } from '../reports.ts';
import { PPPGTN } from '../tables/ctl.ts';
import { PPPPER } from '../tables/edb.ts';
import { PPPPAR, PPPPDD } from '../tables/pay.ts';
import { writeParFiles } from '../year-to-date/par-files.ts';

const GROUPS = ['FED', 'STATE', 'FICA', 'OTHER'];
const REPORT = {
  id: 'PPP4401',
  title: 'PAYROLL AUDIT RECORD REPORT',
  columns: [
    ID_COLUMN,
    NAME_COLUMN,
    amountColumn('GROSS', 12),
    amountColumn('FED TAX', 11),
    amountColumn('STATE TAX', 11),
    amountColumn('FICA', 10),
    amountColumn('OTHER DEDS', 11),
    amountColumn('PREPAID', 11),
    amountColumn('NET PAY', 12),
  ],
};

/** Prints the PAR, and writes it to files. */
export function ppp440(step: Step): number {
  const { db } = step;
  const cycle = cycleOf(step, 'PAID');
  const report = openReport(step, REPORT, periodEnding(cycle.CYCLE_END_DATE));
  const groupOf = new Map(db.rows(PPPGTN).map((gtn) => [gtn.GTN_NUMBER, gtn.GTN_GROUP]));
  const names = new Map(db.rows(PPPPER).map((employee) => [employee.EMPLOYEE_ID, employee.EMP_NAME]));
  const records = db.rows(PPPPAR, keyOf(cycle));
  const deductions = byEmployee(db.rows(PPPPDD, keyOf(cycle)));
  const withheld = new Map<string, bigint>();
  for (const { EMPLOYEE_ID, GROSS, PREPAID, NET_PAY } of records) {
    const groups = new Map<string, bigint>();
    for (const { GTN_NUMBER, GTN_AMOUNT } of deductions.get(EMPLOYEE_ID) ?? []) {
      const group = groupOf.get(GTN_NUMBER) ?? 'OTHER';
      for (const totals of [groups, withheld]) totals.set(group, (totals.get(group) ?? 0n) + GTN_AMOUNT);
    }
    report.row([
      EMPLOYEE_ID,
      names.get(EMPLOYEE_ID) ?? '',
      GROSS,
      ...GROUPS.map((group) => groups.get(group) ?? 0n),
      PREPAID,
      NET_PAY,
    ]);
  }
  report.figures([
    ['TOTAL EMPLOYEES', records.length],
    ['TOTAL GROSS', sum(records.map(({ GROSS }) => GROSS)), CENTS],
    ...GROUPS.map((group) => [`TOTAL ${group} WITHHELD`, withheld.get(group) ?? 0n, CENTS] as const),
    ['TOTAL PREPAID', sum(records.map(({ PREPAID }) => PREPAID)), CENTS],
    ['TOTAL NET PAY', sum(records.map(({ NET_PAY }) => NET_PAY)), CENTS],
  ]);
  writeParFiles(step, keyOf(cycle));
  return RETURN_CODE.ok;
}
