import { placeOf } from '../../host/allocation.ts';
import type { Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { mmddyy } from '../../kit/dates.ts';
import { CENTS, plainDecimal } from '../../kit/decimal.ts';
import { DATE_FIELD, digitsField, signedField, textField, type ValuesOf } from '../../kit/records.ts';
import { campusLocation, parseFau } from '../edits/fields.ts';
import { lookUpMessage, printedMessage } from '../edits/findings.ts';
import { readRecordFile, writeRecordFile } from '../record-files.ts';
import { PPPPPS } from '../tables/retro-pay.ts';

const ROSTER = { LOCATION: textField(2), EMPLOYEE_ID: digitsField(9), NAME: textField(26), LEVEL: textField(1) };
export type RosterEntry = ValuesOf<typeof ROSTER>;

const EARNING = {
  EMPLOYEE_ID: digitsField(9),
  TRANS_CODE: textField(2),
  PERIOD_END: DATE_FIELD,
  PAY_CYCLE: { ...textField(2), expects: 'BW, MO, MA OR SM', read: PPPPPS.columns.PRIMARY_SCHEDULE.parse },
  TITLE_CODE: digitsField(4),
  UNIT_CODE: textField(2),
  REP_CODE: textField(1),
  FAU: { ...textField(16), expects: 'LOCATION, ACCOUNT, FUND AND SUB', read: (text: string) => parseFau(text.trim()) },
  DOS_CODE: textField(3),
  GROSS: signedField(9),
};
export type Earning = ValuesOf<typeof EARNING>;

/** The compute's pay transaction card. Each width takes in the blank that follows the field. */
const RA_CARD = {
  EMPLOYEE_ID: textField(10),
  TRANS_CODE: textField(3),
  PERIOD_END: textField(10),
  TITLE_CODE: textField(5),
  FAU: textField(17),
  DOS_CODE: textField(4),
  RATE: textField(11),
  TIME: textField(20),
};
/** RA pays rate times time, so a lump sum goes as the rate of one whole month. */
const LUMP_SUM = { TRANS_CODE: 'RA', DOS_CODE: 'LSP', TIME: '1.0000   %' };

export function readRoster(step: Step): RosterEntry[] {
  const records = readRecordFile(step, 'ROSTER', ROSTER);
  const [first] = records;
  if (first === undefined) throw new DataError('THE ELIGIBILITY ROSTER IS EMPTY. CHECK DD ROSTER');
  const campus = campusLocation(step.db);
  if (first.values.LOCATION !== campus) {
    const message = printedMessage(lookUpMessage(step.db, '15001'));
    throw new DataError(`${placeOf(first)}: ${message}. IT IS '${first.values.LOCATION}'; THE CAMPUS IS ${campus}`);
  }
  const seen = new Set<string>();
  return records.map((record) => {
    const id = record.values.EMPLOYEE_ID;
    if (seen.has(id)) throw new DataError(`${placeOf(record)}: EMPLOYEE ${id} IS ON THE ROSTER TWICE. REMOVE ONE`);
    seen.add(id);
    return record.values;
  });
}

export function readEarnings(step: Step): Earning[] {
  let previous = '';
  return readRecordFile(step, 'PARIN', EARNING).map((record) => {
    if (record.values.EMPLOYEE_ID < previous)
      throw new DataError(`${placeOf(record)}: THE PAR IS NOT IN EMPLOYEE ID ORDER. SORT IT AND RERUN`);
    previous = record.values.EMPLOYEE_ID;
    return record.values;
  });
}

export function writeTransactions(
  step: Step,
  schedule: string,
  payments: readonly { readonly month: Earning; readonly amount: bigint }[],
): void {
  const cards = payments.map(({ month, amount }) => ({
    ...month,
    ...LUMP_SUM,
    PERIOD_END: mmddyy(month.PERIOD_END),
    RATE: plainDecimal(amount, CENTS),
  }));
  writeRecordFile(step, `RA${schedule}`, RA_CARD, cards);
}
