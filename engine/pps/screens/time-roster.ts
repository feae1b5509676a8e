import type { Dialog, Environment, Input } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { longDate, mmddyy, parseMmddyy } from '../../kit/dates.ts';
import { addPayment, keyedCycle } from '../compute/cycle.ts';
import { parseFau } from '../edits/fields.ts';
import { Findings } from '../edits/findings.ts';
import { editPayment } from '../edits/payment.ts';
import {
  type Appointment,
  appointmentNumberOf,
  type Cycle,
  type Distribution,
  PPPAPP,
  PPPDIS,
  PPPPER,
} from '../tables/edb.ts';
import { type Payment, PPPTHF } from '../tables/pay.ts';
import {
  BODY_ROW,
  commonKeys,
  entryField,
  frame,
  isLeaving,
  type Notice,
  type OnlineFunction,
  type Session,
  type Values,
  withNextFunction,
} from './frame.ts';
import { RECORDS_MENU } from './inquiry.ts';
import { isPagingKey, pageOf } from './paging.ts';
import { cycleFields } from './pay-entry.ts';
import { gravest, paymentEntry } from './payment-form.ts';

const ROSTER_TITLE = 'Time Input Roster';
const CRITERIA_TITLE = 'Time Coll. Selection Criteria';
const TIME_COLUMN = 58;
const MARK_COLUMN = 76;

interface Line extends Distribution {
  readonly name: string;
  readonly appointment: Appointment;
}

interface State {
  readonly session: Session;
  readonly cycle: Cycle;
  readonly lines: readonly Line[];
  readonly page: number;
}

/** The distributions that are in force in the cycle and meet every criterion that was keyed. */
function select(db: Database, cycle: Cycle, { department, unit, costCenter }: Values): Line[] {
  return db.rows(PPPPER, { EMP_STATUS: 'A', ...(department && { HOME_DEPT: department }) }).flatMap((employee) => {
    const { EMPLOYEE_ID } = employee;
    return db.rows(PPPDIS, { EMPLOYEE_ID }).flatMap((row) => {
      const appointment = db.find(PPPAPP, { EMPLOYEE_ID, APPT_NUM: appointmentNumberOf(row.DIST_NUM) });
      const wanted =
        appointment?.PAY_SCHEDULE === cycle.PAY_CYCLE &&
        row.PAY_BEGIN_DATE <= cycle.CYCLE_END_DATE &&
        row.PAY_END_DATE >= cycle.CYCLE_BEGIN_DATE &&
        (!unit || parseFau(unit) === row.FULL_ACCT_UNIT) &&
        (!costCenter || costCenter === row.FULL_ACCT_UNIT.split(' ')[1]);
      return wanted ? [{ ...row, name: employee.EMP_NAME, appointment }] : [];
    });
  });
}

function respond(state: State, input: Input, environment: Environment): Dialog {
  const { session, cycle, lines, page } = state;
  const { key, values } = input;
  const { db } = environment;
  const stay = (notice: Notice, faulty?: Line): Dialog => showRoster(state, environment, values, notice, faulty);
  const list = pageOf(lines, page);
  const keyed = list.items.map((line, at) => ({ line, time: values[`time${at}`] ?? '' })).filter(({ time }) => time);
  if (key === 'PF2') return showRoster(state, environment, {});
  if (isPagingKey(key)) {
    if (keyed.length > 0) return stay('P0010');
    const turned = list.turn(key);
    return turned === undefined ? stay('P0004') : showRoster({ ...state, page: turned }, environment, {});
  }
  if (isLeaving(input) || (key !== 'ENTER' && key !== 'PF5')) return commonKeys(session, input, environment, stay);
  if (keyed.length === 0) return stay('P0007');
  const findings = new Findings(db);
  const payments: Payment[] = [];
  for (const { line, time } of keyed) {
    if (line.appointment.TIME_REPT_CODE === 'A') findings.add('36147');
    const entry = { distribution: line.DIST_NUM, periodEnd: mmddyy(cycle.CYCLE_END_DATE), time };
    const payment = editPayment(db, paymentEntry(entry, line.EMPLOYEE_ID, 'TX'), cycle.CYCLE_END_DATE, findings);
    if (payment === undefined) return stay(gravest(findings), line);
    payments.push(payment);
  }
  if (key === 'ENTER') return stay(gravest(findings) ?? 'U0001');
  for (const payment of payments) addPayment(db, PPPTHF, cycle, payment);
  return showRoster(state, environment, {}, 'U0007');
}

function showRoster(state: State, environment: Environment, values: Values, notice?: Notice, faulty?: Line): Dialog {
  const { session, cycle, lines, page } = state;
  const list = pageOf(lines, page);
  const keys = ['2-Cancel', '3-PrevMenu', '5-Update', ...list.keys];
  const map = frame(session, environment, { title: ROSTER_TITLE, keys, notice });
  map.flow(2, [{ label: 'For the compute of', text: `${cycle.PAY_CYCLE} ${longDate(cycle.CYCLE_END_DATE)}` }]);
  map.put(BODY_ROW, 1, 'Employee   Name                        Dist  DOS  H%');
  for (const [at, line] of list.items.entries()) {
    const row = BODY_ROW + 1 + at;
    const unit = line.appointment.RATE_CODE === 'H' ? 'H' : '%';
    map.put(row, 1, [line.EMPLOYEE_ID, line.name.padEnd(26), line.DIST_NUM.padEnd(4), line.DIST_DOS, unit].join('  '));
    if (session.keyed.roster) map.flow(row, [entryField('Time', `time${at}`, 8, values)], TIME_COLUMN);
    if (line === faulty) map.put(row, MARK_COLUMN, '<==', { bright: true });
  }
  return { map: withNextFunction(map, values), respond: (input, now) => respond(state, input, now) };
}

/** Takes time for the distributions that IDTC selected, and holds it for the compute. */
export const EDHC: OnlineFunction = {
  title: ROSTER_TITLE,
  menu: 'IDTC',
  open(session, environment): Dialog | string {
    const { db, today } = environment;
    const { lastDay, checkList = '', roster = '', department, unit, costCenter } = session.keyed;
    const cycle = keyedCycle(db, session.keyed);
    if (cycle === undefined) return 'P0008';
    if (lastDay && (parseMmddyy(lastDay) ?? '') < today) return 'P0330';
    if (checkList + roster !== 'S') return 'P0331';
    if (!department && !unit && !costCenter) return 'P0332';
    const lines = select(db, cycle, session.keyed);
    return lines.length > 0 ? showRoster({ session, cycle, lines, page: 0 }, environment, {}) : 'P0333';
  },
};

function showCriteria(session: Session, environment: Environment, values: Values, notice?: Notice): Dialog {
  const map = frame(session, environment, { title: CRITERIA_TITLE, keys: ['3-PrevMenu'], notice })
    .flow(BODY_ROW, [...cycleFields(values).reverse(), entryField('Last Day to Enter Time', 'lastDay', 6, values)])
    .put(BODY_ROW + 2, 1, 'Produce')
    .flow(BODY_ROW + 3, [entryField('Check List', 'checkList', 1, values), entryField('Roster', 'roster', 1, values)])
    .put(BODY_ROW + 5, 1, 'Selection Criteria')
    .flow(BODY_ROW + 6, [entryField('Home Department Code', 'department', 6, values)])
    .flow(BODY_ROW + 7, [entryField('Full Accounting Unit', 'unit', 16, values)])
    .flow(BODY_ROW + 8, [entryField('Cost Center', 'costCenter', 6, values)]);
  return {
    map: withNextFunction(map, { id: values.id ?? '' }),
    respond(input, now): Dialog {
      const typed = { ...input.values, next: input.values.next || 'EDHC' };
      return commonKeys(session, { ...input, values: typed }, now, (why) => showCriteria(session, now, typed, why));
    },
  };
}

export const IDTC: OnlineFunction = {
  title: CRITERIA_TITLE,
  menu: RECORDS_MENU,
  open: (session, environment) => showCriteria(session, environment, session.keyed),
};
