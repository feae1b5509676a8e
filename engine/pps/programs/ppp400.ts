import { RETURN_CODE, type Step } from '../../host/application.ts';
import { sum } from '../../kit/decimal.ts';
import { postAdjustments } from '../compute/balance-adjustments.ts';
import { byEmployee, cycleOf, keyOf } from '../compute/cycle.ts';
import { ficaAccrual } from '../compute/fica.ts';
import { grossToNet } from '../compute/gross-to-net.ts';
import { PPPDBL, PPPPCM, PPPPCR, PPPPER } from '../tables/edb.ts';
import { PPPERN, PPPPAR, PPPPDD } from '../tables/pay.ts';
import { yearToDate } from '../year-to-date/balances.ts';
import { captureBalances } from '../year-to-date/capture.ts';

const HANDDRAWN = 'H2';

/** Takes gross to net, writes the PAR, adds to the year's balances and closes the cycle. */
export function ppp400(step: Step): number {
  const { db } = step;
  const cycle = cycleOf(step, 'OPEN');
  const key = keyOf(cycle);
  const { PAY_CYCLE, CYCLE_END_DATE } = key;
  const netOf = grossToNet(db);
  const accrueFica = ficaAccrual(db, cycle);
  const addToYear = yearToDate(db);
  const earnings = byEmployee(db.rows(PPPERN, key));
  const enrolled = byEmployee(db.rows(PPPDBL));
  const balances = byEmployee(db.rows(PPPPCM));
  db.remove(PPPPAR, key);
  db.remove(PPPPDD, key);
  for (const employee of db.rows(PPPPER)) {
    const { EMPLOYEE_ID } = employee;
    const lines = earnings.get(EMPLOYEE_ID);
    if (lines === undefined) continue;
    const gross = sum(lines.map(({ GROSS }) => GROSS));
    const prepaid = sum(lines.filter(({ TRANS_CODE }) => TRANS_CODE === HANDDRAWN).map(({ GROSS }) => GROSS));
    const year = balances.get(EMPLOYEE_ID)?.[0] ?? { EMPLOYEE_ID, YTD_TOTAL_GROSS: 0n, YTD_OASDI_GROSS: 0n };
    const enrolments = enrolled.get(EMPLOYEE_ID) ?? [];
    const { deductions, oasdiGross, net } = netOf({
      employee,
      gross,
      prepaid,
      enrolments,
      yearToDateOasdiGross: year.YTD_OASDI_GROSS,
      ...accrueFica(EMPLOYEE_ID, gross),
    });
    db.put(PPPPAR, { PAY_CYCLE, CYCLE_END_DATE, EMPLOYEE_ID, GROSS: gross, PREPAID: prepaid, NET_PAY: net });
    for (const { gtn, amount } of deductions)
      db.put(PPPPDD, { PAY_CYCLE, CYCLE_END_DATE, EMPLOYEE_ID, GTN_NUMBER: gtn.GTN_NUMBER, GTN_AMOUNT: amount });
    db.put(PPPPCM, {
      EMPLOYEE_ID,
      YTD_TOTAL_GROSS: year.YTD_TOTAL_GROSS + gross,
      YTD_OASDI_GROSS: year.YTD_OASDI_GROSS + oasdiGross,
    });
    addToYear(EMPLOYEE_ID, { gross, lines, deductions });
  }
  postAdjustments(step, cycle);
  captureBalances(db, key);
  db.put(PPPPCR, { ...cycle, CYCLE_STATUS: 'PAID' });
  step.log(`PAR RECORDS WRITTEN ${earnings.size}`);
  return RETURN_CODE.ok;
}
