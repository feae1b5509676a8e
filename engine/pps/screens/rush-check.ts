import type { Dialog, Environment, Input } from '../../host/application.ts';
import type { Database } from '../../host/database.ts';
import { INDEFINITE, longDate } from '../../kit/dates.ts';
import { CENTS, printedDecimal, sum } from '../../kit/decimal.ts';
import { grossToNet, type NetPay } from '../compute/gross-to-net.ts';
import { Findings } from '../edits/findings.ts';
import { editPayment } from '../edits/payment.ts';
import { type Employee, PPPPCM } from '../tables/edb.ts';
import { nextSequence, PPPRCK } from '../tables/pay.ts';
import {
  BODY_ROW,
  commonKeys,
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

const FORM: readonly FormRow[] = [
  { Trn: 'code', 'Pay End': 'periodEnd', Dst: 'distribution' },
  { LACFPS: 'fau', Ttl: 'title', DOS: 'dos' },
  { Rate: 'rate', Time: 'time', 'H%': 'unit' },
];
const RESULT_ROW = 8;
const DEDUCTION_LINES = 10;
const LABEL_WIDTH = 30;
const AMOUNT_WIDTH = 12;

interface State {
  readonly session: Session;
  readonly employee: Employee;
}

type Check = NetPay & { readonly gross: bigint };

/** Flat deductions wait for the regular compute. */
function checkFor(db: Database, employee: Employee, gross: bigint): Check {
  const yearToDateOasdiGross = db.find(PPPPCM, { EMPLOYEE_ID: employee.EMPLOYEE_ID })?.YTD_OASDI_GROSS ?? 0n;
  return { gross, ...grossToNet(db)({ employee, gross, prepaid: 0n, yearToDateOasdiGross, enrolments: [] }) };
}

/** Deductions that have no room share the last line, so that the column still adds up. */
function checkLines({ gross, deductions, net }: Check): string[] {
  const line = (label: string, amount: bigint): string =>
    label.padEnd(LABEL_WIDTH) + printedDecimal(amount, CENTS).padStart(AMOUNT_WIDTH);
  const own = deductions.length > DEDUCTION_LINES ? deductions.slice(0, DEDUCTION_LINES - 1) : deductions;
  const rest = deductions.slice(own.length).map(({ amount }) => amount);
  return [
    line('GROSS', gross),
    ...own.map(({ gtn, amount }) => line(gtn.GTN_DESCRIPTION, amount)),
    ...(rest.length > 0 ? [line(`${rest.length} OTHER DEDUCTIONS`, sum(rest))] : []),
    line('NET PAY', net),
  ];
}

function respond(state: State, shown: Values, input: Input, environment: Environment): Dialog {
  const { session, employee } = state;
  const { key, values } = input;
  const { db } = environment;
  if (key === 'PF2') return earnings(state, environment, {});
  if (isLeaving(input) || (key !== 'ENTER' && key !== 'PF5')) {
    return commonKeys(session, input, environment, (notice) => earnings(state, environment, values, notice));
  }
  const findings = new Findings(db);
  const keyed = paymentEntry(values, employee.EMPLOYEE_ID, values.code ?? '');
  const earlier = shown.distribution ?? '';
  const untouched = [keyed.fau, keyed.title, keyed.dos, keyed.rate].every((value) => value === '');
  const fetches = keyed.distribution !== '' && (untouched || (earlier !== '' && earlier !== keyed.distribution));
  const entry = fetches ? retrieve(db, keyed, findings) : keyed;
  const payment = editPayment(db, entry, INDEFINITE, findings);
  if (payment === undefined) return earnings(state, environment, { ...entry, id: '' }, gravest(findings));
  const check = checkFor(db, employee, payment.GROSS);
  if (key === 'ENTER') return earnings(state, environment, { ...entry, id: '' }, gravest(findings) ?? 'P0005', check);
  db.put(PPPRCK, {
    ...payment,
    NET_PAY: check.net,
    SEQ_NUM: nextSequence(db.rows(PPPRCK, { EMPLOYEE_ID: employee.EMPLOYEE_ID })),
  });
  return earnings(state, environment, {}, 'P0006', check);
}

function earnings(state: State, environment: Environment, values: Values, notice?: Notice, check?: Check): Dialog {
  const keys = ['2-Cancel', '3-PrevMenu', '5-Update'];
  const map = frame(state.session, environment, {
    title: 'Rush Checks: Earns & Deds',
    employee: state.employee,
    keys,
    notice,
  });
  for (const [index, row] of FORM.entries()) map.flow(BODY_ROW + index, formFields(row, values));
  for (const [index, line] of (check ? checkLines(check) : []).entries()) map.put(RESULT_ROW + index, 1, line);
  return { map: withNextFunction(map, values), respond: (input, now) => respond(state, values, input, now) };
}

function employeeData(state: State, environment: Environment, notice?: Notice): Dialog {
  const { session, employee } = state;
  const map = frame(session, environment, {
    title: 'Rush Checks: Employee Data',
    employee,
    keys: ['3-PrevMenu', '11-NextFunc'],
    notice,
  })
    .flow(BODY_ROW, [
      { label: 'Home Dept', text: employee.HOME_DEPT },
      { label: 'Status', text: employee.EMP_STATUS },
    ])
    .flow(BODY_ROW + 1, [
      { label: 'Hired', text: longDate(employee.HIRE_DATE) },
      { label: 'Allowances', text: String(employee.TAX_ALLOWANCES) },
    ]);
  return {
    map: withNextFunction(map, {}),
    respond: (input, now) =>
      input.key === 'PF11'
        ? earnings(state, now, {})
        : commonKeys(session, input, now, (message) => employeeData(state, now, message)),
  };
}

export const OPT1: OnlineFunction = {
  title: 'Rush Checks',
  menu: 'SPCL',
  open: forEmployee((session, employee, environment) => employeeData({ session, employee }, environment)),
};
