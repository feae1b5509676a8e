import type { Dialog, Environment, Input } from '../../host/application.ts';
import { type LabelledField, ScreenMap } from '../../host/screen-map.ts';
import { shortDate } from '../../kit/dates.ts';
import { lookUpMessage, type Message } from '../edits/findings.ts';
import { type Employee, PPPPER } from '../tables/edb.ts';

const STAMP_COLUMN = 62;
export const BODY_ROW = 4;
const MESSAGE_ROW = 20;
const NEXT_FUNCTION_ROW = 21;
const KEYS_ROW = 23;
/** What is left of the message line between the number and the severity. */
const MESSAGE_WIDTH = 62;

export type Values = Input['values'];

/** A message, or the number of one. */
export type Notice = Message | string | undefined;

/** What a function knows of the conversation that it is part of. */
export interface Session {
  /** The function's own code, such as `EAPP`. */
  readonly code: string;
  /** What was keyed with the code: the ID, and on some menus more. */
  readonly keyed: Values;
  /** Starts the function that `values.next` names, or gives the number of the message that says why not. */
  start(values: Values, environment: Environment): Dialog | string;
  /** Goes back to the function's menu. */
  leave(environment: Environment): Dialog;
}

export interface OnlineFunction {
  readonly title: string;
  /** The code of the menu that lists it. */
  readonly menu: string;
  /** Gives its first screen, or the number of the message that says why it cannot start. */
  open(session: Session, environment: Environment): Dialog | string;
}

export interface Page {
  readonly title: string;
  readonly employee?: Employee;
  /** Such as `5-Update`. */
  readonly keys: readonly string[];
  readonly notice?: Notice;
}

/** The `open` of a function that starts only for an employee who is on file. */
export function forEmployee(
  open: (session: Session, employee: Employee, environment: Environment) => Dialog | string,
): OnlineFunction['open'] {
  return (session, environment) => {
    const employee = environment.db.find(PPPPER, { EMPLOYEE_ID: session.keyed.id ?? '' });
    return employee ? open(session, employee, environment) : 'P0002';
  };
}

export function entryField(label: string, name: string, length: number, values: Values): LabelledField {
  return { label, name, length, input: true, text: values[name] ?? '' };
}

function messageLine({ number, text, severity }: Message): string {
  return `${number} ${text.slice(0, MESSAGE_WIDTH).padEnd(MESSAGE_WIDTH)} ${severity.online}`;
}

/** The heading, message line and keys that every screen has. */
export function frame(
  { code }: Session,
  { db, today, time }: Environment,
  { title, employee, keys, notice }: Page,
): ScreenMap {
  const map = new ScreenMap()
    .put(0, 1, `PP${code}`)
    .centre(0, title, { bright: true })
    .put(0, STAMP_COLUMN, `${shortDate(today)} ${time}`)
    .put(KEYS_ROW, 1, `F: ${keys.join('  ')}`);
  if (employee) map.flow(2, [{ label: 'Employee', text: `${employee.EMPLOYEE_ID} ${employee.EMP_NAME}` }]);
  if (notice)
    map.put(MESSAGE_ROW, 1, messageLine(typeof notice === 'string' ? lookUpMessage(db, notice) : notice), {
      bright: true,
    });
  return map;
}

/** Adds the line from which any function can be started. */
export function withNextFunction(map: ScreenMap, values: Values, more: readonly LabelledField[] = []): ScreenMap {
  return map.flow(NEXT_FUNCTION_ROW, [
    entryField('Next Func', 'next', 4, values),
    entryField('ID', 'id', 9, values),
    ...more,
  ]);
}

/** Handles the keys that mean the same everywhere. `stay` shows the same screen with a message. */
export function commonKeys(
  session: Session,
  { key, values }: Input,
  environment: Environment,
  stay: (notice: Notice) => Dialog,
): Dialog {
  if (key === 'PF3') return session.leave(environment);
  if (key !== 'ENTER') return stay('P0003');
  if (!values.next) return stay(undefined);
  const next = session.start({ ...session.keyed, ...values, id: values.id || (session.keyed.id ?? '') }, environment);
  return typeof next === 'string' ? stay(next) : next;
}

/** True if the key asks for another screen, whatever else was typed. */
export function isLeaving({ key, values }: Input): boolean {
  return key === 'PF3' || (key === 'ENTER' && Boolean(values.next));
}
