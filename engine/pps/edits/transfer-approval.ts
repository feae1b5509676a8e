/** What a transfer needs besides right figures, by its funds, its reason and its age. */

import type { Database } from '../../host/database.ts';
import { DataError } from '../../host/failures.ts';
import { daysBetween } from '../../kit/dates.ts';
import { CENTS, one } from '../../kit/decimal.ts';
import { PPPPRM } from '../tables/ctl.ts';
import type { Transfer } from '../tables/transfers.ts';
import { FEDERAL_GROUPS, groupAmong, RESTRICTED_GROUPS } from '../transfers/fund-groups.ts';
import { wholeParameter } from './fields.ts';
import type { Findings } from './findings.ts';

const PAPER = { approver: 'S', explanation: 'X', pafSigner: 'A', pafCopy: 'B', attachmentE: 'E', investigator: 'P' };
const INDICATOR = 'TOE FUND INDICATOR';

function affects(db: Database, { FULL_ACCT_UNIT, TO_ACCT_UNIT }: Transfer, groups: readonly string[]): boolean {
  return [FULL_ACCT_UNIT, TO_ACCT_UNIT].some((fau) => groupAmong(db, fau, groups));
}

export function editPapers(db: Database, transfer: Transfer, cycleEnd: string, findings: Findings): void {
  const { PAPERS, REASON_CODE, LATE_REASON } = transfer;
  const need = (paper: string, message: string): void => {
    if (!PAPERS.includes(paper)) findings.add(message);
  };
  if (!/^[ABC]$/.test(REASON_CODE)) findings.add('36519');
  if ([...PAPERS].some((letter) => ![' ', ...Object.values(PAPER)].includes(letter))) findings.add('36520');
  if (!/^[1-5]?$/.test(LATE_REASON)) findings.add('36521');
  need(PAPER.approver, '36522');
  if (!PAPERS.includes(PAPER.attachmentE)) need(PAPER.explanation, '36523');
  if (REASON_CODE === 'A') need(PAPER.pafSigner, '36524');
  if (REASON_CODE === 'B') need(PAPER.pafCopy, '36525');
  if (affects(db, transfer, ['GOVERNMT'])) {
    need(PAPER.attachmentE, '36526');
    const late = daysBetween(transfer.PERIOD_END_DATE, cycleEnd) > wholeParameter(db, 'TOE LATE DAYS');
    if (late && LATE_REASON === '') findings.add('36527');
  }
  // Moving a negative amount charges the fund that it leaves.
  const charged = transfer.GROSS < 0n ? transfer.FULL_ACCT_UNIT : transfer.TO_ACCT_UNIT;
  if (groupAmong(db, charged, FEDERAL_GROUPS)) need(PAPER.investigator, '36528');
}

function watchedGroups(db: Database): readonly string[] {
  const indicator = db.find(PPPPRM, { PRM_NAME: INDICATOR })?.PRM_VALUE ?? 0n;
  if (indicator === 0n) return RESTRICTED_GROUPS;
  if (indicator === one(CENTS)) return FEDERAL_GROUPS;
  throw new DataError(`PARAMETER ${INDICATOR} ON TABLE PPPPRM MUST BE 0 OR 1`);
}

/** True if a transfer to or from a watched fund is past the time limit. */
export function isOverLimit(db: Database, transfer: Transfer, cycleEnd: string): boolean {
  return (
    affects(db, transfer, watchedGroups(db)) &&
    daysBetween(transfer.PERIOD_END_DATE, cycleEnd) > wholeParameter(db, 'TOE LIMIT DAYS')
  );
}
