import { char, date, decimal, digits, oneOf, optional, type RowOf, table } from '../../host/tables.ts';
import { CENTS, RATE } from '../../kit/decimal.ts';

/** Description of service: the kinds of earnings. */
export const PPPDOS = table('PPPDOS', ['DOS_CODE'], {
  DOS_CODE: char(3),
  DOS_DESCRIPTION: char(30),
  /** Normal, additional, overtime or leave. */
  DOS_PAY_CATEGORY: oneOf('N', 'A', 'O', 'L'),
  DOS_RATE_FACTOR: decimal(5, RATE),
  DOS_DATE_INACTIVE: optional(date(), ''),
});
export type Dos = RowOf<typeof PPPDOS>;

export const PPPMSG = table('PPPMSG', ['MSG_NUMBER'], {
  MSG_NUMBER: char(5),
  MSG_SEVERITY: oneOf('1', '3', '5', '6'),
  MSG_TEXT: char(70),
});

/** Gross-to-net: taxes and deductions, taken in order of priority. */
export const PPPGTN = table('PPPGTN', ['GTN_NUMBER'], {
  GTN_NUMBER: digits(3),
  GTN_DESCRIPTION: char(30),
  GTN_PRIORITY: digits(4),
  GTN_BASIS: oneOf('GROSS', 'OASDI', 'TAXABLE', 'FLAT'),
  GTN_PERCENT: optional(decimal(7, RATE), 0n),
  /** What each withholding allowance takes off taxable pay. */
  GTN_ALLOWANCE: optional(decimal(7, CENTS), 0n),
  GTN_PRETAX: oneOf('Y', 'N'),
  /** The column of the audit report that shows it. */
  GTN_GROUP: oneOf('FED', 'STATE', 'FICA', 'OTHER'),
});
export type Gtn = RowOf<typeof PPPGTN>;

export const PPPTCI = table('PPPTCI', ['TCI_TITLE_CODE'], {
  TCI_TITLE_CODE: digits(4),
  TCI_TITLE_NAME: char(30),
  TCI_UNIT_CODE: char(2),
});

export const PPPPRM = table('PPPPRM', ['PRM_NAME'], {
  PRM_NAME: char(20),
  PRM_VALUE: decimal(11, CENTS),
  PRM_DESCRIPTION: optional(char(60), ''),
});

/** Data elements, with the text that field help shows. */
export const PPPDET = table('PPPDET', ['DET_ELEM_NO'], {
  DET_ELEM_NO: digits(4),
  DET_NAME: char(30),
  DET_HELP: char(200),
});

export const CTL_TABLES = [PPPDET, PPPDOS, PPPGTN, PPPMSG, PPPPRM, PPPTCI];
