import type { Dialog, Environment, Input } from '../../host/application.ts';
import { longDate, mmddyy } from '../../kit/dates.ts';
import { Findings } from '../edits/findings.ts';
import { editSignature, type Signature, signaturesOn, storeSignature } from '../edits/signature.ts';
import type { Employee } from '../tables/edb.ts';
import {
  BODY_ROW,
  commonKeys,
  entryField,
  forEmployee,
  frame,
  isLeaving,
  type Notice,
  type OnlineFunction,
  type Session,
  type Values,
  withNextFunction,
} from './frame.ts';
import { fieldHelp } from './help.ts';
import { gravest } from './payment-form.ts';

export const PERSONAL_MENU = 'PDAT';
const MOST_FIELDS = 15;

interface State {
  readonly session: Session;
  readonly title: string;
  readonly updatable: boolean;
  readonly employee: Employee;
  /** By element number. */
  readonly typed: Values;
}

function respond(state: State, shown: readonly Signature[], input: Input, environment: Environment): Dialog {
  const { key, values, cursorField } = input;
  const id = state.employee.EMPLOYEE_ID;
  const stay = (notice?: Notice): Dialog => show({ ...state, typed: values }, environment, notice);
  if (key === 'PF1') return fieldHelp(stay(), cursorField, environment) ?? stay('P0009');
  const changed = shown.filter(({ element, date }) => state.updatable && values[element] !== mmddyy(date));
  if (changed.length > 0 && isLeaving(input)) return stay('P0010');
  if (!state.updatable || !['PF2', 'PF5'].includes(key)) return commonKeys(state.session, input, environment, stay);
  if (key === 'PF2') return show({ ...state, typed: {} }, environment);
  if (changed.length === 0) return stay('P0007');
  const findings = new Findings(environment.db);
  const edited = changed.map((each) => editSignature(environment, id, each, values[each.element] ?? '', findings));
  if (findings.rejected) return stay(gravest(findings));
  for (const signature of edited) storeSignature(environment.db, id, signature);
  return show({ ...state, typed: {} }, environment, gravest(findings) ?? 'P0006');
}

function show(state: State, environment: Environment, notice?: Notice): Dialog {
  const { session, title, employee, updatable, typed } = state;
  const keys = ['1-Help', ...(updatable ? ['2-Cancel', '3-PrevMenu', '5-Update'] : ['3-PrevMenu'])];
  const map = frame(session, environment, { title, employee, keys, notice });
  const shown = signaturesOn(environment.db, session.code, employee.EMPLOYEE_ID).slice(0, MOST_FIELDS);
  for (const [index, { element, name, date }] of shown.entries()) {
    map.flow(BODY_ROW + index, [
      updatable
        ? entryField(name, element, 'MMDDYY'.length, { [element]: mmddyy(date), ...typed })
        : { label: name, name: element, text: longDate(date) },
    ]);
  }
  return { map: withNextFunction(map, {}), respond: (input, now) => respond(state, shown, input, now) };
}

/** A screen whose fields are the elements that table PPPDES lists for its code. */
export function signatureScreen(title: string, updatable: boolean): OnlineFunction {
  return {
    title,
    menu: PERSONAL_MENU,
    open: forEmployee((session, employee, environment) =>
      show({ session, title, updatable, employee, typed: {} }, environment),
    ),
  };
}
