import { RETURN_CODE, type Step } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { DataError } from '../../host/failures.ts';
import { longDate, parseDate } from '../../kit/dates.ts';
import { divideHalfUp, one, RATE, sum } from '../../kit/decimal.ts';
import { wholeParameter } from '../edits/fields.ts';
import { ID_COLUMN, NAME_COLUMN, openReport } from '../reports.ts';
import { PPPAPB, PPPMCB } from '../tables/contribution-base.ts';
import { PPPDOS, PPPTCI } from '../tables/ctl.ts';
import { appointmentNumberOf, type Distribution, PPPAPP, PPPDIS, PPPPER } from '../tables/edb.ts';

const LECTURERS = 'IX';
const SHORT_YEARS = ['09/09', '09/10'];
const MONTH_PARAMETERS = ['MCB QUARTER MONTH', 'MCB SEMESTER MONTH'];
const EXTRACT_FORMAT = { recfm: 'FB', lrecl: 80 };
const NUMBER_WIDTH = 7;
const REPORT = {
  id: 'POT1808R',
  title: 'MCB RECALCULATION FOR IX LECTURERS',
  columns: [
    ID_COLUMN,
    NAME_COLUMN,
    { heading: 'TITLE', width: 5 },
    { heading: 'PAID', width: 5 },
    { heading: 'RATE', width: 12, scale: RATE },
    { heading: 'OLD MCB', width: 12, scale: 0 },
    { heading: 'NEW MCB', width: 12, scale: 0 },
  ],
};

interface Base {
  readonly title: string;
  /** Such as `09/10`: nine months of service, paid over ten. */
  readonly paid: string;
  readonly rate: bigint;
  readonly amount: bigint;
}

function readParm({ db, parm }: Step): { mode: string; date: string } {
  const [mode = '', keyed = ''] = [parm.get('MODE'), parm.get('DATE')];
  if (mode !== 'REPORT' && mode !== 'UPDATE') {
    throw new DataError(`PARM MODE IS '${mode}'. WRITE MODE=REPORT OR MODE=UPDATE`);
  }
  const date = parseDate(keyed);
  if (date === undefined) throw new DataError(`PARM DATE IS '${keyed}', WHICH IS NOT A DATE. WRITE DATE=YYYYMMDD`);
  const months = MONTH_PARAMETERS.map((name) => String(wholeParameter(db, name)));
  if (!months.includes(date.slice(0, 7).replace('-', ''))) {
    throw new DataError(`PARM DATE=${keyed} MUST BE IN MONTH ${months[0]} (QUARTERS) OR ${months[1]} (SEMESTERS)`);
  }
  return { mode, date };
}

/** Undefined unless the distribution is a lecturer's normal monthly pay for a short year. */
function baseFrom(db: Database, { EMPLOYEE_ID, DIST_NUM, DIST_DOS, DIST_PAYRATE }: Distribution): Base | undefined {
  const key = { EMPLOYEE_ID, APPT_NUM: appointmentNumberOf(DIST_NUM) };
  const [appointment, year] = [db.find(PPPAPP, key), db.find(PPPAPB, key)];
  if (appointment?.RATE_CODE !== 'M' || year === undefined) return undefined;
  const paid = `${year.APPT_BASIS}/${year.APPT_PAID_OVER}`;
  if (!SHORT_YEARS.includes(paid)) return undefined;
  if (db.find(PPPTCI, { TCI_TITLE_CODE: appointment.TITLE_CODE })?.TCI_UNIT_CODE !== LECTURERS) return undefined;
  if (db.find(PPPDOS, { DOS_CODE: DIST_DOS })?.DOS_PAY_CATEGORY !== 'N') return undefined;
  const amount = divideHalfUp(DIST_PAYRATE * BigInt(year.APPT_PAID_OVER), one(RATE));
  return { title: appointment.TITLE_CODE, paid, rate: DIST_PAYRATE, amount };
}

function highestBase(db: Database, id: string, date: string): Base | undefined {
  return db
    .rows(PPPDIS, { EMPLOYEE_ID: id })
    .filter(({ PAY_BEGIN_DATE, PAY_END_DATE }) => PAY_BEGIN_DATE <= date && date <= PAY_END_DATE)
    .flatMap((distribution) => baseFrom(db, distribution) ?? [])
    .toSorted((a, b) => Number(b.amount - a.amount))[0];
}

function zoned(value: bigint | number): string {
  return String(value).padStart(NUMBER_WIDTH, '0');
}

/** Both modes find and list the same changes. Only UPDATE stores them. */
export function correctContributionBases(step: Step): number {
  const { db } = step;
  const { mode, date } = readParm(step);
  const report = openReport(step, REPORT, `${mode} MODE, AS OF ${longDate(date)}`);
  const extract = step.files.output('EXTFILE', EXTRACT_FORMAT);
  const stored = db.rows(PPPMCB);
  const lecturers = stored.flatMap(({ EMPLOYEE_ID: id, MCB_AMOUNT: old }) => {
    const employee = db.find(PPPPER, { EMPLOYEE_ID: id, EMP_STATUS: 'A' });
    const base = highestBase(db, id, date);
    return employee && base ? [{ id, name: employee.EMP_NAME, old, ...base }] : [];
  });
  const changes = lecturers.filter(({ old, amount }) => old !== amount);
  const updates = mode === 'UPDATE' ? changes : [];

  extract(`H ${mode} ${date}`);
  for (const { id, name, title, paid, rate, old, amount } of changes) {
    report.row([id, name, title, paid, rate, old, amount]);
    extract(['D', id, title, paid, zoned(old), zoned(amount)].join(' '));
  }
  extract(`T ${zoned(changes.length)}`);
  for (const { id, amount } of updates) db.put(PPPMCB, { EMPLOYEE_ID: id, MCB_AMOUNT: amount });
  report.figures([
    ['TOTAL EMPLOYEES READ', stored.length],
    ['TOTAL LECTURERS SELECTED', lecturers.length],
    ['TOTAL CHANGES FOUND', changes.length],
    ['TOTAL EMPLOYEES UPDATED', updates.length],
    ['TOTAL BEFORE CHANGE', sum(changes.map(({ old }) => old))],
    ['TOTAL AFTER CHANGE', sum(changes.map(({ amount }) => amount))],
  ]);
  return RETURN_CODE.ok;
}
