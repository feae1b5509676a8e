/** The control tables that a new bargaining unit needs entries in. */
import type { Row } from '../../host/tables.ts';
import { cardFields } from '../cards.ts';
import { openReport } from '../reports.ts';
import { PPPBUT } from '../tables/dues.ts';
import { PPPBRT, PPPCTT } from '../tables/mass-changes.ts';
import { updateUnit } from './bargaining-unit-table.ts';
import { CONTROL_CARD, type ControlTable } from './control-table.ts';
import { plainTable } from './plain-table.ts';
import { listTable, maintain } from './table-entry.ts';

const UNITS = { id: 'PPP0424', title: 'BARGAINING UNIT TABLE', columns: [] };
const RATES = { id: 'PPP0414', title: 'BENEFITS RATES TABLE', columns: [] };
const RATE_CARD = { ...CONTROL_CARD, unit: [5, 6], plan: [8, 9], rate: [11, 18] } as const;

export const BARGAINING_UNIT_TABLE: ControlTable = {
  number: '24',
  update: (environment, text, findings) => updateUnit(environment, PPPBUT, text, findings),
  print: (step) => listTable(openReport(step, UNITS), step, PPPBUT, 'BUT_'),
};

export const BENEFITS_RATES_TABLE: ControlTable = {
  number: '14',
  update(environment, text, findings): string {
    const { action, unit, plan, rate } = cardFields(RATE_CARD, text, findings);
    if (!/^[A-Z0-9]{4}$/.test(unit + plan)) findings.refuse('01140');
    const check = ({ BRT_RATE }: Row): void => {
      if (BigInt(String(BRT_RATE)) < 0n) findings.refuse('01141');
    };
    const key = { BRT_UNIT: unit, BRT_PLAN: plan };
    maintain(environment, PPPBRT, { action, key, fields: { BRT_RATE: [rate, '01141'] }, check }, findings);
    return `${unit} ${plan}`;
  },
  print: (step) => listTable(openReport(step, RATES), step, PPPBRT, 'BRT_'),
};

export const CODE_TRANSLATION_TABLE = plainTable({
  number: '38',
  title: 'CODE TRANSLATION TABLE',
  table: PPPCTT,
  fields: {
    CTT_ELEMENT: { columns: [5, 8], heading: 'ELEMENT', invalid: '01380' },
    CTT_CODE: { columns: [10, 13], heading: 'CODE', invalid: '01380' },
    CTT_TRANSLATION: { columns: [15, 44], heading: 'TRANSLATION', invalid: '01105' },
  },
});
