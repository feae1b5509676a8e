import { firstOfMonth, longDate, parseMmyy } from '../../kit/dates.ts';
import { RATE } from '../../kit/decimal.ts';
import { cardFields } from '../cards.ts';
import type { Findings } from '../edits/findings.ts';
import { DOS_COLUMN, openReport } from '../reports.ts';
import { type Dos, PPPDOS } from '../tables/ctl.ts';
import { applyChange, CONTROL_CARD, type ControlTable } from './control-table.ts';

const CARD = {
  ...CONTROL_CARD,
  code: [5, 7],
  inactive: [9, 12],
  category: [14, 14],
  factor: [16, 21],
  description: [23, 52],
} as const;
const CLEAR_FIELD = /^\*+$/;

const LISTING = {
  id: 'PPP0410',
  title: 'DESCRIPTION OF SERVICE TABLE',
  columns: [
    DOS_COLUMN,
    { heading: 'DESCRIPTION', width: 30 },
    { heading: 'PAY CATEGORY', width: 12 },
    { heading: 'RATE FACTOR', width: 12, scale: RATE },
    { heading: 'DATE INACTIVE', width: 13 },
  ],
};

function editInactiveDate(text: string, today: string, findings: Findings): string | undefined {
  if (CLEAR_FIELD.test(text)) return '';
  const date = parseMmyy(text) ?? findings.refuse('01101');
  if (date !== undefined && date < firstOfMonth(today)) findings.add('01102');
  return date;
}

/** A blank field keeps its old value. */
function editCard(
  card: Record<keyof typeof CARD, string>,
  old: Dos | undefined,
  today: string,
  findings: Findings,
): Dos | undefined {
  const { DOS_PAY_CATEGORY, DOS_RATE_FACTOR } = PPPDOS.columns;
  if (!/^[A-Z0-9]{3}$/.test(card.code)) findings.refuse('01100');
  const inactive = card.inactive ? editInactiveDate(card.inactive, today, findings) : (old?.DOS_DATE_INACTIVE ?? '');
  const category = card.category ? DOS_PAY_CATEGORY.parse(card.category) : old?.DOS_PAY_CATEGORY;
  const factor = card.factor ? DOS_RATE_FACTOR.parse(card.factor) : old?.DOS_RATE_FACTOR;
  const description = card.description || old?.DOS_DESCRIPTION;
  if (category === undefined) return findings.refuse('01103');
  if (factor === undefined || factor < 0n) return findings.refuse('01104');
  if (description === undefined) return findings.refuse('01105');
  if (inactive === undefined) return undefined;
  return {
    DOS_CODE: card.code,
    DOS_DESCRIPTION: description,
    DOS_PAY_CATEGORY: category,
    DOS_RATE_FACTOR: factor,
    DOS_DATE_INACTIVE: inactive,
  };
}

export const DOS_TABLE: ControlTable = {
  number: '10',
  update(environment, text, findings): string {
    const card = cardFields(CARD, text, findings);
    const edit = (old: Dos | undefined): Dos | undefined => editCard(card, old, environment.today, findings);
    applyChange(environment, PPPDOS, { action: card.action, key: { DOS_CODE: card.code }, edit }, findings);
    return card.code;
  },
  print(step): void {
    const report = openReport(step, LISTING);
    const codes = step.db.rows(PPPDOS);
    for (const dos of codes) {
      report.row([
        dos.DOS_CODE,
        dos.DOS_DESCRIPTION,
        dos.DOS_PAY_CATEGORY,
        dos.DOS_RATE_FACTOR,
        longDate(dos.DOS_DATE_INACTIVE),
      ]);
    }
    report.figures([
      ['TOTAL DOS CODES', codes.length],
      ['TOTAL WITH AN INACTIVE DATE', codes.filter((dos) => dos.DOS_DATE_INACTIVE !== '').length],
    ]);
  },
};
