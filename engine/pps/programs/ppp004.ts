import type { InputRecord } from '../../host/allocation.ts';
import { type Program, RETURN_CODE, type Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import { readFields } from '../../kit/cards.ts';
import { readCards } from '../cards.ts';
import { Findings } from '../edits/findings.ts';
import { applySet, type CardResult, printStatistics } from '../maintenance/card-sets.ts';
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

interface Batch {
  readonly table: ControlTable | undefined;
  readonly set: string | undefined;
  readonly cards: [InputRecord, ...InputRecord[]];
}

/** The deck as sets, and single cards for the tables that have none. */
function batches(step: Step, tables: readonly ControlTable[]): Batch[] {
  const found: Batch[] = [];
  for (const card of readCards(step, 'CARDIN')) {
    const table = tableNumbered(tables, readFields(CONTROL_CARD, card.text).table);
    const set = table?.setOf?.(card.text);
    const last = found.at(-1);
    if (set !== undefined && last?.set === set && last.table === table) last.cards.push(card);
    else found.push({ table, set, cards: [card] });
  }
  return found;
}

function applyCards(step: Step, tables: readonly ControlTable[]): number {
  const edits = new EditReport(step, EDIT_REPORT);
  const setResults = new Map<ControlTable, CardResult[]>();
  for (const { table, cards } of batches(step, tables)) {
    if (table?.setOf === undefined) {
      const findings = new Findings(step.db);
      const key = table === undefined ? findings.refuse('01001') : table.update(step, cards[0].text, findings);
      edits.list(cards[0], [key ?? ''], findings);
      continue;
    }
    const results = setResults.get(table) ?? [];
    setResults.set(table, results);
    for (const result of applySet(step, table, cards)) {
      edits.list(result.card, [result.key], result.findings);
      results.push(result);
    }
  }
  for (const [table, results] of setResults) printStatistics(edits.report, table, results);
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
