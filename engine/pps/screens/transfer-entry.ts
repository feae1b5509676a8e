import type { Dialog, Environment, Input } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import type { LabelledField, ScreenMap } from '../../host/screen-map.ts';
import { longDate, mmddyy } from '../../kit/dates.ts';
import { CENTS, plainDecimal, printedDecimal, RATE, sum } from '../../kit/decimal.ts';
import { keyedCycle } from '../compute/cycle.ts';
import { Findings } from '../edits/findings.ts';
import { editTransfer } from '../edits/transfer.ts';
import type { Cycle, Employee } from '../tables/edb.ts';
import { type EditedTransfer, type Expense, PPPDPE } from '../tables/transfers.ts';
import { totalBenefits } from '../transfers/benefits.ts';
import { fundGroupName } from '../transfers/fund-groups.ts';
import { addTransfer, grossLeft } from '../transfers/store.ts';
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
import { isPagingKey, pageOf } from './paging.ts';
import { gravest } from './payment-form.ts';
import { type Choice, lineName } from './transfer-choices.ts';

const HEADING_ROW = 7;
const TOTALS_ROW = 18;
const INFO_ROW = 19;
const INFO_LENGTH = 35;
const MARK_COLUMN = 15;
const DETAIL_COLUMN = 17;
const HEADING = 'Accounting unit  Ended  DOS     Time        Rate       Left';

interface State {
  readonly choice: Choice;
  readonly session: Session;
  readonly employee: Employee;
  readonly cycle: Cycle;
  readonly page: number;
}

interface Answer {
  readonly notice?: Notice;
  /** Says which charge the message is about. */
  readonly info?: string;
  readonly totals?: readonly LabelledField[];
}

function openLines(db: Database, { EMPLOYEE_ID }: Employee): Expense[] {
  return db.rows(PPPDPE, { EMPLOYEE_ID }).filter((line) => grossLeft(db, line) !== 0n);
}

function totalsOf(label: string, transfers: readonly EditedTransfer[]): LabelledField[] {
  return [
    { label, text: String(transfers.length) },
    { label: 'Gross', text: printedDecimal(sum(transfers.map(({ GROSS }) => GROSS)), CENTS) },
    { label: 'Benefits', text: printedDecimal(sum(transfers.map(totalBenefits)), CENTS) },
  ];
}

function overLimitInfo(db: Database, { FULL_ACCT_UNIT, TO_ACCT_UNIT, PERIOD_END_DATE }: EditedTransfer): string {
  return `${fundGroupName(db, FULL_ACCT_UNIT)} TO ${fundGroupName(db, TO_ACCT_UNIT)} END ${PERIOD_END_DATE}`;
}

/** Holds all the chosen lines or none. */
function enter(state: State, { key, values }: Input, environment: Environment): Dialog {
  const { choice, employee, cycle } = state;
  const { db } = environment;
  const { to = '', reason = '', papers = '', late = '' } = values;
  const findings = new Findings(db);
  const chosen = choice.choose(openLines(db, employee), values, findings, db);
  if (chosen.length === 0) findings.refuse('36541');
  if (findings.rejected) return show(state, environment, values, { notice: gravest(findings) });
  const transfers: EditedTransfer[] = [];
  for (const line of chosen) {
    const entry = { ...line, TO_ACCT_UNIT: to, REASON_CODE: reason, PAPERS: papers, LATE_REASON: late };
    const transfer = editTransfer(db, entry, cycle.CYCLE_END_DATE, findings);
    if (!transfer)
      return show(state, environment, values, { notice: gravest(findings), info: `LINE ${lineName(line)}` });
    transfers.push(transfer);
  }
  const overLimit = transfers.find(({ OVER_LIMIT }) => OVER_LIMIT === 'Y');
  const info = overLimit && overLimitInfo(db, overLimit);
  if (key === 'ENTER')
    return show(state, environment, values, {
      notice: gravest(findings) ?? 'P0005',
      info,
      totals: totalsOf('Chosen', transfers),
    });
  for (const transfer of transfers) addTransfer(db, cycle, transfer, { SOURCE: 'ONLINE', STATUS: 'HELD' });
  return show(
    { ...state, page: 0 },
    environment,
    {},
    { notice: gravest(findings) ?? 'P0006', info, totals: totalsOf('Held', transfers) },
  );
}

function respond(state: State, input: Input, environment: Environment): Dialog {
  const { key, values } = input;
  const stay = (notice: Notice): Dialog => show(state, environment, values, { notice });
  if (key === 'PF2') return show(state, environment, {});
  if (isPagingKey(key)) {
    const { items, turn } = pageOf(openLines(environment.db, state.employee), state.page);
    if (items.some((line) => values[lineName(line)])) return stay('P0010');
    const page = turn(key);
    return page === undefined ? stay('P0004') : show({ ...state, page }, environment, values);
  }
  if (isLeaving(input) || (key !== 'ENTER' && key !== 'PF5'))
    return commonKeys(state.session, input, environment, stay);
  return enter(state, input, environment);
}

function putLine(map: ScreenMap, row: number, line: Expense, left: bigint): void {
  const time = plainDecimal(line.PAY_TIME, RATE).padStart(8) + line.TIME_UNIT.padEnd(1);
  const amounts = plainDecimal(line.PAY_RATE, RATE).padStart(11) + printedDecimal(left, CENTS).padStart(12);
  map.put(row, 1, lineName(line));
  map.put(
    row,
    DETAIL_COLUMN,
    `${line.FULL_ACCT_UNIT} ${mmddyy(line.PERIOD_END_DATE)} ${line.DOS_CODE} ${time}${amounts}`,
  );
}

function show(state: State, environment: Environment, values: Values, { notice, info, totals }: Answer = {}): Dialog {
  const { choice, session, employee, cycle, page } = state;
  const { db } = environment;
  const { items, keys } = pageOf(openLines(db, employee), page);
  const map = frame(session, environment, {
    title: choice.title,
    employee,
    keys: ['2-Cancel', '3-PrevMenu', '5-Update', ...keys],
    notice,
  })
    .flow(BODY_ROW - 1, [{ label: 'For the compute of', text: `${cycle.PAY_CYCLE} ${longDate(cycle.CYCLE_END_DATE)}` }])
    .flow(BODY_ROW, choice.fields?.(values) ?? [])
    .flow(BODY_ROW + 1, [
      entryField('To', 'to', 16, values),
      entryField('RC', 'reason', 1, values),
      entryField('Papers', 'papers', 6, values),
      entryField('Late Reason', 'late', 1, values),
    ])
    .put(HEADING_ROW, 1, 'DPE line')
    .put(HEADING_ROW, DETAIL_COLUMN, HEADING)
    .flow(TOTALS_ROW, totals ?? []);
  for (const [index, line] of items.entries()) {
    const [row, name] = [HEADING_ROW + 1 + index, lineName(line)];
    putLine(map, row, line, grossLeft(db, line));
    if (!choice.fields) map.put(row, MARK_COLUMN, values[name] ?? '', { name, length: 1, input: true });
  }
  if (!choice.fields) map.put(HEADING_ROW, MARK_COLUMN, 'X');
  if (info) map.flow(INFO_ROW, [{ label: 'Info', text: info, length: INFO_LENGTH }]);
  return { map: withNextFunction(map, values), respond: (input, now) => respond(state, input, now) };
}

/** Enter edits the transfer of the chosen charges; PF5 also holds it for the cycle's compute. */
export function transferEntry(choice: Choice): OnlineFunction {
  return {
    title: choice.title,
    menu: 'ETOE',
    open: forEmployee((session, employee, environment) => {
      const { db } = environment;
      const cycle = keyedCycle(db, session.keyed);
      if (cycle === undefined) return 'P0008';
      if (openLines(db, employee).length === 0) return '36540';
      return show({ choice, session, employee, cycle, page: 0 }, environment, {});
    }),
  };
}
