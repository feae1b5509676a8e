import type { Database } from '../../host/database.ts';
import type { CycleKey } from '../compute/cycle.ts';
import { PPPCKD } from '../tables/inquiry.ts';
import { PPPPYB, PPPPYD } from '../tables/year-to-date.ts';

const BALANCES = `PPPPAR JOIN PPPYTD USING (EMPLOYEE_ID) JOIN PPPPCM USING (EMPLOYEE_ID)
  LEFT JOIN PPPFCB USING (EMPLOYEE_ID) LEFT JOIN PPPEAR USING (EMPLOYEE_ID)`;

/** The EDB's balances are now those of this cycle's checks, and of no earlier ones. */
function markLatest(db: Database, key: CycleKey): void {
  for (const earlier of db.rows(PPPCKD)) db.put(PPPCKD, { ...earlier, EDB_BALANCES: 'N' });
  const CHECK_DATE = db.find(PPPCKD, key)?.CHECK_DATE ?? key.CYCLE_END_DATE;
  db.put(PPPCKD, { ...key, CHECK_DATE, EDB_BALANCES: 'Y' });
}

/** Copies the balances of everyone paid to the PAR. It comes last in a compute, so that it sees every change. */
export function captureBalances(db: Database, key: CycleKey): void {
  db.copy(PPPPYB, BALANCES, key, {
    TOTAL_GROSS: 'YTD_TOTAL_GROSS',
    OASDI_GROSS: 'YTD_OASDI_GROSS',
    MEDICARE_GROSS: 'ifnull(YTD_MEDICARE_GROSS, 0)',
    VACATION_HOURS: 'ifnull(VACATION_HOURS, 0)',
    SICK_HOURS: 'ifnull(SICK_HOURS, 0)',
  });
  db.copy(PPPPYD, 'PPPPAR JOIN PPPDBY USING (EMPLOYEE_ID)', key);
  markLatest(db, key);
}
