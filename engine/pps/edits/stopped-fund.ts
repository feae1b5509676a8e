import type { Database } from '../../host/database.ts';
import { AFPAFT, AFPAFY } from '../tables/funds.ts';
import type { Findings } from './findings.ts';

/** Refuses a charge to a stopped account and fund. `fau` is as `parseFau` gives it; one with no row passes. */
export function editStoppedFund(db: Database, fau: string, findings: Findings): void {
  const [LOCATION, ACCT_NO, FUND_NO] = fau.split(' ');
  const key = { LOCATION, ACCT_NO, FUND_NO };
  // An accounting unit names no fund year, so any open year can take the charge.
  const years = db.rows(AFPAFY, key);
  if (db.find(AFPAFT, key)?.AFT_STOP_CD === 'Y') findings.refuse('36590');
  else if (years.length > 0 && years.every(({ AFY_STOP_CD }) => AFY_STOP_CD === 'Y')) findings.refuse('36591');
}
