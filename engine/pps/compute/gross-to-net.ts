import type { Database } from '../../host/database.ts';
import { atLeastZero, percentOf } from '../../kit/decimal.ts';
import { parameter } from '../edits/fields.ts';
import { type Gtn, PPPGTN } from '../tables/ctl.ts';
import type { Employee } from '../tables/edb.ts';
import { allFicaCodes, ELEMENTS, elementsOf, type ImputedGross, NONE_IMPUTED, withinLimit } from './fica.ts';

interface Earner {
  readonly employee: Employee;
  readonly gross: bigint;
  /** The part of the gross already handed over. */
  readonly prepaid: bigint;
  readonly yearToDateOasdiGross: bigint;
  readonly imputed?: ImputedGross;
  readonly enrolments: readonly { readonly GTN_NUMBER: string; readonly GTN_AMOUNT: bigint }[];
}

export interface NetPay {
  readonly deductions: readonly { readonly gtn: Gtn; readonly amount: bigint }[];
  readonly oasdiGross: bigint;
  readonly net: bigint;
}

/** Gives a function that takes the table's taxes and deductions from one employee's gross. */
export function grossToNet(db: Database): (earner: Earner) => NetPay {
  const table = db.rows(PPPGTN).sort((one, other) => Number(one.GTN_PRIORITY) - Number(other.GTN_PRIORITY));
  const oasdiLimit = parameter(db, 'OASDI LIMIT');
  const codesOf = allFicaCodes(db);
  return ({ employee, gross, prepaid, yearToDateOasdiGross, imputed = NONE_IMPUTED, enrolments }) => {
    const covered = elementsOf(codesOf(employee.EMPLOYEE_ID));
    const oasdiGross = covered.includes(ELEMENTS.oasdiGross)
      ? withinLimit(gross, yearToDateOasdiGross, oasdiLimit)
      : 0n;
    const medicareGross = covered.includes(ELEMENTS.medicareGross) ? gross : 0n;
    const deductions = [];
    let taxable = gross;
    let net = gross - prepaid;
    const amountOf = (gtn: Gtn): bigint => {
      if (gtn.GTN_BASIS === 'GROSS') {
        const isMedicare = gtn.GTN_GROUP === 'FICA';
        return percentOf(isMedicare ? medicareGross + imputed.medicare : gross, gtn.GTN_PERCENT);
      }
      if (gtn.GTN_BASIS === 'OASDI') return percentOf(oasdiGross + imputed.oasdi, gtn.GTN_PERCENT);
      if (gtn.GTN_BASIS === 'TAXABLE') {
        return percentOf(atLeastZero(taxable - employee.TAX_ALLOWANCES * gtn.GTN_ALLOWANCE), gtn.GTN_PERCENT);
      }
      const flat = enrolments.find(({ GTN_NUMBER }) => GTN_NUMBER === gtn.GTN_NUMBER)?.GTN_AMOUNT ?? 0n;
      return flat <= net ? flat : 0n;
    };
    for (const gtn of table) {
      const amount = amountOf(gtn);
      if (amount !== 0n) deductions.push({ gtn, amount });
      if (gtn.GTN_PRETAX === 'Y') taxable -= amount;
      net -= amount;
    }
    return { deductions, oasdiGross, net };
  };
}
