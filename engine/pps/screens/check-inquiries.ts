import type { Database } from '../../host/database.ts';
import type { RowOf } from '../../host/tables.ts';
import { CENTS, plainDecimal, printedDecimal } from '../../kit/decimal.ts';
import { keyOf } from '../compute/cycle.ts';
import { lookUpMessage } from '../edits/findings.ts';
import { PPPCAD, PPPCKD, PPPDBY, PPPEAR } from '../tables/inquiry.ts';
import { PPPERN, PPPPAR, PPPPDD } from '../tables/pay.ts';
import type { OnlineFunction } from './frame.ts';
import { inquiryScreen, type View } from './inquiry.ts';
import { deductionName } from './record-inquiries.ts';

const NAME_WIDTH = 11;
const AMOUNT_WIDTH = 13;
const COLUMN_WIDTH = 27;
const WITHHELD = '********';

type Par = RowOf<typeof PPPPAR>;

function amount(units: bigint): string {
  return plainDecimal(units, CENTS).replace(/^0/, '');
}

/** One record for each of the employee's PAR rows. `current` says that the EDB's balances are those of this check. */
function checkInquiry(title: string, view: (db: Database, par: Par, current: boolean) => View): OnlineFunction {
  return inquiryScreen({
    title,
    dateLabel: 'Check Date',
    views: (db, employee) =>
      db
        .rows(PPPPAR, employee)
        .map((par) => {
          const check = db.find(PPPCKD, keyOf(par));
          return { ...view(db, par, check?.EDB_BALANCES === 'Y'), date: check?.CHECK_DATE ?? par.CYCLE_END_DATE };
        })
        .sort((one, other) => one.date.localeCompare(other.date)),
  });
}

export const IDSP = checkInquiry('Check Address', (db, { EMPLOYEE_ID, NET_PAY }): View => {
  const sent = db.find(PPPCAD, { EMPLOYEE_ID });
  return {
    fields: [{ 'Net Pay': amount(NET_PAY), 'Check Disp': sent?.DISPOSITION ?? '' }, { Address: sent?.ADDRESS ?? '' }],
    heading: sent?.DISPOSITION === 'SUREPAY' && NET_PAY > 0n ? lookUpMessage(db, 'P0056').text : '',
  };
});

function stubCell(name: string, units: bigint | undefined): string {
  const text = units === undefined ? `${WITHHELD} ` : printedDecimal(units, CENTS);
  return `${name.slice(0, NAME_WIDTH).padEnd(NAME_WIDTH)} ${text.padStart(AMOUNT_WIDTH)}`;
}

function stubLine(cells: readonly (string | undefined)[]): string {
  return cells.map((cell = '') => cell.padEnd(COLUMN_WIDTH)).join('');
}

export const ICHK = checkInquiry('Simulated Check Stub', (db, par, current): View => {
  const { EMPLOYEE_ID } = par;
  const key = { ...keyOf(par), EMPLOYEE_ID };
  const leave = db.find(PPPEAR, { EMPLOYEE_ID });
  const hours = (units = 0n): string => (current ? amount(units) : WITHHELD);
  const columns = [
    db.rows(PPPERN, key).map((row) => stubCell(row.DOS_CODE, row.GROSS)),
    db.rows(PPPPDD, key).map((row) => stubCell(deductionName(db, row.GTN_NUMBER), row.GTN_AMOUNT)),
    db
      .rows(PPPDBY, { EMPLOYEE_ID })
      .map((row) => stubCell(deductionName(db, row.GTN_NUMBER), current ? row.YTD_AMOUNT : undefined)),
  ];
  const length = Math.max(...columns.map((column) => column.length));
  return {
    fields: [
      { Gross: amount(par.GROSS), Prepaid: amount(par.PREPAID), 'Net Pay': amount(par.NET_PAY) },
      { 'Ending Vacation': hours(leave?.VACATION_HOURS), 'Ending Sick': hours(leave?.SICK_HOURS) },
    ],
    heading: stubLine(['Earnings', 'Deductions', 'Year to Date'].map((name) => `${name.padEnd(21)}Amt`)),
    lines: Array.from({ length }, (_, row) => stubLine(columns.map((column) => column[row]))),
  };
});
