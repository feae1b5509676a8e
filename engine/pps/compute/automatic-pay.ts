import type { Database } from '../../host/database.ts';
import { earlier, later, workingDays } from '../../kit/dates.ts';
import { divideHalfUp } from '../../kit/decimal.ts';
import { isInactiveOn } from '../edits/fields.ts';
import { Findings } from '../edits/findings.ts';
import { PPPDOS } from '../tables/ctl.ts';
import { appointmentNumberOf, type Cycle, type Distribution, type Employee, PPPAPP, PPPDIS } from '../tables/edb.ts';
import type { Payment } from '../tables/pay.ts';
import { byEmployee } from './cycle.ts';
import { grossOf } from './gross.ts';

export const AUTOMATIC = 'AU';

interface AutomaticPay {
  readonly distribution: Distribution;
  readonly findings: Findings;
  /** Undefined where the findings stop it. */
  readonly payment?: Payment;
}

/** Gives a function that works out what each of an employee's distributions pays in this cycle with no transaction. */
export function automaticPay(db: Database, cycle: Cycle): (employee: Employee) => AutomaticPay[] {
  const codes = new Map(db.rows(PPPDOS).map((dos) => [dos.DOS_CODE, dos]));
  const appointments = byEmployee(db.rows(PPPAPP));
  const distributions = byEmployee(db.rows(PPPDIS));
  const cycleDays = BigInt(workingDays(cycle.CYCLE_BEGIN_DATE, cycle.CYCLE_END_DATE));

  const pay = (distribution: Distribution): AutomaticPay[] => {
    const { EMPLOYEE_ID, DIST_NUM, PAY_BEGIN_DATE, PAY_END_DATE, DIST_PAYRATE } = distribution;
    const findings = new Findings(db);
    const from = later(PAY_BEGIN_DATE, cycle.CYCLE_BEGIN_DATE);
    const to = earlier(PAY_END_DATE, cycle.CYCLE_END_DATE);
    const days = BigInt(workingDays(from, to));
    if (days === 0n) return [];
    const appointment =
      appointments.get(EMPLOYEE_ID)?.find(({ APPT_NUM }) => APPT_NUM === appointmentNumberOf(DIST_NUM)) ??
      findings.refuse('39011');
    if (appointment && (appointment.TIME_REPT_CODE !== 'A' || appointment.PAY_SCHEDULE !== cycle.PAY_CYCLE)) return [];
    if (appointment?.RATE_CODE === 'H') findings.refuse('39012');
    const dos = codes.get(distribution.DIST_DOS) ?? findings.refuse('39010');
    if (dos && isInactiveOn(dos, to)) findings.add('39030');
    if (!appointment || !dos || findings.rejected) return [{ distribution, findings }];
    const time = divideHalfUp(distribution.DIST_PERCENT * days, cycleDays);
    const payment = {
      EMPLOYEE_ID,
      DIST_NUM,
      TRANS_CODE: AUTOMATIC,
      PERIOD_END_DATE: cycle.CYCLE_END_DATE,
      TITLE_CODE: appointment.TITLE_CODE,
      FULL_ACCT_UNIT: distribution.FULL_ACCT_UNIT,
      DOS_CODE: dos.DOS_CODE,
      PAY_RATE: DIST_PAYRATE,
      PAY_TIME: time,
      TIME_UNIT: '%',
      GROSS: grossOf(DIST_PAYRATE, time, dos),
    };
    return [{ distribution, findings, payment }];
  };
  return ({ EMPLOYEE_ID, EMP_STATUS }) =>
    EMP_STATUS === 'A' ? (distributions.get(EMPLOYEE_ID) ?? []).flatMap(pay) : [];
}
