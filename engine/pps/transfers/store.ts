import type { Database } from '../../host/database.ts';
import { sum } from '../../kit/decimal.ts';
import { type CycleKey, keyOf } from '../compute/cycle.ts';
import { nextSequence } from '../tables/pay.ts';
import { type EditedTransfer, type Expense, PPPTOE, type StoredTransfer } from '../tables/transfers.ts';

type Reference = Pick<Expense, 'ET_MO' | 'ET_PG' | 'ET_LN'>;

export function referenceOf({ ET_MO, ET_PG, ET_LN }: Reference): Reference {
  return { ET_MO, ET_PG, ET_LN };
}

/** What is left of a DPE line's gross after the transfers that are posted or held. */
export function grossLeft(db: Database, expense: Expense): bigint {
  const taken = db
    .rows(PPPTOE, { EMPLOYEE_ID: expense.EMPLOYEE_ID, ...referenceOf(expense) })
    .filter(({ STATUS }) => STATUS !== 'REJECTED');
  return expense.GROSS - sum(taken.map(({ GROSS }) => GROSS));
}

export function addTransfer(
  db: Database,
  cycle: CycleKey,
  transfer: EditedTransfer,
  state: Pick<StoredTransfer, 'SOURCE' | 'STATUS'>,
): void {
  const key = { ...keyOf(cycle), EMPLOYEE_ID: transfer.EMPLOYEE_ID };
  db.put(PPPTOE, { ...transfer, ...key, ...state, SEQ_NUM: nextSequence(db.rows(PPPTOE, key)) });
}
