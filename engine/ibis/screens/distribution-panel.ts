/** The screen that UPES and UPET share: a period's pay lines, and the distributions of the one selected. */
import type { Environment } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import type { ScreenMap } from '../../host/screen-map.ts';
import { dollars, type Entry, sharesOf } from '../distributions.ts';
import { keyed, keyOf, payLineOf, periodToChange, type Values } from '../periods.ts';
import { ACCOUNT_LENGTH, PAY, type PayLine, type Period } from '../tables.ts';
import { drawPeriod, field, PAY_HEADING, type Panel, payText, type Shown, turned } from './panel.ts';

const PAY_ROWS = 3;
const SHARE_ROWS = 8;
const FIRST_SHARE_ROW = 11;
/** Each field has its label and its row's number before it, so that a plan can name it. */
const LINE_FIELDS = [
  { label: 'Sem', name: 'sem', column: 1, length: 2 },
  { label: 'Obj', name: 'obj', column: 9, length: 4 },
  { label: 'Acct', name: 'account', column: 19, length: ACCOUNT_LENGTH },
  { label: 'Chg', name: 'change', column: 55, length: 9 },
  { label: '%', name: 'percent', column: 70, length: 6 },
];

export interface Change {
  readonly period: Period;
  readonly pay: PayLine;
  readonly entries: readonly Entry[];
}

export interface DistributionUse {
  readonly code: string;
  readonly title: string;
  readonly statuses: readonly string[];
  readonly repeats?: boolean;
  update(change: Change, values: Values, environment: Environment): Shown;
}

/** A line with no change keeps its amount. */
function entriesIn(values: Values): Entry[] {
  const lines = Object.keys(values).flatMap((name) => /^account(\d+)$/.exec(name)?.[1] ?? []);
  return lines
    .map((line): Entry => {
      const typed = (name: string): string => values[name + line] ?? '';
      const amount = typed('change') || typed('amount');
      return { SEM: typed('sem'), OBJ: typed('obj'), ACCOUNT: typed('account'), amount, percent: typed('percent') };
    })
    .filter((entry) => Object.values(entry).some(Boolean));
}

function drawLine(map: ScreenMap, values: Values, top: number, index: number): void {
  const [row, line] = [FIRST_SHARE_ROW + index, top + index];
  for (const { label, name, column, length } of LINE_FIELDS) {
    const caption = `${label}${index + 1}`;
    map.put(row, column, caption);
    map.put(row, column + caption.length + 1, values[name + line] ?? '', { name: name + line, length, input: true });
  }
  map.put(row, 44, (values[`amount${line}`] ?? '').padStart(10));
}

function panelOf(use: DistributionUse, db: Database, period: Period, number: string, payTop = 0, top = 0): Panel {
  const payLines = db.rows(PAY, keyOf(period));
  const paged = (values: Values, payFirst: number, first: number): Shown => ({
    panel: panelOf(use, db, period, number, payFirst, first),
    values,
  });
  // There is always room for one more line.
  const room = (values: Values): number => entriesIn(values).length + 1;
  return {
    code: use.code,
    title: use.title,
    showing: keyed(period),
    legend: '5-P Bck  6-P Fwd  7-D Bck  8-D Fwd  12-UPDT',
    keys: {
      PF5: (values) => paged(values, turned(payTop, -PAY_ROWS, payLines.length), top),
      PF6: (values) => paged(values, turned(payTop, PAY_ROWS, payLines.length), top),
      PF7: (values) => paged(values, payTop, turned(top, -SHARE_ROWS, top)),
      PF8: (values) => paged(values, payTop, turned(top, SHARE_ROWS, room(values))),
      ENTER(values): Shown {
        if (values.goTo) return openDistributions(use, db, { ...values, ppd: values.goTo });
        if (values.sel !== number) return openDistributions(use, db, values, values.sel);
        return { ...paged(values, payTop, top), notice: ['PRESS-PF12'] };
      },
      PF12(values, environment): Shown {
        const current = periodToChange(db, keyed(period), use.statuses);
        const change = { period: current, pay: payLineOf(db, current, number), entries: entriesIn(values) };
        return use.update(change, values, environment);
      },
    },
    draw(map, values): void {
      drawPeriod(map, db, period);
      map.put(4, 1, `${PAY_HEADING}  Voucher#`);
      for (const [index, line] of payLines.slice(payTop, payTop + PAY_ROWS).entries())
        map.put(5 + index, 1, `${payText(line)}  ${line.VOUCHER}`);
      map.flow(9, [field('Sel', 'sel', 1, values)]).centre(9, 'D I S T R I B U T I O N S');
      map.put(10, 48, 'Amount').put(10, 60, 'Change');
      for (let index = 0; index < SHARE_ROWS; index++) drawLine(map, values, top, index);
      const repeat = use.repeats ? [field('Repeat for', 'from', 3, values), field('thru', 'thru', 3, values)] : [];
      map.flow(20, [field('Go to', 'goTo', 3, values), ...repeat]);
    },
  };
}

export function openDistributions(use: DistributionUse, db: Database, key: Values, number = '1'): Shown {
  const period = periodToChange(db, key, use.statuses);
  const lines = sharesOf(db, payLineOf(db, period, number)).flatMap(({ SEM, OBJ, ACCOUNT, AMOUNT }, line) => [
    [`sem${line}`, SEM],
    [`obj${line}`, OBJ],
    [`account${line}`, ACCOUNT],
    [`amount${line}`, dollars(AMOUNT)],
  ]);
  return {
    panel: panelOf(use, db, period, number),
    values: { ...keyed(period), sel: number, ...Object.fromEntries(lines) },
  };
}
