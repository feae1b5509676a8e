import type { Database } from '../../host/database.ts';
import { DataError } from '../../host/failures.ts';
import { CENTS, one } from '../../kit/decimal.ts';
import { type Dos, PPPPRM } from '../tables/ctl.ts';
import { PPPCCR } from '../tables/titles.ts';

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

export function wholeParameter(db: Database, name: string): number {
  return Number(parameter(db, name) / one(CENTS));
}

export function campusLocation(db: Database): string {
  const [campus, ...others] = db.rows(PPPCCR);
  if (campus === undefined || others.length > 0)
    throw new DataError('TABLE PPPCCR MUST HAVE ONE ROW, THE CAMPUS. LOAD THE CONTROL TABLES');
  return campus.CCR_LOCATION;
}
