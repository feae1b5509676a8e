import type { Database } from '../../host/database.ts';
import { parseMmddyy } from '../../kit/dates.ts';
import { abs, CENTS, one, parseDecimal, plainDecimal, RATE } from '../../kit/decimal.ts';
import { grossOf } from '../compute/gross.ts';
import { type Dos, PPPDOS, PPPTCI } from '../tables/ctl.ts';
import { appointmentNumberOf, PPPAPP, PPPDIS, PPPPER } from '../tables/edb.ts';
import type { Payment } from '../tables/pay.ts';
import { isInactiveOn, parameter, parseFau } from './fields.ts';
import type { Findings } from './findings.ts';

/** Whether each transaction code pays a flat amount or a rate for a time. */
const PAYS: Readonly<Record<string, 'amount' | 'time'>> = {
  AP: 'time',
  FT: 'amount',
  H2: 'amount',
  RA: 'time',
  TX: 'time',
};

/** A pay transaction as it is keyed, on a card or a screen. `rate` holds the amount of a flat payment. */
export type PaymentEntry = Readonly<
  Record<'id' | 'code' | 'periodEnd' | 'distribution' | 'title' | 'fau' | 'dos' | 'rate' | 'time' | 'unit', string>
>;

type Pricing = Pick<Payment, 'PAY_RATE' | 'PAY_TIME' | 'TIME_UNIT' | 'GROSS'>;

/** Fills the blank fields from the distribution that the entry names. */
export function withDistribution(db: Database, entry: PaymentEntry, findings: Findings): PaymentEntry {
  if (entry.distribution === '') return entry;
  const distribution = db.find(PPPDIS, { EMPLOYEE_ID: entry.id, DIST_NUM: entry.distribution });
  const appointment = db.find(PPPAPP, { EMPLOYEE_ID: entry.id, APPT_NUM: appointmentNumberOf(entry.distribution) });
  if (distribution === undefined || appointment === undefined) return findings.refuse('36012') ?? entry;
  const filled = {
    ...entry,
    title: entry.title || appointment.TITLE_CODE,
    fau: entry.fau || distribution.FULL_ACCT_UNIT,
    dos: entry.dos || distribution.DIST_DOS,
  };
  if (PAYS[entry.code] === 'amount') return filled;
  const unit = appointment.RATE_CODE === 'H' ? 'H' : '%';
  if (entry.rate === '' && entry.unit !== '' && entry.unit !== unit) findings.refuse('36021');
  return { ...filled, rate: entry.rate || plainDecimal(distribution.DIST_PAYRATE, RATE), unit: entry.unit || unit };
}

function priceAmount(entry: PaymentEntry, findings: Findings): Pricing | undefined {
  if (entry.time !== '') findings.refuse('36019');
  const amount = parseDecimal(entry.rate, CENTS);
  return amount ? { PAY_RATE: 0n, PAY_TIME: 0n, TIME_UNIT: '', GROSS: amount } : findings.refuse('36017');
}

function priceTime(db: Database, entry: PaymentEntry, dos: Dos, findings: Findings): Pricing | undefined {
  const rate = PPPDIS.columns.DIST_PAYRATE.parse(entry.rate) ?? 0n;
  const time = parseDecimal(entry.time, RATE) ?? 0n;
  const most = entry.unit === 'H' ? parameter(db, 'MAX HOURS') * one(RATE - CENTS) : one(RATE);
  if (rate <= 0n) findings.refuse('36018');
  if (entry.unit !== 'H' && entry.unit !== '%') return findings.refuse('36020');
  if (time === 0n || abs(time) > most) return findings.refuse('36019');
  return { PAY_RATE: rate, PAY_TIME: time, TIME_UNIT: entry.unit, GROSS: grossOf(rate, time, dos) };
}

/** The one edit of pay transactions, for the compute, the THF screens and rush checks. */
export function editPayment(
  db: Database,
  keyed: PaymentEntry,
  cycleEnd: string,
  findings: Findings,
): Payment | undefined {
  if (PAYS[keyed.code] === undefined) return findings.refuse('36010');
  if (db.find(PPPPER, { EMPLOYEE_ID: keyed.id }) === undefined) return findings.refuse('36011');
  const entry = withDistribution(db, keyed, findings);
  if (findings.rejected) return undefined;
  const periodEnd = parseMmddyy(entry.periodEnd) ?? findings.refuse('36013');
  const dos = db.find(PPPDOS, { DOS_CODE: entry.dos }) ?? findings.refuse('36016');
  if (dos && periodEnd && isInactiveOn(dos, periodEnd)) findings.add('36071');
  if (periodEnd && periodEnd > cycleEnd) findings.add('36022');
  const title = db.find(PPPTCI, { TCI_TITLE_CODE: entry.title }) ?? findings.refuse('36014');
  const fau = parseFau(entry.fau) ?? findings.refuse('36015');
  if (!periodEnd || !dos || !title || !fau) return undefined;
  const pricing = PAYS[entry.code] === 'amount' ? priceAmount(entry, findings) : priceTime(db, entry, dos, findings);
  if (pricing && abs(pricing.GROSS) > parameter(db, 'MAX PAYMENT')) findings.add('36023');
  if (!pricing || findings.rejected) return undefined;
  return {
    EMPLOYEE_ID: entry.id,
    TRANS_CODE: entry.code,
    PERIOD_END_DATE: periodEnd,
    DIST_NUM: entry.distribution,
    TITLE_CODE: title.TCI_TITLE_CODE,
    FULL_ACCT_UNIT: fau,
    DOS_CODE: dos.DOS_CODE,
    ...pricing,
  };
}
