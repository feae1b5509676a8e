import type { Dialog, Environment, Input } from '../../host/application.ts';
import type { LabelledField } from '../../host/screen-map.ts';
import { longDate } from '../../kit/dates.ts';
import { CENTS, printedDecimal } from '../../kit/decimal.ts';
import { addPayment, keyedCycle } from '../compute/cycle.ts';
import { Findings } from '../edits/findings.ts';
import { editPayment } from '../edits/payment.ts';
import type { Cycle, Employee } from '../tables/edb.ts';
import { PPPTHF } from '../tables/pay.ts';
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
import { type FormRow, formFields, gravest, paymentEntry, retrieve } from './payment-form.ts';

const RESULT_ROW = 16;

interface Form {
  readonly code: string;
  readonly title: string;
  readonly rows: readonly FormRow[];
}

interface State {
  readonly form: Form;
  readonly session: Session;
  readonly employee: Employee;
  readonly cycle: Cycle;
}

export function cycleFields(values: Values): LabelledField[] {
  return [entryField('Pay Cycle', 'cycle', 2, values), entryField('Pay End', 'cycleEnd', 6, values)];
}

function respond(state: State, input: Input, environment: Environment): Dialog {
  const { form, session, employee, cycle } = state;
  const { key, values } = input;
  const { db } = environment;
  const stay = (notice: Notice): Dialog => show(state, environment, values, notice);
  if (key === 'PF2') return show(state, environment, {});
  if (isLeaving(input) || (key !== 'ENTER' && key !== 'PF5')) return commonKeys(session, input, environment, stay);
  if (Object.values(values).every((value) => value === '')) return stay('P0007');
  const findings = new Findings(db);
  const entry = paymentEntry(values, employee.EMPLOYEE_ID, form.code);
  if (values.command === 'R')
    return show(state, environment, { ...retrieve(db, entry, findings), id: '' }, gravest(findings) ?? 'P0012');
  if (values.command) return stay('P0011');
  if (values.earnedIn !== undefined && !/^[MSB]$/.test(values.earnedIn)) findings.add('36024');
  const payment = editPayment(db, entry, cycle.CYCLE_END_DATE, findings);
  if (payment === undefined) return stay(gravest(findings));
  if (key === 'ENTER') return show(state, environment, values, gravest(findings) ?? 'P0005', payment.GROSS);
  addPayment(db, PPPTHF, cycle, payment);
  return show(state, environment, {}, 'P0006', payment.GROSS);
}

function show(state: State, environment: Environment, values: Values, notice?: Notice, gross?: bigint): Dialog {
  const { form, session, employee, cycle } = state;
  const map = frame(session, environment, {
    title: form.title,
    employee,
    keys: ['2-Cancel', '3-PrevMenu', '5-Update'],
    notice,
  });
  map.flow(BODY_ROW, [{ label: 'For the compute of', text: `${cycle.PAY_CYCLE} ${longDate(cycle.CYCLE_END_DATE)}` }]);
  for (const [index, row] of form.rows.entries()) map.flow(BODY_ROW + 2 * (index + 1), formFields(row, values));
  if (gross !== undefined) map.flow(RESULT_ROW, [{ label: 'Gross', text: printedDecimal(gross, CENTS) }]);
  return { map: withNextFunction(map, values), respond: (input, now) => respond(state, input, now) };
}

/** Enter edits one payment; PF5 also adds it to the transaction holding file. */
function payEntry(form: Form): OnlineFunction {
  return {
    title: form.title,
    menu: 'ETHF',
    open: forEmployee((session, employee, environment) => {
      const cycle = keyedCycle(environment.db, session.keyed);
      return cycle ? show({ form, session, employee, cycle }, environment, {}) : 'P0008';
    }),
  };
}

export const ETFT = payEntry({
  code: 'FT',
  title: 'Onetime Payment',
  rows: [
    { LACFPS: 'fau', TTL: 'title', DOS: 'dos' },
    { Amount: 'rate', 'PerEnd MMDDYY': 'periodEnd' },
  ],
});

export const ETRA = payEntry({
  code: 'RA',
  title: 'Retroactive Payment',
  rows: [
    { LACFPS: 'fau', Ttl: 'title', DOS: 'dos' },
    { Rate: 'rate', Time: 'time', 'H%': 'unit', 'Per End': 'periodEnd', 'Pay Cyc': 'earnedIn' },
  ],
});

export const ETAP = payEntry({
  code: 'AP',
  title: 'Additional Payment',
  rows: [
    { C: 'command', Dst: 'distribution' },
    { LACFPS: 'fau', Ttl: 'title', DOS: 'dos' },
    { Rate: 'rate', Time: 'time', 'H%': 'unit', 'Per End': 'periodEnd' },
  ],
});
