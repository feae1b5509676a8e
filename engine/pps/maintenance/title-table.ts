import type { Table } from '../../host/tables.ts';
import { readFields } from '../../kit/cards.ts';
import { openReport } from '../reports.ts';
import { PPPTCI } from '../tables/ctl.ts';
import { TITLE_RATE_TABLES } from '../tables/titles.ts';
import type { ControlTable } from './control-table.ts';
import { listTable } from './table-entry.ts';
import { SET_CARD, TITLE_CARDS, TITLE_TYPE } from './title-cards.ts';

const LISTING = { id: 'PPP0433', title: 'TITLE CODE TABLE', columns: [] };
const LISTED: readonly Table[] = [PPPTCI, ...TITLE_RATE_TABLES];

function keyParts(text: string): string[] {
  const { type, title, subLocation, representation, date } = readFields(SET_CARD, text.toUpperCase());
  return type === TITLE_TYPE ? [title] : [title, subLocation, representation, date];
}

export const TITLE_TABLE: ControlTable = {
  number: '33',
  setOf: (text) => keyParts(text).join(),
  update(environment, text, findings): string {
    const apply = TITLE_CARDS.get(readFields(SET_CARD, text).type) ?? findings.refuse('01324');
    apply?.(environment, text, findings);
    return keyParts(text).slice(0, 3).join(' ');
  },
  print(step): void {
    const report = openReport(step, LISTING);
    for (const table of LISTED) listTable(report, step, table, 'TCI_');
  },
};
