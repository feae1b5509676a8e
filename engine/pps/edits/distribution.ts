import type { Database } from '../../host/database.ts';
import { mmddyy, parseEndDate, parseMmddyy } from '../../kit/dates.ts';
import { one, plainDecimal, RATE } from '../../kit/decimal.ts';
import { PPPDOS } from '../tables/ctl.ts';
import { appointmentNumberOf, type Distribution, PPPAPP, PPPDIS } from '../tables/edb.ts';
import { isInactiveOn, parseFau } from './fields.ts';
import type { Findings } from './findings.ts';

/** A distribution as it is keyed, on a card or a screen. */
export type DistributionEntry = Readonly<
  Record<'number' | 'fau' | 'dos' | 'begin' | 'end' | 'percent' | 'rate', string>
>;

export function distributionEntry(row: Distribution): DistributionEntry {
  return {
    number: row.DIST_NUM,
    fau: row.FULL_ACCT_UNIT,
    dos: row.DIST_DOS,
    begin: mmddyy(row.PAY_BEGIN_DATE),
    end: mmddyy(row.PAY_END_DATE),
    percent: plainDecimal(row.DIST_PERCENT, RATE),
    rate: plainDecimal(row.DIST_PAYRATE, RATE),
  };
}

/** MMDDYY cannot show the century, so a date that was left as it stood is not read again. */
function unchanged(keyed: string, stored: string | undefined): string | undefined {
  return stored !== undefined && keyed === mmddyy(stored) ? stored : undefined;
}

/**
 * The field and consistency edits of file maintenance and of EAPP. Gives the row to store unless they reject it.
 * `old` is the row that the entry was filled from.
 */
export function editDistribution(
  db: Database,
  id: string,
  entry: DistributionEntry,
  findings: Findings,
  old: Distribution | undefined = db.find(PPPDIS, { EMPLOYEE_ID: id, DIST_NUM: entry.number }),
): Distribution | undefined {
  const appointment = db.find(PPPAPP, { EMPLOYEE_ID: id, APPT_NUM: appointmentNumberOf(entry.number) });
  if (!/^[1-9][1-8]$/.test(entry.number) || appointment === undefined) findings.refuse('08010');
  const fau = parseFau(entry.fau) ?? findings.refuse('08011');
  const dos = db.find(PPPDOS, { DOS_CODE: entry.dos }) ?? findings.refuse('08012');
  const begin = unchanged(entry.begin, old?.PAY_BEGIN_DATE) ?? parseMmddyy(entry.begin) ?? findings.refuse('08013');
  const end = unchanged(entry.end, old?.PAY_END_DATE) ?? parseEndDate(entry.end) ?? findings.refuse('08014');
  const percent = PPPDIS.columns.DIST_PERCENT.parse(entry.percent) ?? findings.refuse('08015');
  const rate = PPPDIS.columns.DIST_PAYRATE.parse(entry.rate) ?? findings.refuse('08016');
  if (!appointment || !fau || !dos || !begin || !end || percent === undefined || rate === undefined) return undefined;
  if (percent < 0n || percent > one(RATE)) findings.add('08015');
  if (rate <= 0n) findings.add('08016');
  if (end < begin) findings.add('08020');
  if (begin < appointment.APPT_BEGIN_DATE || end > appointment.APPT_END_DATE) findings.add('08021');
  if (isInactiveOn(dos, end)) findings.add('08237');
  if (findings.rejected) return undefined;
  return {
    EMPLOYEE_ID: id,
    DIST_NUM: entry.number,
    FULL_ACCT_UNIT: fau,
    DIST_DOS: dos.DOS_CODE,
    PAY_BEGIN_DATE: begin,
    PAY_END_DATE: end,
    DIST_PERCENT: percent,
    DIST_PAYRATE: rate,
  };
}
