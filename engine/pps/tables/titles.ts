import { char, date, decimal, digits, oneOf, table } from '../../host/tables.ts';
import { CENTS } from '../../kit/decimal.ts';

/** As a sub-location, the rates that hold where there are no others. As a location, every campus. */
export const ANYWHERE = '**';

/** The campus control record: one row. */
export const PPPCCR = table('PPPCCR', ['CCR_LOCATION'], { CCR_LOCATION: digits(2) });

/** The sub-locations that each campus may use. */
export const PPPSLC = table('PPPSLC', ['SLC_SUB_LOCATION', 'SLC_LOCATION'], {
  SLC_SUB_LOCATION: char(2),
  SLC_LOCATION: char(2),
});

const SET_COLUMNS = {
  TITLE_CODE: digits(4),
  SUB_LOCATION: char(2),
  /** Covered by a bargaining agreement, or not. */
  REP_CODE: oneOf('COV', 'UNC'),
  EFFECTIVE_DATE: date(),
};
const SET_KEY = ['TITLE_CODE', 'SUB_LOCATION', 'REP_CODE', 'EFFECTIVE_DATE'] as const;

/** A title's terms at a sub-location. */
export const PPPTSL = table('PPPTSL', SET_KEY, {
  ...SET_COLUMNS,
  ON_CALL: digits(1),
  /** Exempt or not. */
  OVERTIME: oneOf('E', 'N'),
  /** Hourly or monthly. */
  RATE_UNIT: oneOf('H', 'M'),
});

/** The salary basis: what kind of rates the title has there, and until when. */
export const PPPTSB = table('PPPTSB', SET_KEY, {
  ...SET_COLUMNS,
  END_DATE: date(),
  RATE_TYPE: oneOf('MERIT', 'STEPS'),
  PAY_PLAN: char(4),
  GRADE: digits(2),
  RATE_COUNT: digits(2),
  RANGE_ADJUSTED: oneOf('Y', 'N'),
});

/** The rates of a salary basis. */
export const PPPTRR = table('PPPTRR', [...SET_KEY, 'RATE_NUMBER'], {
  ...SET_COLUMNS,
  RATE_NUMBER: digits(3),
  RATE: decimal(10, CENTS),
});

/** Its differentials. */
export const PPPTDF = table('PPPTDF', [...SET_KEY, 'DIFFERENTIAL'], {
  ...SET_COLUMNS,
  DIFFERENTIAL: char(3),
  AMOUNT: decimal(9, CENTS),
});

export const TITLE_RATE_TABLES = [PPPTSL, PPPTSB, PPPTRR, PPPTDF];
