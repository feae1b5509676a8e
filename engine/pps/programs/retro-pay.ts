import { RETURN_CODE, type Step } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { shortDate } from '../../kit/dates.ts';
import { CENTS, sum } from '../../kit/decimal.ts';
import { byEmployee } from '../compute/cycle.ts';
import { lookUpMessage, printedMessage } from '../edits/findings.ts';
import { amountColumn, ID_COLUMN, NAME_COLUMN, openReport } from '../reports.ts';
import { type Payee, type RetroPayment, reportPayments } from '../retro-pay/central-report.ts';
import { type Earning, type RosterEntry, readEarnings, readRoster, writeTransactions } from '../retro-pay/files.ts';
import { BYPASSES, monthlyEarnings, retroactivePay, selection } from '../retro-pay/settlement.ts';
import { PPPPER } from '../tables/edb.ts';
import { PPPHME, PPPPPS, PPPRRT, SCHEDULES } from '../tables/retro-pay.ts';

const MESSAGE = { noEarnings: '15002', negative: '15003', underACent: '15004', notOnEdb: '15005', level: '15006' };
const CONTROL_REPORT = {
  id: 'POT15152',
  title: 'RETROACTIVE PAY MESSAGES AND CONTROL TOTALS',
  columns: [
    ID_COLUMN,
    NAME_COLUMN,
    { heading: 'PER END', width: 8 },
    amountColumn('EARNINGS'),
    { heading: 'MESSAGE', width: 65 },
  ],
};

function payeeOf(db: Database, entry: RosterEntry): Payee | undefined {
  const { EMPLOYEE_ID } = entry;
  const employee = db.find(PPPPER, { EMPLOYEE_ID });
  const schedule = db.find(PPPPPS, { EMPLOYEE_ID })?.PRIMARY_SCHEDULE;
  if (employee === undefined || schedule === undefined) return undefined;
  const department = employee.HOME_DEPT;
  const departmentName = db.find(PPPHME, { HME_DEPT_NO: department })?.HME_DEPT_NAME ?? 'UNKNOWN';
  return { ...entry, NAME: entry.NAME || employee.EMP_NAME, department, departmentName, schedule };
}

function whyUnpaid({ GROSS }: Earning): string {
  if (GROSS === 0n) return MESSAGE.noEarnings;
  return GROSS < 0n ? MESSAGE.negative : MESSAGE.underACent;
}

/** Pays a wage settlement on the past earnings of the employees on a roster. */
export function payRetroactively(step: Step): number {
  const { db } = step;
  const roster = readRoster(step);
  const earnings = readEarnings(step);
  const earningsOf = byEmployee(earnings);
  const select = selection(db);
  const control = openReport(step, CONTROL_REPORT);
  const payments: RetroPayment[] = [];
  const outcomes: ReturnType<typeof select>[] = [];
  let messages = 0;

  for (const entry of roster) {
    const tell = (number: string, month?: Earning): void => {
      const figures = month ? [shortDate(month.PERIOD_END), month.GROSS] : ['', ''];
      control.row([entry.EMPLOYEE_ID, entry.NAME, ...figures, printedMessage(lookUpMessage(db, number))]);
      messages++;
    };
    const payee = payeeOf(db, entry);
    const rates = db.rows(PPPRRT, { SALARY_LEVEL: entry.LEVEL });
    if (payee === undefined || rates.length === 0) {
      tell(payee ? MESSAGE.level : MESSAGE.notOnEdb);
      continue;
    }
    const examined = (earningsOf.get(entry.EMPLOYEE_ID) ?? []).map((earning) => select(earning, rates));
    for (const outcome of examined) outcomes.push(outcome);
    const months = monthlyEarnings(examined.filter((outcome) => typeof outcome !== 'string'));
    if (months.length === 0) tell(MESSAGE.noEarnings);
    for (const month of months) {
      const amount = retroactivePay(month);
      if (amount > 0n) payments.push({ payee, month, amount });
      else tell(whyUnpaid(month), month);
    }
  }

  const bypassed = (reason: string): number => outcomes.filter((outcome) => outcome === reason).length;
  control.figures([
    ['TOTAL ROSTER RECORDS', roster.length],
    ['TOTAL MESSAGES', messages],
    ['TOTAL PAR EARNINGS READ', earnings.length],
    ['TOTAL BYPASSED: EMPLOYEE', earnings.length - outcomes.length],
    ...BYPASSES.map((reason) => [`TOTAL BYPASSED: ${reason}`, bypassed(reason)] as const),
    ['TOTAL PAR EARNINGS SELECTED', outcomes.filter((outcome) => typeof outcome !== 'string').length],
  ]);
  for (const schedule of SCHEDULES) {
    const due = payments.filter(({ payee }) => payee.schedule === schedule);
    writeTransactions(step, schedule, due);
    control.figures([
      [`TOTAL ${schedule} TRANSACTIONS`, due.length],
      [`TOTAL ${schedule} AMOUNT`, sum(due.map(({ amount }) => amount)), CENTS],
    ]);
  }
  reportPayments(step, payments);
  return messages > 0 ? RETURN_CODE.warning : RETURN_CODE.ok;
}
