/** The report for the central office, and its tab-delimited twin. */
import type { Step } from '../../host/application.ts';
import { shortDate } from '../../kit/dates.ts';
import { CENTS, sum } from '../../kit/decimal.ts';
import { sortedBy } from '../../kit/order.ts';
import { type Cell, PRINT_FORMAT, Report, type ReportColumn } from '../../kit/report.ts';
import { amountColumn } from '../reports.ts';
import { writeTabFile } from '../tab-files.ts';
import type { Earning, RosterEntry } from './files.ts';

export interface Payee extends RosterEntry {
  readonly department: string;
  readonly departmentName: string;
  readonly schedule: string;
}

export interface RetroPayment {
  readonly payee: Payee;
  readonly month: Earning;
  readonly amount: bigint;
}

const REPORT_ID = 'POT15151';
const LEGEND = 'SALARY LEVEL - 1 < 40K ANNUALLY, 2 >= 40K AND <= 80K ANNUALLY, 3 > 80K ANNUALLY';
const COLUMNS: readonly ReportColumn[] = [
  { heading: 'EMPLOYEE NAME', width: 26 },
  { heading: 'EMPLOYEE ID', width: 9 },
  { heading: 'DEPT NAME', width: 16 },
  { heading: 'DEPT NUM', width: 6 },
  { heading: 'SALARY LEVEL', width: 6 },
  { heading: 'TITLE CODE', width: 5 },
  amountColumn('PAR GROSS', 13),
  { heading: 'DOS CODE', width: 4 },
  { heading: 'PP END DATE', width: 8 },
  amountColumn('RETRO AMOUNT', 12),
  { heading: 'PAY CYCLE', width: 5 },
];

/** With `above`, the cells that only repeat that line's employee or title are left blank. */
function cellsOf({ payee, month, amount }: RetroPayment, above?: RetroPayment): Cell[] {
  const employee = [payee.NAME, payee.EMPLOYEE_ID, payee.departmentName, payee.department, payee.LEVEL];
  const repeats = above?.payee === payee;
  return [
    ...(repeats ? employee.fill('') : employee),
    repeats && above.month.TITLE_CODE === month.TITLE_CODE ? '' : month.TITLE_CODE,
    month.GROSS,
    month.DOS_CODE,
    shortDate(month.PERIOD_END),
    amount,
    month.PAY_CYCLE,
  ];
}

/** The headings are too wide for one line, so all but the last word of each goes on a line above. */
function print(step: Step, payments: readonly RetroPayment[]): void {
  const output = step.files.output(REPORT_ID, PRINT_FORMAT);
  const upperHeadings = COLUMNS.map(({ heading, width, scale }) => {
    const words = heading.replace(/ \S+$/, '');
    return scale === undefined ? words.padEnd(width) : `${words} `.padStart(width);
  });
  let headed = false;
  const write = (line: string): void => {
    if (line.startsWith('1') && headed) {
      output(`0${LEGEND}`);
      headed = false;
    }
    if (line.startsWith('0') && !headed) {
      output(`0${upperHeadings.join('  ')}`);
      output(line.replace('0', ' '));
      headed = true;
    } else output(line);
  };
  const heading = {
    id: `${REPORT_ID}/${step.program}`,
    organisation: 'GREENBAR REFERENCE CAMPUS',
    title: 'BASE PAY CHANGES',
    subtitle: 'CENTRAL OFFICE REPORT OF NSI RETROACTIVE ADJUSTMENTS',
    runDate: step.today,
  };
  const lastWords = COLUMNS.map((column) => ({ ...column, heading: column.heading.replace(/.* /, '') }));
  const report = new Report(write, heading, lastWords);
  for (const [index, payment] of payments.entries()) report.row(cellsOf(payment, payments[index - 1]));
  report.figures([['TOTAL RETROACTIVE PAY', sum(payments.map(({ amount }) => amount)), CENTS]]);
  output(`0${LEGEND}`);
}

/** Each employee's payments come in order of date, title and FAU, and keep it. */
export function reportPayments(step: Step, payments: readonly RetroPayment[]): void {
  const byName = sortedBy(payments, ({ payee }) => [payee.NAME, payee.EMPLOYEE_ID]);
  print(step, byName);
  const rows = byName.map((payment) => cellsOf(payment));
  writeTabFile(step, 'ELECRPT', COLUMNS, rows);
}
