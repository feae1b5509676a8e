import type { Step } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { cardFields, readCards } from '../cards.ts';
import { Findings } from '../edits/findings.ts';
import { isEmployeeId } from '../edits/personnel.ts';
import { EMPLOYEE_CARD } from '../maintenance/employee-card.ts';
import { changeId, deleteRows, tablesHolding } from '../maintenance/employee-tables.ts';
import { EditReport, ID_COLUMN } from '../reports.ts';
import { PPPPCM, PPPPER } from '../tables/edb.ts';

const CARD = { ...EMPLOYEE_CARD, newId: [14, 22] } as const;
const REPORT = { id: 'PPP0402', title: 'EMPLOYEE ID CHANGE AND DELETE', columns: [ID_COLUMN] };

function editCard(db: Database, { id, code, newId }: Record<keyof typeof CARD, string>, findings: Findings): void {
  if (!db.find(PPPPER, { EMPLOYEE_ID: id })) findings.refuse('08002');
  else if (code === 'CH') {
    if (!isEmployeeId(newId)) findings.refuse('08300');
    else if (tablesHolding(db, newId).length > 0) findings.refuse('04001');
  } else if (code !== 'DE') findings.refuse('08001');
  else if (newId !== '') findings.refuse('04003');
  else if (db.find(PPPPCM, { EMPLOYEE_ID: id })?.YTD_TOTAL_GROSS) findings.refuse('04002');
}

/** Changes or deletes an employee's ID in every table that has one. */
export function ppp040(step: Step): number {
  const { db } = step;
  const edits = new EditReport(step, REPORT);
  for (const record of readCards(step, 'CARDIN')) {
    const findings = new Findings(db);
    const card = cardFields(CARD, record.text, findings);
    editCard(db, card, findings);
    edits.list(record, [card.id], findings);
    if (findings.rejected) continue;
    const deletes = card.code === 'DE';
    for (const name of tablesHolding(db, card.id)) {
      const rows = deletes ? deleteRows(db, name, { EMPLOYEE_ID: card.id }) : changeId(db, name, card.id, card.newId);
      edits.report.row(['', card.id, deletes ? 'DELETED' : 'CHANGED', `${name} ROWS ${rows}`]);
    }
  }
  return edits.finish(step);
}
