import type { Database } from '../../host/database.ts';
import { atLeastZero, lesser } from '../../kit/decimal.ts';
import type { Cycle } from '../tables/edb.ts';
import { type FicaCodes, NO_BALANCES, PPPFCB, PPPFIC, USUAL_CODES } from '../tables/fica.ts';

export const ELEMENTS = { hcraClaims: '5561', oasdiGross: '5503', medicareGross: '5510' } as const;
const SUPPLEMENTAL = 'XX';

/** The balances that each FICA eligibility code lets an employee have. */
const ELEMENTS_BY_CODE: Readonly<Record<string, readonly string[]>> = {
  E: [ELEMENTS.hcraClaims, ELEMENTS.oasdiGross, ELEMENTS.medicareGross],
  M: [ELEMENTS.hcraClaims, ELEMENTS.medicareGross],
  N: [ELEMENTS.hcraClaims],
};

export function elementsOf({ FICA_ELIG_CODE }: FicaCodes): readonly string[] {
  return ELEMENTS_BY_CODE[FICA_ELIG_CODE] ?? [];
}

export function ficaCodesOf(db: Database, id: string): FicaCodes {
  return db.find(PPPFIC, { EMPLOYEE_ID: id }) ?? USUAL_CODES;
}

/** The part of an amount that the year's OASDI gross still has room for. */
export function withinLimit(amount: bigint, yearToDate: bigint, limit: bigint): bigint {
  return lesser(amount, atLeastZero(limit - yearToDate));
}

/** Wages that were never paid out, on which tax is due. */
export interface ImputedGross {
  readonly oasdi: bigint;
  readonly medicare: bigint;
}
export const NONE_IMPUTED: ImputedGross = { oasdi: 0n, medicare: 0n };

/** As `ficaCodesOf`, for a pass over every employee. */
export function allFicaCodes(db: Database): (id: string) => FicaCodes {
  const codes = new Map(db.rows(PPPFIC).map((row) => [row.EMPLOYEE_ID, row]));
  return (id) => codes.get(id) ?? USUAL_CODES;
}

/**
 * Gives a function, to call once for each employee paid, that adds the pay to the Medicare gross and hands over the
 * imputed income to be taxed with it.
 */
export function ficaAccrual(db: Database, cycle: Cycle): (id: string, gross: bigint) => { imputed: ImputedGross } {
  const codesOf = allFicaCodes(db);
  const balances = new Map(db.rows(PPPFCB).map((row) => [row.EMPLOYEE_ID, row]));
  return (id, gross) => {
    const old = balances.get(id) ?? NO_BALANCES;
    const covered = elementsOf(codesOf(id)).includes(ELEMENTS.medicareGross);
    const due = cycle.PAY_CYCLE !== SUPPLEMENTAL && gross > 0n;
    const imputed = due ? { oasdi: old.UNTAXED_OASDI, medicare: old.UNTAXED_MEDICARE } : NONE_IMPUTED;
    db.put(PPPFCB, {
      EMPLOYEE_ID: id,
      HCRA_CLAIMS: old.HCRA_CLAIMS,
      YTD_MEDICARE_GROSS: old.YTD_MEDICARE_GROSS + (covered ? gross : 0n),
      UNTAXED_OASDI: old.UNTAXED_OASDI - imputed.oasdi,
      UNTAXED_MEDICARE: old.UNTAXED_MEDICARE - imputed.medicare,
    });
    return { imputed };
  };
}
