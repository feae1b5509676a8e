import { char, date, decimal, digits, oneOf, optional, type RowOf, table } from '../../host/tables.ts';
import { CENTS, RATE } from '../../kit/decimal.ts';

/** Ranges of funds. A fund can be in several groups. */
export const PPPFGT = table('PPPFGT', ['FUND_GROUP', 'LOW_FUND'], {
  FUND_GROUP: char(8),
  LOW_FUND: digits(5),
  HIGH_FUND: digits(5),
});

/** The DOS codes that are paid by agreement: an amount, with no time. */
export const PPPBYA = table('PPPBYA', ['DOS_CODE'], { DOS_CODE: char(3) });

const BENEFIT = optional(decimal(9, CENTS), 0n);
/** The employer's contributions, in the order of line E2. */
const BENEFITS = {
  RETIREMENT: BENEFIT,
  GSTR: BENEFIT,
  OASDI_MED: BENEFIT,
  HEALTH: BENEFIT,
  UI_GSH: BENEFIT,
  WORK_COMP: BENEFIT,
  LIFE_UCDI: BENEFIT,
  LEAVE: BENEFIT,
};
export type BenefitName = keyof typeof BENEFITS;
export type Benefits = Readonly<Record<BenefitName, bigint>>;
export const BENEFIT_NAMES = Object.keys(BENEFITS) as BenefitName[];

const EXPENSE = {
  ET_MO: digits(4),
  ET_PG: digits(5),
  ET_LN: digits(2),
  EMPLOYEE_ID: digits(9),
  FULL_ACCT_UNIT: char(30),
  TITLE_CODE: digits(4),
  PERIOD_END_DATE: date(),
  DOS_CODE: char(3),
  /** Unsigned, as on the form: the gross carries the sign. */
  PAY_TIME: optional(decimal(7, RATE), 0n),
  TIME_UNIT: optional(char(1), ''),
  PAY_RATE: decimal(9, RATE),
  GROSS: decimal(7, CENTS),
  ...BENEFITS,
};

/** The distribution of payroll expense (DPE): what was charged where, by month, page and line of report PPP5302. */
export const PPPDPE = table('PPPDPE', ['EMPLOYEE_ID', 'ET_MO', 'ET_PG', 'ET_LN'], EXPENSE);
export type Expense = RowOf<typeof PPPDPE>;

const TRANSFER = {
  ...EXPENSE,
  TO_ACCT_UNIT: char(30),
  REASON_CODE: char(1),
  /** A letter for each signature and attachment that came with it. */
  PAPERS: char(6),
  LATE_REASON: optional(char(1), ''),
};

/** Transfers of expense. The ET columns are blank for a charge that has been purged from the DPE. */
export const PPPTOE = table('PPPTOE', ['EMPLOYEE_ID', 'PAY_CYCLE', 'CYCLE_END_DATE', 'SEQ_NUM'], {
  PAY_CYCLE: char(2),
  CYCLE_END_DATE: date(),
  SEQ_NUM: digits(4),
  SOURCE: oneOf('CARD', 'ONLINE'),
  STATUS: oneOf('HELD', 'POSTED', 'REJECTED'),
  /** Earmarked for the file of transfers past the time limit. */
  OVER_LIMIT: oneOf('Y', 'N'),
  ...TRANSFER,
});
export type StoredTransfer = RowOf<typeof PPPTOE>;
export type Transfer = Pick<StoredTransfer, keyof typeof TRANSFER>;
export type EditedTransfer = Transfer & Pick<StoredTransfer, 'OVER_LIMIT'>;
