import type { Row } from '../../host/tables.ts';
import { one, RATE } from '../../kit/decimal.ts';
import { cardFields } from '../cards.ts';
import { openReport } from '../reports.ts';
import { PPPGTN } from '../tables/ctl.ts';
import { PPPBUT } from '../tables/dues.ts';
import { PPPDBL } from '../tables/edb.ts';
import { CONTROL_CARD, type ControlTable } from './control-table.ts';
import { listTable, maintain } from './table-entry.ts';

const LISTING = { id: 'PPP0402', title: 'GROSS-TO-NET TABLE', columns: [] };
const CARD = {
  ...CONTROL_CARD,
  number: [5, 7],
  priority: [9, 12],
  basis: [14, 20],
  percent: [22, 29],
  allowance: [31, 38],
  pretax: [40, 40],
  group: [42, 46],
  description: [48, 77],
} as const;

export const GROSS_TO_NET_TABLE: ControlTable = {
  number: '02',
  update(environment, text, findings): string {
    const { db } = environment;
    const card = cardFields(CARD, text, findings);
    if (!/^\d{3}$/.test(card.number)) findings.refuse('01020');
    const key = { GTN_NUMBER: card.number };
    const fields = {
      GTN_PRIORITY: [card.priority, '01021'],
      GTN_BASIS: [card.basis, '01023'],
      GTN_PERCENT: [card.percent, '01024'],
      GTN_ALLOWANCE: [card.allowance, '01025'],
      GTN_PRETAX: [card.pretax, '01026'],
      GTN_GROUP: [card.group, '01027'],
      GTN_DESCRIPTION: [card.description, '01105'],
    } as const;
    const check = (row: Row): void => {
      const holder = db.find(PPPGTN, { GTN_PRIORITY: String(row.GTN_PRIORITY) });
      if (holder !== undefined && holder.GTN_NUMBER !== card.number) findings.refuse('01022');
      const percent = BigInt(String(row.GTN_PERCENT));
      if (percent < 0n || percent > 100n * one(RATE)) findings.refuse('01024');
      if (BigInt(String(row.GTN_ALLOWANCE)) < 0n) findings.refuse('01025');
    };
    const inUse = (db.find(PPPDBL, key) ?? db.find(PPPBUT, { BUT_DUES_GTN: card.number })) !== undefined;
    maintain(environment, PPPGTN, { action: card.action, key, fields, inUse, check }, findings);
    return card.number;
  },
  print: (step) => listTable(openReport(step, LISTING), step, PPPGTN, 'GTN_'),
};
