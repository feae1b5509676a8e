import { shortDate } from '../../kit/dates.ts';
import { RATE } from '../../kit/decimal.ts';
import type { Cell } from '../../kit/report.ts';
import { amountColumn, CODE_COLUMN, DOS_COLUMN, ID_COLUMN, NAME_COLUMN } from '../reports.ts';
import type { Payment } from '../tables/pay.ts';

export const PAYMENT_COLUMNS = [
  ID_COLUMN,
  NAME_COLUMN,
  CODE_COLUMN,
  { heading: 'DIST', width: 4 },
  DOS_COLUMN,
  { heading: 'PER END', width: 8 },
  { heading: 'TITLE', width: 5 },
  { heading: 'ACCOUNTING UNIT', width: 16 },
  { heading: 'TIME', width: 9, scale: RATE },
  { heading: 'RATE', width: 12, scale: RATE },
  amountColumn('GROSS'),
];

export function paymentCells(name: string, payment: Payment): Cell[] {
  const timeAndRate = payment.TIME_UNIT === '' ? ['', ''] : [payment.PAY_TIME, payment.PAY_RATE];
  return [
    payment.EMPLOYEE_ID,
    name,
    payment.TRANS_CODE,
    payment.DIST_NUM,
    payment.DOS_CODE,
    shortDate(payment.PERIOD_END_DATE),
    payment.TITLE_CODE,
    payment.FULL_ACCT_UNIT,
    ...timeAndRate,
    payment.GROSS,
  ];
}
