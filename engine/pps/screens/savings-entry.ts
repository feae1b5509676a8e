import type { Dialog, Environment, Input } from '../../host/application.ts';
import { parseMmddyy } from '../../kit/dates.ts';
import { type Employee, PPPDBL } from '../tables/edb.ts';
import { PPPDBE, PPPGTR } from '../tables/inquiry.ts';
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
import { RECORDS_MENU } from './inquiry.ts';

const TITLE = 'Retirement Information';
const LINES = [1, 2, 3, 4];
const FIELDS_COLUMN = 9;
const MARK_COLUMN = 76;

interface State {
  readonly session: Session;
  readonly employee: Employee;
}

interface Enrolment {
  readonly number: string;
  readonly amount: bigint;
  readonly date: string | undefined;
}

/** Gives the line's enrolment, or the number of the message that refuses it. */
function editLine(
  { db, today }: Environment,
  [number = '', keyedAmount = '', keyedDate = '']: string[],
): Enrolment | string {
  const program = db.find(PPPGTR, { GTN_NUMBER: number });
  if (program === undefined) return 'P0321';
  const amount = PPPDBL.columns.GTN_AMOUNT.parse(keyedAmount);
  if (amount === undefined || amount < 0n) return 'P0322';
  if (keyedDate && program.TAKES_DATE === 'N') return 'P0320';
  const date = parseMmddyy(keyedDate);
  // The next compute takes every enrolment, so a future date could not be honoured.
  return keyedDate && (!date || date > today) ? 'P0323' : { number, amount, date };
}

function respond(state: State, input: Input, environment: Environment): Dialog {
  const { key, values } = input;
  const { db } = environment;
  const stay = (notice: Notice, line?: number): Dialog => show(state, environment, values, notice, line);
  if (key === 'PF2') return show(state, environment, {});
  if (isLeaving(input) || (key !== 'ENTER' && key !== 'PF5'))
    return commonKeys(state.session, input, environment, stay);
  if (values.id && values.id !== state.employee.EMPLOYEE_ID) return stay('P0325');
  const enrolments: Enrolment[] = [];
  for (const line of LINES) {
    const keyed = ['number', 'amount', 'date'].map((name) => values[name + line] ?? '');
    if (keyed.join('') === '') continue;
    const edited = editLine(environment, keyed);
    if (typeof edited === 'string') return stay(edited, line);
    if (enrolments.some(({ number }) => number === edited.number)) return stay('P0324', line);
    enrolments.push(edited);
  }
  if (enrolments.length === 0) return stay('P0007');
  if (key === 'ENTER') return stay('U0001');
  for (const { number, amount, date } of enrolments) {
    const row = { EMPLOYEE_ID: state.employee.EMPLOYEE_ID, GTN_NUMBER: number };
    db.remove(PPPDBE, row);
    db.remove(PPPDBL, row);
    if (amount === 0n) continue;
    db.put(PPPDBL, { ...row, GTN_AMOUNT: amount });
    if (date) db.put(PPPDBE, { ...row, EFFECTIVE_DATE: date });
  }
  return show(state, environment, {}, 'U0007');
}

function show(state: State, environment: Environment, values: Values, notice?: Notice, faulty?: number): Dialog {
  const { session, employee } = state;
  const keys = ['2-Cancel', '3-PrevMenu', '5-Update'];
  const map = frame(session, environment, { title: TITLE, employee, keys, notice });
  for (const line of LINES) {
    const row = BODY_ROW + line;
    const fields = [
      entryField('Deduction Num', `number${line}`, 3, values),
      entryField('Amount/Percent', `amount${line}`, 8, values),
      entryField('Eff Date', `date${line}`, 6, values),
    ];
    map.put(row, 1, `Line ${line}`).flow(row, fields, FIELDS_COLUMN);
    if (line === faulty) map.put(row, MARK_COLUMN, '<==', { bright: true });
  }
  return { map: withNextFunction(map, values), respond: (input, now) => respond(state, input, now) };
}

/** Starts, changes and ends an employee's retirement and savings deductions. */
export const ERET: OnlineFunction = {
  title: TITLE,
  menu: RECORDS_MENU,
  open: forEmployee((session, employee, environment) => show({ session, employee }, environment, {})),
};
