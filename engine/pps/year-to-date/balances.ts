/** What a compute adds to an employee's balances. */
import type { Database } from '../../host/database.ts';
import { sum } from '../../kit/decimal.ts';
import { byEmployee } from '../compute/cycle.ts';
import type { NetPay } from '../compute/gross-to-net.ts';
import { PPPDBY, PPPEAR } from '../tables/inquiry.ts';
import type { Payment } from '../tables/pay.ts';
import { BALANCE_NAMES, type BalanceName, PPPYTD, PPPYTS, type TaxStatus } from '../tables/year-to-date.ts';
import { type HoursPaid, hoursPaid } from './hours.ts';

const USUAL_STATUS: TaxStatus = { SAFE_HARBOR: 'N', OTHER_STATE: '0', TAX_TREATY: 'NONE' };

interface Check {
  readonly gross: bigint;
  readonly lines: readonly Payment[];
  readonly deductions: NetPay['deductions'];
}

function changes({ gross, deductions }: Check, status: TaxStatus, hours: HoursPaid): Record<BalanceName, bigint> {
  const pretax = sum(deductions.filter(({ gtn }) => gtn.GTN_PRETAX === 'Y').map(({ amount }) => amount));
  const taxable = gross - pretax;
  return {
    FWT_GROSS: taxable,
    SWT_GROSS: taxable,
    NONTAXABLE_GROSS: pretax,
    RETIREMENT_GROSS: status.SAFE_HARBOR === 'Y' ? 0n : gross,
    SAFE_HARBOR_GROSS: status.SAFE_HARBOR === 'Y' ? gross : 0n,
    OTHER_STATE_GROSS_1: status.OTHER_STATE === '1' ? taxable : 0n,
    OTHER_STATE_GROSS_2: status.OTHER_STATE === '2' ? taxable : 0n,
    OTHER_STATE_GROSS_3: status.OTHER_STATE === '3' ? taxable : 0n,
    TREATY_GROSS: status.TAX_TREATY === 'PRIMARY' ? gross : 0n,
    TREATY_ALT_GROSS: status.TAX_TREATY === 'ALTERNATE' ? gross : 0n,
    TREATY_EMP_GROSS: status.TAX_TREATY === 'EMPLOYEE' ? gross : 0n,
    PAY_STATUS_HOURS: hours.onPayStatus,
    REGULAR_HOURS: hours.regular,
    COMP_TIME_HOURS: -(hours.leave.COMP ?? 0n),
    PTO_HOURS: -(hours.leave.PTO ?? 0n),
  };
}

/** Gives a function that posts one employee's check to the EDB's balances. */
export function yearToDate(db: Database): (id: string, check: Check) => void {
  const hoursIn = hoursPaid(db);
  const statuses = byEmployee(db.rows(PPPYTS));
  const balances = byEmployee(db.rows(PPPYTD));
  const leaves = byEmployee(db.rows(PPPEAR));
  const withheld = byEmployee(db.rows(PPPDBY));
  return (EMPLOYEE_ID, check) => {
    const hours = hoursIn(check.lines);
    const before = balances.get(EMPLOYEE_ID)?.[0];
    const after = changes(check, statuses.get(EMPLOYEE_ID)?.[0] ?? USUAL_STATUS, hours);
    for (const name of BALANCE_NAMES) after[name] += before?.[name] ?? 0n;
    const { VACATION_HOURS = 0n, SICK_HOURS = 0n } = leaves.get(EMPLOYEE_ID)?.[0] ?? {};
    db.put(PPPYTD, {
      EMPLOYEE_ID,
      VACATION_LAST_STUB: VACATION_HOURS,
      SICK_LAST_STUB: SICK_HOURS,
      PTO_LAST_STUB: before?.PTO_HOURS ?? 0n,
      ...after,
    });
    const { VACATION = 0n, SICK = 0n } = hours.leave;
    if (VACATION !== 0n || SICK !== 0n)
      db.put(PPPEAR, { EMPLOYEE_ID, VACATION_HOURS: VACATION_HOURS - VACATION, SICK_HOURS: SICK_HOURS - SICK });
    for (const { gtn, amount } of check.deductions) {
      const earlier = withheld.get(EMPLOYEE_ID)?.find(({ GTN_NUMBER }) => GTN_NUMBER === gtn.GTN_NUMBER);
      db.put(PPPDBY, { EMPLOYEE_ID, GTN_NUMBER: gtn.GTN_NUMBER, YTD_AMOUNT: (earlier?.YTD_AMOUNT ?? 0n) + amount });
    }
  };
}
