/** The PAR as files, for the pay stub application. The copybooks are in testplans/SR16916/copylib. */
import type { Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { DATE_FIELD, digitsField, signedField, textField } from '../../kit/records.ts';
import { byEmployee, type CycleKey } from '../compute/cycle.ts';
import { writeRecordFile } from '../record-files.ts';
import { PPPPAR, PPPPDD } from '../tables/pay.ts';
import { PPPPYB, PPPPYD } from '../tables/year-to-date.ts';

const DOLLARS = signedField(11);
const HOURS = signedField(7);
const CHECK = { PAY_CYCLE: textField(2), CYCLE_END_DATE: DATE_FIELD, EMPLOYEE_ID: digitsField(9) };

/** The grosses, then the hours, each in the order of their data element numbers. */
const BALANCE_RECORD = {
  ...CHECK,
  GROSS: DOLLARS,
  NET_PAY: DOLLARS,
  TOTAL_GROSS: DOLLARS,
  FWT_GROSS: DOLLARS,
  OASDI_GROSS: DOLLARS,
  RETIREMENT_GROSS: DOLLARS,
  SWT_GROSS: DOLLARS,
  NONTAXABLE_GROSS: DOLLARS,
  MEDICARE_GROSS: DOLLARS,
  OTHER_STATE_GROSS_1: DOLLARS,
  TREATY_GROSS: DOLLARS,
  TREATY_ALT_GROSS: DOLLARS,
  TREATY_EMP_GROSS: DOLLARS,
  OTHER_STATE_GROSS_2: DOLLARS,
  OTHER_STATE_GROSS_3: DOLLARS,
  SAFE_HARBOR_GROSS: DOLLARS,
  PAY_STATUS_HOURS: HOURS,
  REGULAR_HOURS: HOURS,
  COMP_TIME_HOURS: HOURS,
  VACATION_LAST_STUB: HOURS,
  SICK_LAST_STUB: HOURS,
  PTO_LAST_STUB: HOURS,
  VACATION_HOURS: HOURS,
  SICK_HOURS: HOURS,
  PTO_HOURS: HOURS,
};

const DEDUCTION_RECORD = { ...CHECK, GTN_NUMBER: digitsField(3), GTN_AMOUNT: DOLLARS, YTD_AMOUNT: DOLLARS };

function writeBalances(step: Step, key: CycleKey): void {
  const balances = byEmployee(step.db.rows(PPPPYB, key));
  const records = step.db.rows(PPPPAR, key).map((check) => {
    const [year] = balances.get(check.EMPLOYEE_ID) ?? [];
    if (year !== undefined) return { ...year, ...check };
    throw new DataError(`THE PAR OF ${check.EMPLOYEE_ID} HAS NO BALANCES. LOAD TABLE PPPPYB, OR RUN THE COMPUTE`);
  });
  writeRecordFile(step, 'PARBAL', BALANCE_RECORD, records);
}

function writeDeductions(step: Step, key: CycleKey): void {
  const taken = new Map(step.db.rows(PPPPDD, key).map((row) => [row.EMPLOYEE_ID + row.GTN_NUMBER, row.GTN_AMOUNT]));
  const records = step.db
    .rows(PPPPYD, key)
    .map((year) => ({ ...year, GTN_AMOUNT: taken.get(year.EMPLOYEE_ID + year.GTN_NUMBER) ?? 0n }));
  writeRecordFile(step, 'PARDED', DEDUCTION_RECORD, records);
}

/** Writes each of PARBAL and PARDED that the step has a DD for. */
export function writeParFiles(step: Step, key: CycleKey): void {
  if (step.files.has('PARBAL')) writeBalances(step, key);
  if (step.files.has('PARDED')) writeDeductions(step, key);
}
