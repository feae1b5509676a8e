import { type Program, RETURN_CODE, type Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { readFields } from '../../kit/cards.ts';
import { readCards } from '../cards.ts';
import { Findings } from '../edits/findings.ts';
import { CONTROL_CARD, type ControlTable } from '../maintenance/control-table.ts';
import { EditReport } from '../reports.ts';

const EDIT_REPORT = {
  id: 'PPP0400',
  title: 'CONTROL TABLE TRANSACTION EDIT',
  columns: [{ heading: 'KEY', width: 12 }],
};

function tableNumbered(tables: readonly ControlTable[], number: string): ControlTable | undefined {
  return tables.find((table) => table.number === number);
}

function applyCards(step: Step, tables: readonly ControlTable[]): number {
  const edits = new EditReport(step, EDIT_REPORT);
  for (const card of readCards(step, 'CARDIN')) {
    const findings = new Findings(step.db);
    const table = tableNumbered(tables, readFields(CONTROL_CARD, card.text).table) ?? findings.refuse('01001');
    edits.list(card, [table?.update(step, card.text, findings) ?? ''], findings);
  }
  return edits.finish(step);
}

/** Control table maintenance: applies CARDIN if there is one, then prints the tables of `PRINT=10/33`. */
export function ppp004(tables: readonly ControlTable[]): Program {
  return (step) => {
    const returnCode = step.files.has('CARDIN') ? applyCards(step, tables) : RETURN_CODE.ok;
    for (const number of step.parm.get('PRINT')?.split('/') ?? []) {
      const table = tableNumbered(tables, number);
      if (table === undefined)
        throw new DataError(`PARM PRINT=${number} IS NOT ONE OF ${tables.map((each) => each.number)}`);
      table.print(step);
      step.log(`TABLE ${number} PRINTED`);
    }
    return returnCode;
  };
}
