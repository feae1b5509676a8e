import type { Database } from '../../host/database.ts';
import { DataError } from '../../host/failures.ts';
import { type Dos, PPPPRM } from '../tables/ctl.ts';

export function isInactiveOn({ DOS_DATE_INACTIVE }: Dos, date: string): boolean {
  return DOS_DATE_INACTIVE !== '' && date >= DOS_DATE_INACTIVE;
}

/** The full accounting unit: location, account, fund and sub-account. */
export function parseFau(text: string): string | undefined {
  return /^(\d) *(\d{6}) *(\d{5}) *(\d)$/.exec(text)?.slice(1).join(' ');
}

/** A system parameter, with two decimals. */
export function parameter(db: Database, name: string): bigint {
  const row = db.find(PPPPRM, { PRM_NAME: name });
  if (row === undefined) throw new DataError(`PARAMETER ${name} IS NOT ON TABLE PPPPRM. LOAD THE CONTROL TABLES`);
  return row.PRM_VALUE;
}
