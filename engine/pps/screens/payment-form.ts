import type { Database } from '../../host/database.ts';
import type { LabelledField } from '../../host/screen-map.ts';
import { plainDecimal, RATE } from '../../kit/decimal.ts';
import type { Findings, Message } from '../edits/findings.ts';
import { type PaymentEntry, withDistribution } from '../edits/payment.ts';
import { PPPDIS } from '../tables/edb.ts';
import { entryField, type Values } from './frame.ts';

const LENGTHS = {
  code: 2,
  periodEnd: 6,
  distribution: 2,
  title: 4,
  fau: 20,
  dos: 3,
  rate: 10,
  time: 8,
  unit: 1,
  command: 1,
  earnedIn: 1,
};

/** One row of a screen: the name of each field by its label. */
export type FormRow = Readonly<Record<string, keyof typeof LENGTHS>>;

export function formFields(row: FormRow, values: Values): LabelledField[] {
  return Object.entries(row).map(([label, name]) => entryField(label, name, LENGTHS[name], values));
}

export function paymentEntry(values: Values, id: string, code: string): PaymentEntry {
  const { periodEnd = '', distribution = '', title = '', fau = '', dos = '', rate = '', time = '', unit = '' } = values;
  return { id, code, periodEnd, distribution, title, fau, dos, rate, time, unit };
}

/** Replaces the entry's pay details with those of its distribution. */
export function retrieve(db: Database, entry: PaymentEntry, findings: Findings): PaymentEntry {
  const distribution = db.find(PPPDIS, { EMPLOYEE_ID: entry.id, DIST_NUM: entry.distribution });
  if (distribution === undefined) return findings.refuse('36012') ?? entry;
  const filled = withDistribution(db, { ...entry, title: '', fau: '', dos: '', rate: '', unit: '' }, findings);
  return filled.unit === '%' && filled.time === ''
    ? { ...filled, time: plainDecimal(distribution.DIST_PERCENT, RATE) }
    : filled;
}

/** A screen has room for one message. */
export function gravest({ messages }: Findings): Message | undefined {
  return messages.find(({ severity }) => severity.rejects) ?? messages[0];
}
