import { placeOf } from '../../host/allocation.ts';
import { RETURN_CODE, type Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { CENTS, RATE, sum } from '../../kit/decimal.ts';
import { lookUpMessage, printedMessage } from '../edits/findings.ts';
import { readRecordFile, writeRecordFile } from '../record-files.ts';
import { amountColumn, ID_COLUMN, NAME_COLUMN, openReport } from '../reports.ts';
import { HISTORY, type History, inIdOrder } from '../retirement/history.ts';
import { postMonth, TRANSACTION, type Transaction } from '../retirement/posting.ts';
import { PPPPER } from '../tables/edb.ts';
import { PPPUCR, PPPURP } from '../tables/retirement.ts';

const REPORT = {
  id: 'PPI7400',
  title: 'UCRS FILE MAINTENANCE',
  columns: [
    ID_COLUMN,
    NAME_COLUMN,
    { heading: 'ACTION', width: 6 },
    { heading: 'SERVICE', width: 9, scale: RATE },
    amountColumn('COVERED PAY'),
    amountColumn('MEMBER'),
    amountColumn('EMPLOYER'),
  ],
};

function readHistory(step: Step): Map<string, History> {
  const history = new Map<string, History>();
  for (const record of readRecordFile(step, 'HISTUPD', HISTORY)) {
    const id = record.values.EMPLOYEE_ID;
    if (history.has(id)) throw new DataError(`${placeOf(record)}: MEMBER ${id} IS ON THE FILE TWICE. REMOVE ONE`);
    history.set(id, record.values);
  }
  return history;
}

/** Brings the retirement history up to the EDB, and writes the differences for the retirement system. */
export function ppi740(step: Step): number {
  const { db } = step;
  const history = readHistory(step);
  const historyRead = history.size;
  const sent: Transaction[] = [];
  const exceptions: [id: string, message: string][] = [];
  for (const member of db.rows(PPPUCR)) {
    const { EMPLOYEE_ID, PLAN_CODE } = member;
    const employee = db.find(PPPPER, { EMPLOYEE_ID });
    const plan = db.find(PPPURP, { PLAN_CODE });
    const known = history.get(EMPLOYEE_ID);
    if (employee === undefined) exceptions.push([EMPLOYEE_ID, '74001']);
    else if (plan === undefined) exceptions.push([EMPLOYEE_ID, '74002']);
    else if (known && known.LAST_PERIOD >= member.PERIOD_END_DATE) exceptions.push([EMPLOYEE_ID, '74003']);
    else {
      const posted = postMonth(employee, member, plan, known);
      history.set(EMPLOYEE_ID, posted.history);
      sent.push(...posted.transactions);
    }
  }
  const updated = inIdOrder(history);
  for (const { EMPLOYEE_ID } of updated) if (!db.find(PPPUCR, { EMPLOYEE_ID })) exceptions.push([EMPLOYEE_ID, '74004']);
  writeRecordFile(step, 'HISTNEW', HISTORY, updated);
  writeRecordFile(step, 'UCRSFM', TRANSACTION, sent);

  const report = openReport(step, REPORT);
  for (const { EMPLOYEE_ID, NAME, ACTION, SERVICE_MONTHS, COVERED_PAY, MEMBER_AMOUNT, EMPLOYER_AMOUNT } of sent) {
    report.row([EMPLOYEE_ID, NAME, ACTION, SERVICE_MONTHS, COVERED_PAY, MEMBER_AMOUNT, EMPLOYER_AMOUNT]);
  }
  report.table([
    { ...ID_COLUMN, heading: 'NOT POSTED' },
    { heading: 'MESSAGE', width: 77 },
  ]);
  for (const [id, number] of exceptions) report.row([id, printedMessage(lookUpMessage(db, number))]);
  report.figures([
    ['TOTAL HISTORY RECORDS READ', historyRead],
    ['TOTAL HISTORY RECORDS WRITTEN', updated.length],
    ['TOTAL TRANSACTIONS WRITTEN', sent.length],
    ['TOTAL MEMBERS NOT POSTED', exceptions.length],
    ['TOTAL COVERED PAY', sum(sent.map((each) => each.COVERED_PAY)), CENTS],
    ['TOTAL MEMBER CONTRIBUTIONS', sum(sent.map((each) => each.MEMBER_AMOUNT)), CENTS],
    ['TOTAL EMPLOYER CONTRIBUTIONS', sum(sent.map((each) => each.EMPLOYER_AMOUNT)), CENTS],
  ]);
  return exceptions.length > 0 ? RETURN_CODE.warning : RETURN_CODE.ok;
}
