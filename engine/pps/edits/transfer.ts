import type { Database } from '../../host/database.ts';
import { abs, CENTS, one, RATE } from '../../kit/decimal.ts';
import { grossOf } from '../compute/gross.ts';
import { type Dos, PPPDOS, PPPTCI } from '../tables/ctl.ts';
import { PPPPER } from '../tables/edb.ts';
import {
  BENEFIT_NAMES,
  type BenefitName,
  type Benefits,
  type EditedTransfer,
  type Expense,
  PPPBYA,
  PPPDPE,
  type Transfer,
} from '../tables/transfers.ts';
import { prorate } from '../transfers/benefits.ts';
import { grossLeft, referenceOf } from '../transfers/store.ts';
import { parameter, parseFau, wholeParameter } from './fields.ts';
import type { Findings } from './findings.ts';
import { editStoppedFund } from './stopped-fund.ts';
import { editPapers, isOverLimit } from './transfer-approval.ts';

/** A transfer as it is asked for, on cards or a screen. Benefits that are not keyed are prorated from the DPE. */
export type TransferEntry = Omit<Transfer, BenefitName> & { readonly keyedBenefits?: Benefits };

function editGross(db: Database, entry: TransferEntry, dos: Dos, findings: Findings): void {
  const { PAY_RATE, PAY_TIME, TIME_UNIT, GROSS } = entry;
  if (GROSS === 0n) findings.refuse('36017');
  else if (db.find(PPPBYA, { DOS_CODE: dos.DOS_CODE })) {
    if (PAY_TIME !== 0n || TIME_UNIT !== '') findings.refuse('36511');
    else if (abs(GROSS) * one(RATE - CENTS) !== PAY_RATE) findings.refuse('36512');
  } else if (TIME_UNIT !== 'H' && TIME_UNIT !== '%') findings.refuse('36020');
  else if (abs(GROSS) !== grossOf(PAY_RATE, PAY_TIME, dos)) findings.refuse('36513');
}

function isPurged(db: Database, periodEnd: string, cycleEnd: string): boolean {
  const years = wholeParameter(db, 'DPE YEARS KEPT');
  return periodEnd < cycleEnd.replace(/^\d+/, (year) => String(Number(year) - years));
}

function expensesNamed(db: Database, entry: TransferEntry): Expense[] {
  const { EMPLOYEE_ID, TITLE_CODE, PERIOD_END_DATE, DOS_CODE, ET_MO, ET_PG, ET_LN } = entry;
  const reference = ET_MO || ET_PG || ET_LN ? referenceOf(entry) : {};
  return db
    .rows(PPPDPE, { ...reference, EMPLOYEE_ID, TITLE_CODE, PERIOD_END_DATE, DOS_CODE })
    .filter(({ FULL_ACCT_UNIT }) => parseFau(FULL_ACCT_UNIT) === entry.FULL_ACCT_UNIT);
}

/** Ties the entry to the charge that it moves, which gives it its benefits. */
function withExpense(db: Database, entry: TransferEntry, cycleEnd: string, findings: Findings): Transfer | undefined {
  const { keyedBenefits: keyed, GROSS } = entry;
  const named = expensesNamed(db, entry);
  if (named.length === 0) {
    if (!isPurged(db, entry.PERIOD_END_DATE, cycleEnd)) return findings.refuse('36514');
    return keyed ? { ...entry, ...keyed, ET_MO: '', ET_PG: '', ET_LN: '' } : findings.refuse('36515');
  }
  const sameSign = named.filter((line) => line.GROSS * GROSS > 0n);
  if (sameSign.length === 0) return findings.refuse('36516');
  const expense = sameSign.find((line) => abs(GROSS) <= abs(grossLeft(db, line)));
  if (expense === undefined) return findings.refuse('36517');
  if (entry.TIME_UNIT !== expense.TIME_UNIT || entry.PAY_TIME > expense.PAY_TIME) findings.refuse('36529');
  const prorated = prorate(expense, GROSS);
  const tolerance = parameter(db, 'TOE TOLERANCE');
  if (keyed && BENEFIT_NAMES.some((name) => abs(keyed[name] - prorated[name]) > tolerance)) findings.add('36518');
  return { ...entry, ...referenceOf(expense), ...(keyed ?? prorated) };
}

/** The one edit of expense transfers, for cards and for EDTS, EDTM and EDTL. */
export function editTransfer(
  db: Database,
  entry: TransferEntry,
  cycleEnd: string,
  findings: Findings,
): EditedTransfer | undefined {
  if (db.find(PPPPER, { EMPLOYEE_ID: entry.EMPLOYEE_ID }) === undefined) findings.refuse('36011');
  if (db.find(PPPTCI, { TCI_TITLE_CODE: entry.TITLE_CODE }) === undefined) findings.refuse('36014');
  if (entry.PERIOD_END_DATE > cycleEnd) findings.add('36022');
  const from = parseFau(entry.FULL_ACCT_UNIT) ?? findings.refuse('36508');
  const to = parseFau(entry.TO_ACCT_UNIT) ?? findings.refuse('36509');
  if (to) editStoppedFund(db, to, findings);
  if (from && from === to) findings.add('36510');
  const dos = db.find(PPPDOS, { DOS_CODE: entry.DOS_CODE }) ?? findings.refuse('36016');
  if (dos) editGross(db, entry, dos, findings);
  if (!from || !to || findings.rejected) return undefined;
  const transfer = withExpense(db, { ...entry, FULL_ACCT_UNIT: from, TO_ACCT_UNIT: to }, cycleEnd, findings);
  if (transfer === undefined) return undefined;
  editPapers(db, transfer, cycleEnd, findings);
  const overLimit = isOverLimit(db, transfer, cycleEnd);
  if (overLimit) findings.add('36530');
  return findings.rejected ? undefined : { ...transfer, OVER_LIMIT: overLimit ? 'Y' : 'N' };
}
