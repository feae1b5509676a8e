import { placeOf } from '../../host/allocation.ts';
import type { Environment, Step } from '../../host/application.ts';
import { DataError } from '../../host/failures.ts';
import type { Table } from '../../host/tables.ts';
import { CARD_WIDTH } from '../../kit/cards.ts';
import { cardFields, readCards } from '../cards.ts';
import { Findings, printedMessage } from '../edits/findings.ts';
import { type BargainingUnit, PPPBUT, PPPBUW } from '../tables/dues.ts';
import { applyChange, CONTROL_CARD } from './control-table.ts';

const TABLE_NUMBER = '24';
const CARD = { ...CONTROL_CARD, unit: [5, 6], gtn: [8, 10], months: [12, 13], description: [15, 44] } as const;

/** Edits one card and, unless it is rejected, applies it. A blank field keeps its value. Gives the unit's code. */
export function updateUnit(
  environment: Environment,
  table: Table<BargainingUnit>,
  text: string,
  findings: Findings,
): string {
  const card = cardFields(CARD, text, findings);
  if (card.table !== TABLE_NUMBER) findings.refuse('01001');
  const edit = (old: BargainingUnit | undefined): BargainingUnit | undefined => {
    const gtn = card.gtn ? PPPBUT.columns.BUT_DUES_GTN.parse(card.gtn) : old?.BUT_DUES_GTN;
    const months = card.months ? PPPBUT.columns.BUT_RETAIN_MONTHS.parse(card.months) : old?.BUT_RETAIN_MONTHS;
    const description = card.description || old?.BUT_DESCRIPTION;
    if (!/^[A-Z0-9]{2}$/.test(card.unit)) return findings.refuse('01240');
    if (gtn === undefined) return findings.refuse('01241');
    if (months === undefined) return findings.refuse('01242');
    if (description === undefined) return findings.refuse('01105');
    const holder = environment.db.find(table, { BUT_DUES_GTN: gtn });
    if (holder && holder.BUT_UNIT_CODE !== card.unit) return findings.refuse('01243');
    return { BUT_UNIT_CODE: card.unit, BUT_DUES_GTN: gtn, BUT_RETAIN_MONTHS: months, BUT_DESCRIPTION: description };
  };
  applyChange(environment, table, { action: card.action, key: { BUT_UNIT_CODE: card.unit }, edit }, findings);
  return card.unit;
}

/** Replaces the table's rows with those of CTLIN. The control file holds each unit as the card that would add it. */
export function readControlFile(step: Step, table: Table<BargainingUnit>): void {
  step.db.remove(table);
  for (const record of readCards(step, 'CTLIN')) {
    const findings = new Findings(step.db);
    updateUnit(step, table, record.text, findings);
    if (findings.rejected) throw new DataError(`${placeOf(record)}: ${findings.messages.map(printedMessage)}`);
  }
}

export function writeControlFile(step: Step): void {
  const write = step.files.output('CTLOUT', { recfm: 'FB', lrecl: CARD_WIDTH });
  const units = step.db.rows(PPPBUW);
  for (const { BUT_UNIT_CODE, BUT_DUES_GTN, BUT_RETAIN_MONTHS, BUT_DESCRIPTION } of units)
    write(`A${TABLE_NUMBER} ${BUT_UNIT_CODE} ${BUT_DUES_GTN} ${BUT_RETAIN_MONTHS} ${BUT_DESCRIPTION}`);
  step.log(`UNITS WRITTEN ${units.length}`);
}
