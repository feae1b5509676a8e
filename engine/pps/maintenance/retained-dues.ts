import type { Database } from '../../host/database.ts';
import { monthEnd } from '../../kit/dates.ts';
import { PPPBUT, PPPDUE } from '../tables/dues.ts';
import { PPPDBL } from '../tables/edb.ts';

/** Moves an employee's dues from the deductions to PPPDUE, for each unit that retains them. */
export function retainDues(db: Database, id: string, from: string): void {
  for (const { BUT_DUES_GTN, BUT_RETAIN_MONTHS } of db.rows(PPPBUT)) {
    const key = { EMPLOYEE_ID: id, GTN_NUMBER: BUT_DUES_GTN };
    const dues = db.find(PPPDBL, key);
    const months = Number(BUT_RETAIN_MONTHS);
    if (dues === undefined || months === 0) continue;
    db.put(PPPDUE, { ...dues, RETAINED_THROUGH: monthEnd(from, months) });
    db.remove(PPPDBL, key);
  }
}

/** Stops all of an employee's dues, retaining those that can be. */
export function stopDues(db: Database, id: string, date: string): void {
  retainDues(db, id, date);
  for (const { BUT_DUES_GTN } of db.rows(PPPBUT)) db.remove(PPPDBL, { EMPLOYEE_ID: id, GTN_NUMBER: BUT_DUES_GTN });
}

/** Starts one unit's dues again, if they are still retained on the date. */
export function restoreDues(db: Database, id: string, unitCode: string, date: string): void {
  const unit = db.find(PPPBUT, { BUT_UNIT_CODE: unitCode });
  const dues = unit && db.find(PPPDUE, { EMPLOYEE_ID: id, GTN_NUMBER: unit.BUT_DUES_GTN });
  if (dues === undefined || dues.RETAINED_THROUGH < date) return;
  db.put(PPPDBL, dues);
  db.remove(PPPDUE, dues);
}
