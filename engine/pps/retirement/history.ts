import { sortedBy } from '../../kit/order.ts';
import { DATE_FIELD, digitsField, signedField, textField, type ValuesOf } from '../../kit/records.ts';

/** What the retirement system has been told of each member so far. */
export const HISTORY = {
  EMPLOYEE_ID: digitsField(9),
  NAME: textField(26),
  PLAN: textField(1),
  STATUS: textField(1),
  ENTRY_DATE: DATE_FIELD,
  LAST_PERIOD: DATE_FIELD,
  SERVICE_MONTHS: signedField(8),
  COVERED_PAY: signedField(11),
  CONTRIBUTIONS: signedField(9),
};
export type History = ValuesOf<typeof HISTORY>;

export function inIdOrder(history: ReadonlyMap<string, History>): History[] {
  return sortedBy([...history.values()], ({ EMPLOYEE_ID }) => [EMPLOYEE_ID]);
}
