import { RETURN_CODE, type Step } from '../../host/application.ts';
import { CARD_WIDTH } from '../../kit/cards.ts';
import { ID_COLUMN, openReport } from '../reports.ts';
import { PPPAPP } from '../tables/edb.ts';
import { PPPATU, PPPMCT } from '../tables/mass-changes.ts';

const REPORT = {
  id: 'PPP2901',
  title: 'TITLE UNIT MASS CHANGE',
  columns: [
    { heading: 'TITLE', width: 5 },
    ID_COLUMN,
    { heading: 'APPT', width: 4 },
    { heading: 'OLD UNIT', width: 8 },
    { heading: 'NEW UNIT', width: 8 },
  ],
};

/** Turns mass change transactions into a card for each appointment that still needs one, so a rerun is harmless. */
export function ppp290(step: Step): number {
  const { db } = step;
  const report = openReport(step, REPORT);
  const write = step.files.output('EDBTRANS', { recfm: 'FB', lrecl: CARD_WIDTH });
  const changes = db.rows(PPPMCT);
  let written = 0;
  for (const { TITLE_CODE, NEW_UNIT, CHANGED } of changes) {
    for (const { EMPLOYEE_ID, APPT_NUM, APPT_END_DATE } of db.rows(PPPAPP, { TITLE_CODE })) {
      const unit = db.find(PPPATU, { EMPLOYEE_ID, APPT_NUM })?.TITLE_UNIT_CODE ?? '';
      if (APPT_END_DATE < CHANGED || unit === NEW_UNIT) continue;
      write(`${EMPLOYEE_ID} TU ${APPT_NUM} ${TITLE_CODE} ${NEW_UNIT}`);
      report.row([TITLE_CODE, EMPLOYEE_ID, APPT_NUM, unit, NEW_UNIT]);
      written++;
    }
  }
  report.figures([
    ['TOTAL MASS CHANGES READ', changes.length],
    ['TOTAL EDB TRANSACTIONS WRITTEN', written],
  ]);
  return RETURN_CODE.ok;
}
