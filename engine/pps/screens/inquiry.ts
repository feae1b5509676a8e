import type { Dialog, Environment, Input } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { parseMmddyy, shortDate } from '../../kit/dates.ts';
import { type Employee, PPPPER } from '../tables/edb.ts';
import {
  BODY_ROW,
  commonKeys,
  entryField,
  frame,
  isLeaving,
  type Notice,
  type OnlineFunction,
  type Session,
  withNextFunction,
} from './frame.ts';
import { isPagingKey, pageOf } from './paging.ts';

export const RECORDS_MENU = 'IREC';
const DATE_ROW = 3;
const RECORD_STEPS: Readonly<Record<string, number>> = { PF10: -1, PF11: 1 };

/** What one record puts on the screen. */
export interface View {
  readonly date?: string;
  /** Rows of values by their labels. */
  readonly fields?: readonly Readonly<Record<string, string>>[];
  readonly heading?: string;
  readonly lines?: readonly string[];
}

interface Inquiry {
  readonly title: string;
  /** Set where records are dated: the label of the field that picks one. */
  readonly dateLabel?: string;
  /** Oldest first. */
  views(db: Database, employee: { readonly EMPLOYEE_ID: string }): readonly View[];
}

interface State {
  readonly inquiry: Inquiry;
  readonly session: Session;
  readonly employee: Employee;
  readonly views: readonly View[];
  /** -1 where no record is shown. */
  readonly at: number;
  readonly page: number;
}

function respond(state: State, input: Input, environment: Environment): Dialog {
  const { inquiry, session, employee, views, at, page } = state;
  const { key, values } = input;
  const stay = (notice: Notice): Dialog => show(state, environment, notice);
  if (isPagingKey(key)) {
    const turned = pageOf(views[at]?.lines ?? [], page).turn(key);
    return turned === undefined ? stay('P0004') : show({ ...state, page: turned }, environment);
  }
  const step = RECORD_STEPS[key];
  if (step && inquiry.dateLabel)
    return views[at + step] ? show({ ...state, at: at + step, page: 0 }, environment) : stay('P0054');
  if (key !== 'ENTER' || isLeaving(input)) return commonKeys(session, input, environment, stay);
  if (!values.id && !values.date) return stay(undefined);
  const keyed = { ...session.keyed, id: values.id || employee.EMPLOYEE_ID };
  const next = open(inquiry, { ...session, keyed }, environment, values.date);
  return typeof next === 'string' ? stay(next) : next;
}

function show(state: State, environment: Environment, notice?: Notice): Dialog {
  const { inquiry, session, employee, views, at, page } = state;
  const { title, dateLabel } = inquiry;
  const { date, fields = [], heading = '', lines = [] } = views[at] ?? {};
  const list = pageOf(lines, page);
  const keys = ['3-PrevMenu', ...list.keys, ...(dateLabel ? ['10-PrevRec', '11-NextRec'] : [])];
  const map = frame(session, environment, { title, employee, keys, notice: notice ?? (views[at] ? '' : 'P0053') });
  if (dateLabel)
    map.flow(DATE_ROW, [entryField(dateLabel, 'date', 6, {}), { label: 'Showing', text: shortDate(date ?? '') }]);
  let row = BODY_ROW + 1;
  for (const values of fields)
    map.flow(
      row++,
      Object.entries(values).map(([label, text]) => ({ label, text })),
    );
  for (const line of [heading, ...list.items]) map.put(++row, 1, line);
  return { map: withNextFunction(map, {}), respond: (input, now) => respond(state, input, now) };
}

/** Shows the latest record, or the latest on or before a keyed date. */
function open(inquiry: Inquiry, session: Session, environment: Environment, keyedDate?: string): Dialog | string {
  const employee = environment.db.find(PPPPER, { EMPLOYEE_ID: session.keyed.id ?? '' });
  if (employee === undefined) return 'P0002';
  const limit = parseMmddyy(keyedDate ?? '');
  if (keyedDate && !limit) return 'P0055';
  const views = inquiry.views(environment.db, { EMPLOYEE_ID: employee.EMPLOYEE_ID });
  const at = views.findLastIndex(({ date = '' }) => !limit || date <= limit);
  return show({ inquiry, session, employee, views, at, page: 0 }, environment);
}

/** A screen that only shows an employee's data. The keys, paging and messages are the same for all. */
export function inquiryScreen(inquiry: Inquiry): OnlineFunction {
  return {
    title: inquiry.title,
    menu: RECORDS_MENU,
    open: (session, environment) => open(inquiry, session, environment),
  };
}
