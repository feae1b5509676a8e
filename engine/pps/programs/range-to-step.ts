import { RETURN_CODE, type Step } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { DataError } from '../../host/failures.ts';
import { CARD_WIDTH } from '../../kit/cards.ts';
import { later, mmddyy, parseDate } from '../../kit/dates.ts';
import { CENTS, one, plainDecimal, RATE } from '../../kit/decimal.ts';
import { digitsField, textField } from '../../kit/records.ts';
import { campusLocation } from '../edits/fields.ts';
import { lookUpMessage, printedMessage } from '../edits/findings.ts';
import { writeRecordFile } from '../record-files.ts';
import { DOS_COLUMN, ID_COLUMN, openReport } from '../reports.ts';
import { PPPDOS, PPPTCI } from '../tables/ctl.ts';
import { type Appointment, appointmentNumberOf, type Distribution, PPPAPP, PPPDIS } from '../tables/edb.ts';
import { COSTING_RECORD, PPPSTP } from '../tables/ranges.ts';
import { ANYWHERE, PPPTRR, PPPTSB, PPPTSL } from '../tables/titles.ts';

const UNIT = 'TX';
const ACTION_CODE = '43';
const REPORT_RECORD = { LOCATION: digitsField(2), TITLE_CODE: digitsField(4), STEP: textField(3), ...COSTING_RECORD };
const REPORT = {
  id: 'OT15811',
  title: 'TX RANGE-TO-STEP CONVERSION',
  columns: [
    ID_COLUMN,
    { heading: 'DIST', width: 4 },
    { heading: 'TITLE', width: 5 },
    DOS_COLUMN,
    { heading: 'OLD RATE', width: 12, scale: RATE },
    { heading: 'NEW RATE', width: 12, scale: RATE },
    { heading: 'STEP', width: 4 },
    { heading: 'NOT CONVERTED BECAUSE', width: 60 },
  ],
};

/** The unit's distributions of normal pay that have no step and have not ended. */
function candidates(db: Database, effective: string): (Appointment & Distribution)[] {
  return db.rows(PPPDIS).flatMap((row) => {
    const { EMPLOYEE_ID, DIST_NUM } = row;
    const appointment = db.find(PPPAPP, { EMPLOYEE_ID, APPT_NUM: appointmentNumberOf(DIST_NUM) });
    const wanted =
      appointment &&
      row.PAY_END_DATE >= effective &&
      db.find(PPPTCI, { TCI_TITLE_CODE: appointment.TITLE_CODE, TCI_UNIT_CODE: UNIT }) &&
      db.find(PPPDOS, { DOS_CODE: row.DIST_DOS, DOS_PAY_CATEGORY: 'N' }) &&
      !db.find(PPPSTP, { EMPLOYEE_ID, DIST_NUM });
    return wanted ? [{ ...appointment, ...row }] : [];
  });
}

/** The lowest step that cuts no pay, or the number of the message that says why there is none. */
function placement(
  db: Database,
  pay: Appointment & Distribution,
  date: string,
): { step: string; rate: bigint } | string {
  const title = { TITLE_CODE: pay.TITLE_CODE, SUB_LOCATION: ANYWHERE, REP_CODE: 'COV' };
  const basis = db
    .rows(PPPTSB, { ...title, RATE_TYPE: 'STEPS' })
    .findLast(({ EFFECTIVE_DATE, END_DATE }) => EFFECTIVE_DATE <= date && date <= END_DATE);
  if (basis === undefined) return '58101';
  const key = { ...title, EFFECTIVE_DATE: basis.EFFECTIVE_DATE };
  if (!db.find(PPPTSL, { ...key, RATE_UNIT: pay.RATE_CODE })) return '58102';
  const steps = db.rows(PPPTRR, key).map((row) => ({ step: row.RATE_NUMBER, rate: row.RATE * one(RATE - CENTS) }));
  return steps.find(({ rate }) => rate >= pay.DIST_PAYRATE) ?? '58103';
}

/** The one-time move from salary ranges to steps. It writes transactions, and changes nothing itself. */
export function convertRanges(step: Step): number {
  const { db } = step;
  const effective = parseDate(step.parm.get('EFFECTIVE') ?? '');
  if (effective === undefined) throw new DataError('PARM MUST GIVE THE CONVERSION DATE AS EFFECTIVE=YYYYMMDD');
  const LOCATION = campusLocation(db);
  const report = openReport(step, REPORT);
  const writeCard = step.files.output('EDBTRANS', { recfm: 'FB', lrecl: CARD_WIDTH });
  const records = candidates(db, effective).map((pay) => {
    const { EMPLOYEE_ID, DIST_NUM, TITLE_CODE, DIST_PAYRATE: OLD_RATE } = pay;
    const EFFECTIVE = later(effective, pay.PAY_BEGIN_DATE);
    const common = { ...pay, LOCATION, ACTION_CODE, EFFECTIVE, OLD_RATE, PERCENT: pay.DIST_PERCENT };
    const listed = [EMPLOYEE_ID, DIST_NUM, TITLE_CODE, pay.DIST_DOS, OLD_RATE];
    const placed = placement(db, pay, EFFECTIVE);
    if (typeof placed === 'string') {
      report.row([...listed, '', '', printedMessage(lookUpMessage(db, placed))]);
      return { ...common, STEP: '', NEW_RATE: OLD_RATE };
    }
    report.row([...listed, placed.rate, placed.step]);
    const rate = plainDecimal(placed.rate, RATE);
    writeCard(`${EMPLOYEE_ID} ST ${DIST_NUM} ${ACTION_CODE} ${mmddyy(EFFECTIVE)} ${placed.step} ${rate}`);
    return { ...common, STEP: placed.step, NEW_RATE: placed.rate };
  });
  const converted = records.filter(({ STEP }) => STEP !== '');
  writeRecordFile(step, 'COSTING', COSTING_RECORD, converted);
  writeRecordFile(step, 'TXCONV', REPORT_RECORD, records);
  report.figures([
    ['TOTAL DISTRIBUTIONS CONVERTED', converted.length],
    ['TOTAL NOT CONVERTED', records.length - converted.length],
  ]);
  return converted.length < records.length ? RETURN_CODE.warning : RETURN_CODE.ok;
}
