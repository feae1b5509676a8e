import { type Column, char, date, oneOf, optional, type RowOf, table } from '../../host/tables.ts';

/** The stop date of a row that is not stopped. */
export const NO_STOP_DATE = '0001-01-01';

/** Text, but a number gets back the leading zeros that a spreadsheet drops, or its stop would match no transfer. */
function code(width: number, usualDigits: number): Column<string> {
  const column = char(width);
  return { ...column, parse: (text) => column.parse(text.replace(/^\d+$/, (all) => all.padStart(usualDigits, '0'))) };
}

const ACCT_NO = code(7, 6);
const FUND_NO = code(6, 5);
const COUPLING = { LOCATION: code(2, 1), ACCT_NO, FUND_NO };
const COUPLING_KEY = ['LOCATION', 'ACCT_NO', 'FUND_NO'] as const;
const STOP_CODE = optional(oneOf('Y', 'N'), 'N');
const STOP_DATE = optional(date(), NO_STOP_DATE);
const PI_IDENTIFIER = optional(code(9, 9), '');
const PROJECT_ID = optional(char(8), '');

/** AFPVZAF_AFT: the couplings of an account (DPA) and a fund. */
export const AFPAFT = table('AFPAFT', COUPLING_KEY, {
  ...COUPLING,
  AFT_PROJ_REPT: optional(char(7), ''),
  AFT_STOP_CD: STOP_CODE,
  AFT_STOP_DATE: STOP_DATE,
  AFT_STD_SUBS: optional(oneOf('Y', 'N'), 'Y'),
});
export type CouplingKey = Pick<RowOf<typeof AFPAFT>, keyof typeof COUPLING>;

/** AFPVZAF_AFA: where each kind of mail for a coupling goes. */
export const AFPAFA = table('AFPAFA', [...COUPLING_KEY, 'ADDR_USAGE'], {
  ...COUPLING,
  ADDR_USAGE: optional(oneOf('ALL', 'DPE', 'GL', 'PAF', 'PREL', 'RECH'), 'ALL'),
  AAD_ADDR: optional(char(12), ''),
});

/** AFPVZAFY_AFY: a coupling's fund years. */
export const AFPAFY = table('AFPAFY', [...COUPLING_KEY, 'FUND_YR'], {
  ...COUPLING,
  FUND_YR: code(2, 2),
  AFY_PI_IDENTIFIER: PI_IDENTIFIER,
  AFY_PROJECT_ID: PROJECT_ID,
  AFY_STOP_CD: STOP_CODE,
  AFY_STOP_DATE: STOP_DATE,
});

/** The valid DPA numbers, each with its department's address. */
export const AFPDPA = table('AFPDPA', ['ACCT_NO'], { ACCT_NO, DEPCODE_ADDR: char(12) });

/** The valid funds, with what their fund years default to. */
export const AFPFND = table('AFPFND', ['FUND_NO'], { FUND_NO, PI_IDENTIFIER, PROJECT_ID });
