/** IPES: an employee's year, with a row for each pay period and a column for each account. */
import type { Database } from '../../host/database.ts';
import { sum } from '../../kit/decimal.ts';
import { dollars, totalOf } from '../distributions.ts';
import { keyed, keyOf, periodsOf, type Values } from '../periods.ts';
import { DISTRIBUTIONS, PAY, type PayLine, type Period } from '../tables.ts';
import { MODIFY } from './modify.ts';
import { amountCells, drawEmployee, headingCells, type OnlineFunction, type Shown, turned } from './panel.ts';

const ROWS = 12;
const COLUMNS = 5;
const FIRST_ROW = 7;
const GRID_COLUMN = 9;

interface Cell {
  readonly PPD: string;
  readonly AMOUNT: bigint;
}

interface Column {
  readonly headings: readonly string[];
  readonly cells: readonly Cell[];
}

function byAccount(name: string, cells: readonly (Cell & Pick<PayLine, 'ACCOUNT' | 'OBJ'>)[]): Column[] {
  const chargeOf = ({ ACCOUNT, OBJ }: (typeof cells)[number]): string => `${ACCOUNT} ${OBJ}`;
  return [...new Set(cells.map(chargeOf))].map((charge, index) => ({
    headings: [`${name} ${index + 1}`, charge.slice(0, 9), charge.slice(10)],
    cells: cells.filter((cell) => chargeOf(cell) === charge),
  }));
}

function added(cells: readonly Cell[]): bigint {
  return sum(cells.map(({ AMOUNT }) => AMOUNT));
}

function yearOf(db: Database, periods: readonly Period[]): { columns: Column[]; totals: string } {
  const pay = periods.flatMap((period) => db.rows(PAY, keyOf(period)));
  const shares = periods.flatMap((period) => db.rows(DISTRIBUTIONS, keyOf(period)));
  const paid = pay.map((line) => ({ ...line, AMOUNT: line.PAID }));
  const toCome = periods.filter(({ STATUS }) => STATUS === 'ENCUMBERED').map(({ PPD }) => PPD);
  const paidToDate = added(paid.filter(({ PPD }) => !toCome.includes(PPD)));
  return {
    columns: [
      ...byAccount('PAY', paid),
      { headings: ['', '', 'TOTAL PAY'], cells: paid },
      { headings: ['', '', 'TOT EARNED'], cells: pay.map(({ PPD, EARNED }) => ({ PPD, AMOUNT: EARNED })) },
      ...byAccount('DIST', shares),
    ],
    totals: `TotPd: ${dollars(paidToDate)}  D: ${dollars(totalOf(shares))}`,
  };
}

function page(db: Database, key: Values, top: number, left: number): Shown {
  const periods = periodsOf(db, key);
  const { columns, totals } = yearOf(db, periods);
  const [rows, shown] = [periods.slice(top, top + ROWS), columns.slice(left, left + COLUMNS)];
  const across = (text: (column: Column) => string): string => shown.map(text).join('  ');
  return {
    panel: {
      code: INQUIRY.code,
      title: INQUIRY.title,
      showing: key,
      legend: '5-LEFT  6-RIGHT  7-BACK  8-FWRD  X beside a period-UPES',
      keys: {
        PF5: () => page(db, key, top, turned(left, -COLUMNS, columns.length)),
        PF6: () => page(db, key, top, turned(left, COLUMNS, columns.length)),
        PF7: () => page(db, key, turned(top, -ROWS, periods.length), left),
        PF8: () => page(db, key, turned(top, ROWS, periods.length), left),
        ENTER(values, environment): Shown {
          const chosen = rows.find(({ PPD }) => values[PPD] === 'X');
          return chosen ? MODIFY.open(keyed(chosen), environment) : page(db, key, top, left);
        },
      },
      draw(map): void {
        drawEmployee(map, db, key.ssn ?? '');
        map.put(3, 1, `Page: ${top / ROWS + 1}.${left / COLUMNS + 1}`).put(6, 1, 'Ppd S');
        if (left + COLUMNS < columns.length) map.put(3, 74, 'more>');
        for (const line of [0, 1, 2]) {
          const text = shown.map(({ headings }) => headingCells(headings[line] ?? '').padStart(14)).join('');
          map.put(4 + line, GRID_COLUMN - 2, text);
        }
        for (const [index, { PPD }] of rows.entries()) {
          const amounts = across(({ cells }) => amountCells(added(cells.filter((cell) => cell.PPD === PPD))));
          const row = FIRST_ROW + index;
          map.put(row, 1, PPD).put(row, 5, '', { name: PPD, length: 1, input: true }).put(row, GRID_COLUMN, amounts);
        }
        const year = across(({ cells }) => amountCells(added(cells)));
        map.put(19, 1, 'TTL').put(19, GRID_COLUMN, year).put(20, 1, totals);
      },
    },
  };
}

export const INQUIRY: OnlineFunction = {
  code: 'IPES',
  title: 'Pay and Effort Inquiry',
  open: ({ ssn = '', year = '' }, { db }) => page(db, { ssn, year }, 0, 0),
};
