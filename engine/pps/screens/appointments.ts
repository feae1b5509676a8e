import type { Dialog, Environment, Input } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import type { LabelledField, ScreenMap } from '../../host/screen-map.ts';
import { mmddyy } from '../../kit/dates.ts';
import { type DistributionEntry, distributionEntry, editDistribution } from '../edits/distribution.ts';
import { Findings } from '../edits/findings.ts';
import { type Appointment, appointmentNumberOf, type Employee, PPPAPP, PPPDIS } from '../tables/edb.ts';
import { consistencyScreen } from './consistency.ts';
import {
  BODY_ROW,
  commonKeys,
  forEmployee,
  frame,
  isLeaving,
  type Notice,
  type OnlineFunction,
  type Session,
  withNextFunction,
} from './frame.ts';
import { fieldHelp } from './help.ts';

const DISTRIBUTIONS_PER_PAGE = 4;
const ROWS_PER_DISTRIBUTION = 3;
const FIELDS = [
  { name: 'fau', label: 'LACFPS', length: 16, element: '2043', row: 0 },
  { name: 'dos', label: 'DOS', length: 3, element: '2056', row: 0 },
  { name: 'begin', label: 'Pay Begin', length: 6, element: '2053', row: 1 },
  { name: 'end', label: 'Pay End', length: 6, element: '2054', row: 1 },
  { name: 'percent', label: 'Dist %', length: 6, element: '2052', row: 1 },
  { name: 'rate', label: 'Rate', length: 10, element: '2055', row: 1 },
] as const;

interface State {
  readonly session: Session;
  readonly title: string;
  readonly updatable: boolean;
  readonly employee: Employee;
  readonly page: number;
  /** What has been typed and not yet stored, by distribution number. */
  readonly pending: ReadonlyMap<string, DistributionEntry>;
}

interface AppointmentPage {
  readonly appointment: Appointment;
  readonly stored: readonly DistributionEntry[];
}

function pagesOf(db: Database, { EMPLOYEE_ID }: Employee): AppointmentPage[] {
  const distributions = db.rows(PPPDIS, { EMPLOYEE_ID }).map(distributionEntry);
  return db.rows(PPPAPP, { EMPLOYEE_ID }).flatMap((appointment) => {
    const own = distributions.filter(({ number }) => appointmentNumberOf(number) === appointment.APPT_NUM);
    const pages = [];
    do pages.push({ appointment, stored: own.splice(0, DISTRIBUTIONS_PER_PAGE) });
    while (own.length > 0);
    return pages;
  });
}

function paint(map: ScreenMap, { appointment, stored }: AppointmentPage, { pending, updatable }: State): void {
  map.flow(BODY_ROW, [
    { label: 'Appt', text: appointment.APPT_NUM },
    { label: 'Title', text: appointment.TITLE_CODE },
    { label: 'From', text: mmddyy(appointment.APPT_BEGIN_DATE) },
    { label: 'To', text: mmddyy(appointment.APPT_END_DATE) },
    { label: 'Schedule', text: appointment.PAY_SCHEDULE },
    { label: 'Basis', text: appointment.RATE_CODE },
  ]);
  for (const [index, original] of stored.entries()) {
    const entry = pending.get(original.number) ?? original;
    const fieldsOn = (wanted: number): LabelledField[] =>
      FIELDS.filter(({ row }) => row === wanted).map(({ name, label, length }) => ({
        label,
        length,
        name: `${name}.${entry.number}`,
        text: entry[name],
        input: updatable,
      }));
    const top = BODY_ROW + 2 + index * ROWS_PER_DISTRIBUTION;
    map.flow(top, [{ label: 'Dist No', text: entry.number }, ...fieldsOn(0)]).flow(top + 1, fieldsOn(1), 3);
  }
}

function withTyping(state: State, stored: readonly DistributionEntry[], { values }: Input): State {
  const pending = new Map(state.pending);
  for (const original of stored) {
    const entry = { ...original };
    for (const { name } of FIELDS) entry[name] = values[`${name}.${original.number}`] ?? original[name];
    if (FIELDS.some(({ name }) => entry[name] !== original[name])) pending.set(original.number, entry);
    else pending.delete(original.number);
  }
  return { ...state, pending };
}

/** Only changed distributions are edited, and either all are stored or none. */
function update(state: State, environment: Environment): Dialog {
  const { db } = environment;
  if (state.pending.size === 0) return show(state, environment, 'P0007');
  const findings = new Findings(db);
  const rows = [...state.pending.values()].map((entry) =>
    editDistribution(db, state.employee.EMPLOYEE_ID, entry, findings),
  );
  if (findings.rejected)
    return consistencyScreen(state.session, environment, state.employee, findings.messages, (now) => show(state, now));
  for (const row of rows) if (row) db.put(PPPDIS, row);
  return show({ ...state, pending: new Map() }, environment, findings.messages[0] ?? 'P0006');
}

function respond(state: State, pageCount: number, input: Input, environment: Environment): Dialog {
  const stay = (notice?: Notice): Dialog => show(state, environment, notice);
  const { key, cursorField } = input;
  if (key === 'PF1') {
    const element = FIELDS.find(({ name }) => cursorField?.startsWith(`${name}.`))?.element;
    return fieldHelp(stay(), element, environment) ?? stay('P0009');
  }
  if (key === 'PF7' || key === 'PF8') {
    const page = state.page + (key === 'PF8' ? 1 : -1);
    return page >= 0 && page < pageCount ? show({ ...state, page }, environment) : stay('P0004');
  }
  if (state.updatable && key === 'PF2') return show({ ...state, pending: new Map() }, environment);
  if (state.updatable && key === 'PF5') return update(state, environment);
  if (state.pending.size > 0 && isLeaving(input)) return stay('P0010');
  return commonKeys(state.session, input, environment, stay);
}

function show(state: State, environment: Environment, notice?: Notice): Dialog {
  const { session, title, employee, updatable } = state;
  const keys = [
    '1-Help',
    ...(updatable ? ['2-Cancel', '3-PrevMenu', '5-Update'] : ['3-PrevMenu']),
    '7-Backward',
    '8-Forward',
  ];
  const map = frame(session, environment, { title, employee, keys, notice });
  const pages = pagesOf(environment.db, employee);
  const page = pages[state.page];
  if (page) paint(map, page, state);
  return {
    map: withNextFunction(map, {}),
    respond: (input, now) => respond(withTyping(state, page?.stored ?? [], input), pages.length, input, now),
  };
}

function appointments(title: string, updatable: boolean): OnlineFunction {
  return {
    title,
    menu: 'MAIN',
    open: forEmployee((session, employee, environment) =>
      show({ session, title, updatable, employee, page: 0, pending: new Map() }, environment),
    ),
  };
}

export const EAPP = appointments('Appointment Entry/Update', true);
export const IAPP = appointments('Appointment Inquiry', false);
