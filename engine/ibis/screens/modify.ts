/** UPES: redistributes pay that is not yet distributed, in one period or in a run of them. */
import type { Database } from '../../host/database.ts';
import { editedShares, kindOf, storeShares } from '../distributions.ts';
import { refuse } from '../messages.ts';
import { keyed, keyOf, payLineOf, periodOf, periodsOf, periodToChange, type Values } from '../periods.ts';
import { PAY, type PayLine, type Period } from '../tables.ts';
import { type DistributionUse, openDistributions } from './distribution-panel.ts';
import type { OnlineFunction, Shown } from './panel.ts';

const STATUSES = ['ENCUMBERED', 'PAID'];

function repeatedTo(db: Database, period: Period, { from = '', thru = '' }: Values): Period[] {
  if (from + thru === '') return [];
  const key = keyed(period);
  const first = periodOf(db, { ...key, ppd: from }).PPD;
  const last = periodOf(db, { ...key, ppd: thru || from }).PPD;
  if (last < first) refuse('BAD-RANGE', first, last);
  return periodsOf(db, key)
    .filter(({ PPD }) => PPD >= first && PPD <= last)
    .map((each) => periodToChange(db, keyed(each), STATUSES));
}

function maySplit(db: Database, pay: PayLine): boolean {
  return db.rows(PAY, keyOf(pay)).length > 1 || ['POOLED', 'CLEARING'].includes(kindOf(db, pay.ACCOUNT));
}

const USE: DistributionUse = {
  code: 'UPES',
  title: 'Pay and Effort Modify',
  statuses: STATUSES,
  repeats: true,
  update({ period, pay, entries }, values, { db }): Shown {
    const changes = [period, ...repeatedTo(db, period, values)].map((each) => {
      const line = payLineOf(db, each, pay.NUM);
      const shares = editedShares(db, each, line, entries);
      if (shares.length > 1 && !maySplit(db, line)) refuse('ONE-DISTRIBUTION', each.PPD);
      return { line, shares };
    });
    for (const { line, shares } of changes) storeShares(db, line, shares);
    return { ...openDistributions(USE, db, keyed(period), pay.NUM), notice: ['UPDATED'] };
  },
};

export const MODIFY: OnlineFunction = {
  code: USE.code,
  title: 'Update Pay and Effort',
  open: (values, { db }) => openDistributions(USE, db, values),
};
