/** Tables that PPLDPCD loads and no program reads. Only their names are known, so their columns are assumed. */
import { char, date, decimal, digits, oneOf, table } from '../../host/tables.ts';
import { CENTS, RATE } from '../../kit/decimal.ts';

const CYCLE = { PAY_CYCLE: char(2), CYCLE_END_DATE: date() };
const CYCLE_KEY = ['PAY_CYCLE', 'CYCLE_END_DATE'] as const;
const ROSTER = { ...CYCLE, HOME_DEPT: digits(6) };

/** The control totals of each cycle that has been paid. */
export const PPPHCR = table('PPPHCR', CYCLE_KEY, { ...CYCLE, CHECK_COUNT: decimal(7, 0), GROSS: decimal(13, CENTS) });

/** The state of each batch of a cycle's input. */
export const PPPBSR = table('PPPBSR', [...CYCLE_KEY, 'BATCH_NUM'], {
  ...CYCLE,
  BATCH_NUM: digits(3),
  BATCH_STATUS: oneOf('OPEN', 'BALANCED', 'PAID'),
  GROSS: decimal(11, CENTS),
});

/** The last day on which each department may enter a cycle's time. */
export const PPPTTC = table('PPPTTC', [...CYCLE_KEY, 'HOME_DEPT'], { ...ROSTER, LAST_ENTRY_DATE: date() });

/** The lines of each department's time roster. */
export const PPPTIM = table('PPPTIM', [...CYCLE_KEY, 'EMPLOYEE_ID', 'DIST_NUM'], {
  ...ROSTER,
  EMPLOYEE_ID: digits(9),
  DIST_NUM: digits(2),
  FULL_ACCT_UNIT: char(30),
  PAY_RATE: decimal(10, RATE),
  PAY_TIME: decimal(8, RATE),
});

export const TIME_COLLECTION = [PPPBSR, PPPHCR, PPPTIM, PPPTTC];
