/** Edits of accounts and funds. Each gives its result, or the number of the message that refuses it. */
import type { Environment } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import type { RowOf } from '../../host/tables.ts';
import { parseDate } from '../../kit/dates.ts';
import { AFPDPA, AFPFND, type CouplingKey, NO_STOP_DATE } from '../tables/funds.ts';

const LOCATION = '2';

type Keyed = Readonly<Record<string, string | undefined>>;

export interface Coupling {
  readonly key: CouplingKey;
  readonly account: RowOf<typeof AFPDPA>;
  readonly fund: RowOf<typeof AFPFND>;
}

export function editCoupling(db: Database, keyed: Keyed): Coupling | string {
  const ACCT_NO = AFPDPA.columns.ACCT_NO.parse(keyed.account ?? '');
  if (ACCT_NO === undefined) return 'AF001';
  const account = db.find(AFPDPA, { ACCT_NO });
  if (account === undefined) return 'AF002';
  const FUND_NO = AFPFND.columns.FUND_NO.parse(keyed.fund ?? '');
  if (FUND_NO === undefined) return 'AF003';
  const fund = db.find(AFPFND, { FUND_NO });
  return fund ? { key: { LOCATION, ACCT_NO, FUND_NO }, account, fund } : 'AF004';
}

/** For a coupling and a fund year alike. `before` is the stop code on file. */
export function editStop({ today }: Environment, keyed: Keyed, before = 'N'): { code: string; date: string } | string {
  const code = keyed.stop || 'N';
  const date = parseDate(keyed.date || NO_STOP_DATE);
  if (code !== 'Y' && code !== 'N') return 'AF010';
  if (date === undefined) return 'AF011';
  if (date > today) return 'AF012';
  if (code === 'N') return date === NO_STOP_DATE ? { code, date } : 'AF013';
  if (date === NO_STOP_DATE) return 'AF014';
  // The engine has no ledger to look in, so the operator vouches for the closeout.
  return before === 'Y' || keyed.reconciled === 'Y' ? { code, date } : 'AF015';
}
