/** The three ways to choose charges on the DPE. All else about EDTS, EDTM and EDTL is the same. */
import type { Database } from '../../host/database.ts';
import type { LabelledField } from '../../host/screen-map.ts';
import { parseMmddyy } from '../../kit/dates.ts';
import { CENTS, one, RATE } from '../../kit/decimal.ts';
import { grossOf } from '../compute/gross.ts';
import { parseFau } from '../edits/fields.ts';
import type { Findings } from '../edits/findings.ts';
import { PPPDOS } from '../tables/ctl.ts';
import { type Expense, PPPDPE } from '../tables/transfers.ts';
import { entryField, type Values } from './frame.ts';

export interface Choice {
  readonly title: string;
  /** A choice with no fields of its own is made by marking lines. */
  readonly fields?: (values: Values) => LabelledField[];
  /** Gives what is to be moved of each chosen line. */
  choose(lines: readonly Expense[], values: Values, findings: Findings, db: Database): Expense[];
}

export function lineName({ ET_MO, ET_PG, ET_LN }: Expense): string {
  return `${ET_MO} ${ET_PG} ${ET_LN}`;
}

/** The line at another time or rate. Hours have two decimals, as on the form. */
function portion(db: Database, line: Expense, { time, rate }: Values, findings: Findings): Expense {
  const PAY_TIME = time ? PPPDPE.columns.PAY_TIME.parse(time) : line.PAY_TIME;
  const PAY_RATE = rate ? PPPDPE.columns.PAY_RATE.parse(rate) : line.PAY_RATE;
  const twoPlaces = one(RATE - CENTS);
  if (PAY_TIME === undefined || PAY_RATE === undefined || PAY_TIME < 0n || PAY_RATE < 0n)
    return findings.refuse('36542') ?? line;
  if (line.TIME_UNIT === 'H' && PAY_TIME % twoPlaces !== 0n) findings.refuse('36542');
  const dos = db.find(PPPDOS, { DOS_CODE: line.DOS_CODE });
  const gross = dos && line.TIME_UNIT ? grossOf(PAY_RATE, PAY_TIME, dos) : PAY_RATE / twoPlaces;
  return { ...line, PAY_TIME, PAY_RATE, GROSS: line.GROSS < 0n ? -gross : gross };
}

export const SINGLE: Choice = {
  title: 'Single Expense Transfer',
  fields: (values) => [
    entryField('ET Mo', 'month', 4, values),
    entryField('Pg', 'page', 5, values),
    entryField('Ln', 'line', 2, values),
    entryField('Time', 'time', 8, values),
    entryField('Rate', 'rate', 10, values),
  ],
  choose(lines, values, findings, db): Expense[] {
    const { month = '', page = '', line = '' } = values;
    const { ET_MO, ET_PG, ET_LN } = PPPDPE.columns;
    const name = `${ET_MO.parse(month)} ${ET_PG.parse(page)} ${ET_LN.parse(line)}`;
    return lines.filter((each) => lineName(each) === name).map((each) => portion(db, each, values, findings));
  },
};

export const MASS: Choice = {
  title: 'Mass Expense Transfer',
  fields: (values) => [
    entryField('From', 'from', 16, values),
    entryField('First End', 'first', 6, values),
    entryField('Last End', 'last', 6, values),
  ],
  choose(lines, values, findings): Expense[] {
    const from = parseFau(values.from ?? '') ?? findings.refuse('36508');
    const [first, last] = [parseMmddyy(values.first ?? ''), parseMmddyy(values.last ?? '')];
    if (!first || !last) return findings.refuse('36013') ?? [];
    return lines.filter(
      ({ FULL_ACCT_UNIT, PERIOD_END_DATE: end }) => parseFau(FULL_ACCT_UNIT) === from && first <= end && end <= last,
    );
  },
};

export const LISTED: Choice = {
  title: 'Expense Transfer from a List',
  choose(lines, values, findings): Expense[] {
    const marked = lines.filter((line) => values[lineName(line)]);
    if (marked.some((line) => values[lineName(line)] !== 'X')) findings.refuse('36543');
    return marked;
  },
};
