import type { Environment } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { earlier, INDEFINITE, parseMmddyy } from '../../kit/dates.ts';
import { deleteEverywhere } from '../maintenance/employee-tables.ts';
import { restoreDues, stopDues } from '../maintenance/retained-dues.ts';
import { PPPTCI } from '../tables/ctl.ts';
import { type Employee, PPPAPP, PPPDIS, PPPPCM, PPPPER } from '../tables/edb.ts';
import { PPPSPD } from '../tables/separations.ts';
import type { Findings } from './findings.ts';

const APPOINTMENT_STEP = 10;
const LAST_APPOINTMENT = 90;

type PersonnelField = 'date' | 'title' | 'department' | 'name';
type Entry = Readonly<Partial<Record<PersonnelField, string>>>;
type Update = () => void;

/** What a card and a screen share. */
export interface PersonnelAction {
  readonly fields: readonly PersonnelField[];
  /** Set if the employee is not yet on file. */
  readonly adds?: true;
  /** Changes nothing. Gives the update to make, or undefined after a refusal. */
  edit(environment: Environment, id: string, entry: Entry, findings: Findings): Update | undefined;
}

export function isEmployeeId(text: string): boolean {
  return /^\d{9}$/.test(text);
}

function editDate({ date = '' }: Entry, findings: Findings): string | undefined {
  return parseMmddyy(date) ?? findings.refuse('08302');
}

/** The update opens the employee's next appointment. */
function editAppointment(
  db: Database,
  id: string,
  entry: Entry,
  findings: Findings,
): { date: string; unit: string; open: Update } | undefined {
  const date = editDate(entry, findings);
  const title = db.find(PPPTCI, { TCI_TITLE_CODE: entry.title ?? '' }) ?? findings.refuse('08303');
  const number = Number(db.rows(PPPAPP, { EMPLOYEE_ID: id }).at(-1)?.APPT_NUM ?? 0) + APPOINTMENT_STEP;
  if (number > LAST_APPOINTMENT) return findings.refuse('08308');
  if (date === undefined || title === undefined) return undefined;
  const open = (): void =>
    db.put(PPPAPP, {
      EMPLOYEE_ID: id,
      APPT_NUM: String(number),
      TITLE_CODE: title.TCI_TITLE_CODE,
      APPT_BEGIN_DATE: date,
      APPT_END_DATE: INDEFINITE,
      PAY_SCHEDULE: 'MO',
      RATE_CODE: 'M',
      TIME_REPT_CODE: 'P',
    });
  return { date, unit: title.TCI_UNIT_CODE, open };
}

export const HIRE: PersonnelAction = {
  fields: ['date', 'title', 'department', 'name'],
  adds: true,
  edit({ db }, id, entry, findings): Update | undefined {
    const { department = '', name = '' } = entry;
    if (!isEmployeeId(id)) return findings.refuse('08300');
    if (db.find(PPPPER, { EMPLOYEE_ID: id })) return findings.refuse('08301');
    const appointment = editAppointment(db, id, entry, findings);
    if (!/^\d{6}$/.test(department)) findings.refuse('08304');
    if (name === '') findings.refuse('08305');
    if (appointment === undefined || findings.rejected) return undefined;
    return () => {
      const person = { EMPLOYEE_ID: id, EMP_NAME: name, HOME_DEPT: department, HIRE_DATE: appointment.date };
      db.put(PPPPER, { ...person, EMP_STATUS: 'A', TAX_ALLOWANCES: 0n });
      db.put(PPPPCM, { EMPLOYEE_ID: id, YTD_TOTAL_GROSS: 0n, YTD_OASDI_GROSS: 0n });
      appointment.open();
    };
  },
};

export const REHIRE: PersonnelAction = {
  fields: ['date', 'title'],
  edit({ db }, id, entry, findings): Update | undefined {
    const key = { EMPLOYEE_ID: id };
    const employee = db.find(PPPPER, key);
    if (employee?.EMP_STATUS !== 'S') return findings.refuse('08306');
    const appointment = editAppointment(db, id, entry, findings);
    if (appointment === undefined) return undefined;
    const { date, unit, open } = appointment;
    if (date <= (db.find(PPPSPD, key)?.SEPARATION_DATE ?? employee.HIRE_DATE)) return findings.refuse('08307');
    return () => {
      db.put(PPPPER, { ...employee, EMP_STATUS: 'A', HIRE_DATE: date });
      db.remove(PPPSPD, key);
      open();
      restoreDues(db, id, unit, date);
    };
  },
};

/** Ends the employee's work and dues on the date. What had not begun by then is removed. */
export function separate(db: Database, employee: Employee, date: string): void {
  const key = { EMPLOYEE_ID: employee.EMPLOYEE_ID };
  db.put(PPPPER, { ...employee, EMP_STATUS: 'S' });
  for (const row of db.rows(PPPAPP, key)) {
    if (row.APPT_BEGIN_DATE > date) deleteEverywhere(db, { ...key, APPT_NUM: row.APPT_NUM });
    else db.put(PPPAPP, { ...row, APPT_END_DATE: earlier(row.APPT_END_DATE, date) });
  }
  for (const row of db.rows(PPPDIS, key)) {
    if (row.PAY_BEGIN_DATE > date) deleteEverywhere(db, { ...key, DIST_NUM: row.DIST_NUM });
    else db.put(PPPDIS, { ...row, PAY_END_DATE: earlier(row.PAY_END_DATE, date) });
  }
  stopDues(db, employee.EMPLOYEE_ID, date);
}

export const SEPARATION: PersonnelAction = {
  fields: ['date'],
  edit({ db, today }, id, entry, findings): Update | undefined {
    const employee = db.find(PPPPER, { EMPLOYEE_ID: id });
    if (employee?.EMP_STATUS !== 'A') return findings.refuse('08309');
    const date = editDate(entry, findings);
    if (date === undefined) return undefined;
    if (date < employee.HIRE_DATE) return findings.refuse('08310');
    if (date > today) findings.add('08311');
    return () => {
      db.put(PPPSPD, { EMPLOYEE_ID: id, SEPARATION_DATE: date });
      if (date <= today) separate(db, employee, date);
    };
  },
};
