import { RETURN_CODE, type Step } from '../../host/application.ts';
import { readCards } from '../cards.ts';
import { Findings } from '../edits/findings.ts';
import { readControlFile, updateUnit, writeControlFile } from '../maintenance/bargaining-unit-table.ts';
import { EditReport, openReport } from '../reports.ts';
import { PPPBUT, PPPBUW } from '../tables/dues.ts';

const UNIT_COLUMN = { heading: 'UNIT', width: 4 };
const EDIT_REPORT = { id: 'PRNTFIL', title: 'CONTROL FILE TRANSACTION EDIT', columns: [UNIT_COLUMN] };
const COPY_REPORT = {
  id: 'PPP8511',
  title: 'BARGAINING UNIT TABLE AS COPIED TO DB2',
  columns: [
    UNIT_COLUMN,
    { heading: 'DESCRIPTION', width: 30 },
    { heading: 'DUES GTN', width: 8 },
    { heading: 'MONTHS RETAINED', width: 15 },
  ],
};

/** Restores the control file from a backup. */
export function ppp150(step: Step): number {
  readControlFile(step, PPPBUW);
  writeControlFile(step);
  return RETURN_CODE.ok;
}

/** Applies cards to the control file. DB2 sees nothing of them until PPP851 runs. */
export function ppp010(step: Step): number {
  readControlFile(step, PPPBUW);
  const edits = new EditReport(step, EDIT_REPORT);
  for (const card of readCards(step, 'CARDIN')) {
    const findings = new Findings(step.db);
    edits.list(card, [updateUnit(step, PPPBUW, card.text, findings)], findings);
  }
  writeControlFile(step);
  return edits.finish(step);
}

/** Copies the control file to DB2. */
export function ppp851(step: Step): number {
  readControlFile(step, PPPBUT);
  const report = openReport(step, COPY_REPORT);
  const units = step.db.rows(PPPBUT);
  for (const unit of units)
    report.row([unit.BUT_UNIT_CODE, unit.BUT_DESCRIPTION, unit.BUT_DUES_GTN, unit.BUT_RETAIN_MONTHS]);
  report.figures([['TOTAL UNITS COPIED', units.length]]);
  return RETURN_CODE.ok;
}
