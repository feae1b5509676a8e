import type { Environment } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { parseMmddyy } from '../../kit/dates.ts';
import { PPPDET } from '../tables/ctl.ts';
import { PPPPER } from '../tables/edb.ts';
import { PPPDES, PPPSGN } from '../tables/elements.ts';
import type { Findings } from './findings.ts';

export const ENTRY_SCREEN = 'EPD2';
const PIN_SIGNATURE = '0253';

export interface Signature {
  readonly element: string;
  readonly name: string;
  /** Blank where the employee has not signed. */
  readonly date: string;
}

/** The elements that a screen shows: those listed for it that are also on the data element table. */
export function signaturesOn(db: Database, screen: string, EMPLOYEE_ID: string): Signature[] {
  return db
    .rows(PPPDES, { DES_SCREEN: screen })
    .sort((one, other) => Number(one.DES_ORDER) - Number(other.DES_ORDER))
    .flatMap(({ DES_ELEM_NO }) => db.rows(PPPDET, { DET_ELEM_NO: DES_ELEM_NO }))
    .map(({ DET_ELEM_NO: element, DET_NAME: name }) => ({
      element,
      name,
      date: db.find(PPPSGN, { EMPLOYEE_ID, ELEM_NO: element })?.SIGNATURE_DATE ?? '',
    }));
}

/** Gives the signature with the keyed date, which `*` removes. */
export function editSignature(
  { db, today }: Environment,
  EMPLOYEE_ID: string,
  signature: Signature,
  keyed: string,
  findings: Findings,
): Signature {
  if (keyed === '*') return { ...signature, date: '' };
  const date = parseMmddyy(keyed) ?? findings.refuse('08121');
  if (date === undefined) return signature;
  if (date > today) findings.add('08122');
  const hired = db.find(PPPPER, { EMPLOYEE_ID })?.HIRE_DATE ?? '';
  if (signature.element === PIN_SIGNATURE && date < hired) findings.add('08127');
  return { ...signature, date };
}

export function storeSignature(db: Database, EMPLOYEE_ID: string, { element, date }: Signature): void {
  const key = { EMPLOYEE_ID, ELEM_NO: element };
  if (date === '') db.remove(PPPSGN, key);
  else db.put(PPPSGN, { ...key, SIGNATURE_DATE: date });
}
